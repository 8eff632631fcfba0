/**
 * The name of a memory breakpoint in Mu. It serves as a data breakpoint's id, and as the name of a function breakpoint,
 * which is the only kind that a VS Code extension can add. Numbers are locations, and a range includes both its ends.
 */
export type MemoryBreakpoint =
  | `${'read of' | 'write to' | 'access to'} ${number | `${number}..${number}`}`
  | `${'refcount' | 'release' | 'reuse'} of ${number}`
  | `any ${'allocation' | 'release'}${'' | ` of ${string}`}`;
