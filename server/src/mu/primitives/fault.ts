import type { Operand } from '../program/operand';
import type { Instruction } from '../program/recipe';

export interface FaultDetails {
  /** A scenario's check that does not hold is an `expectation`. Without this, it is an `error`. */
  readonly kind?: 'error' | 'expectation';
  /** Upstream leaves the recipe's name off a few sentences. */
  readonly unprefixed?: true;
  /** The offending word. Without one, it is the whole instruction. */
  readonly operand?: Operand;
  /** The offending line of a text literal, counted from that of its `[`. */
  readonly line?: number;
  readonly comparison?: { readonly expected: string; readonly actual: string };
  /** What upstream goes on to say about the same mistake. It is for the trace alone. */
  readonly followOns?: readonly string[];
  /** The block that an address pointed at before it was abandoned. */
  readonly staleBlock?: number;
  /** The machine has run into one of its limits, so the program cannot hide this and go on. */
  readonly fatal?: true;
}

/** Thrown when the instruction being run cannot be. Its message lacks the recipe's name, which the machine adds. */
export class Fault extends Error {
  constructor(
    message: string,
    readonly details: FaultDetails = {},
  ) {
    super(message);
  }
}

export function alreadyAbandoned({ text }: Instruction, operand: Operand, staleBlock: number): Fault {
  return new Fault(`address is already abandoned in '${text}'`, { operand, staleBlock });
}
