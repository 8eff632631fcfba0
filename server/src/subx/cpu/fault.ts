export type FaultCode =
  | 'unmapped-address'
  | 'read-only-memory'
  | 'stack-overflow'
  | 'memory-limit'
  | 'unknown-opcode'
  | 'past-the-end'
  | 'division-by-zero'
  | 'division-overflow'
  | 'privileged-instruction'
  | 'unknown-interrupt'
  | 'unsupported-system-call';

/** Thrown by an instruction that cannot complete, before it has changed a register. */
export class Fault extends Error {
  constructor(
    readonly code: FaultCode,
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }

  /** The message, and the hint on a line of its own. */
  get explanation(): string {
    return this.hint === undefined ? this.message : `${this.message}\n${this.hint}`;
  }
}
