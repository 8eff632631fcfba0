import type { Diagnostic } from '../source/diagnostic';

/** Thrown when the command line is at fault, such as by naming a file that is not there. The status is 2. */
export class WrongCall extends Error {}

/** Thrown when the user's files stop a command from starting its work. The status is 1. */
export class Refusal extends Error {
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(({ message }) => message).join('\n'));
  }
}
