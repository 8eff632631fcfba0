/** The state of a machine, or of one part of it, to go back to. */
export interface Checkpoint {
  /** Roughly what it costs to keep. */
  readonly bytes: number;
  /** May be called many times. */
  restore(): void;
}
