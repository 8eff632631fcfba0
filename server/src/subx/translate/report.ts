import type { Diagnostic } from '../../source/diagnostic';
import type { ParsedFile } from '../syntax/parse';
import { type Problem, toDiagnostic } from '../syntax/problem';

/** Of errors, and of the rest. A file with more is not SubX, and listing them all would only exhaust memory. */
export const MAX_DIAGNOSTICS = 1000;

/** The diagnostics that one pass finds. */
export class Report {
  readonly diagnostics: Diagnostic[] = [];
  private errors = 0;
  private others = 0;

  add(diagnostic: Diagnostic): void {
    const count = diagnostic.severity === 'error' ? ++this.errors : ++this.others;
    if (count <= MAX_DIAGNOSTICS) this.diagnostics.push(diagnostic);
  }

  addInLine({ file, starts }: ParsedFile, line: number, problem: Problem): void {
    const count = problem.severity === 'error' ? this.errors : this.others;
    if (count < MAX_DIAGNOSTICS) this.add(toDiagnostic(file, starts[line], problem));
  }
}
