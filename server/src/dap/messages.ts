// Our additions to the protocol. This is all that the VS Code client knows of the adapter, so it holds only types.

export interface Requests {
  /**
   * Goes back to the instruction that last wrote something, and stops there. The arguments name it as they do for
   * `dataBreakpointInfo`: a child of a `variablesReference`, or an expression.
   */
  'mu/lastWrite': {
    args: { readonly name: string; readonly variablesReference?: number; readonly frameId?: number };
    result: undefined;
  };
  /** The values to show beside the code of a Mu frame. Lines count from 0. */
  'mu/inlineValues': {
    args: { readonly frameId: number };
    result: { readonly values: readonly { readonly path: string; readonly line: number; readonly text: string }[] };
  };
}

/**
 * The name of a memory breakpoint in Mu. It serves as a data breakpoint's id, and as the name of a function breakpoint,
 * which is the only kind that a VS Code extension can add. Numbers are locations, and a range includes both its ends.
 */
export type MemoryBreakpoint =
  | `${'read of' | 'write to' | 'access to'} ${number | `${number}..${number}`}`
  | `${'refcount' | 'release' | 'reuse'} of ${number}`
  | `any ${'allocation' | 'release'}${'' | ` of ${string}`}`;
