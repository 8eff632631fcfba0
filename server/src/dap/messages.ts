// Our additions to the protocol. This is all that the VS Code client knows of the adapter, so it holds only types.

import type { InlineValue } from '../debug/mu/inline-values';
import type { InspectArguments, Picture } from '../debug/mu/inspector/picture';

export type { MemoryBreakpoint } from '../debug/mu/memory-breakpoint';

export interface Requests {
  /**
   * Goes back to the instruction that last wrote something, and stops there. The arguments name it as they do for
   * `dataBreakpointInfo`: a child of a `variablesReference`, or an expression.
   */
  'mu/lastWrite': {
    args: { readonly name: string; readonly variablesReference?: number; readonly frameId?: number };
    result: undefined;
  };
  /** What the memory inspector draws. Changes are marked against the stop that was inspected before this one. */
  'mu/inspect': { args: InspectArguments; result: Picture };
  /** How many instructions a Mu program has run so far. */
  'mu/time': { args: object; result: { readonly instructions: number } };
  /** The values to show beside the code of a Mu frame. */
  'mu/inlineValues': {
    args: { readonly frameId: number };
    result: { readonly values: readonly InlineValue[] };
  };
}
