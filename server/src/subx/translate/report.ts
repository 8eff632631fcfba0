import type { Diagnostic, Severity } from '../../source/diagnostic';
import type { ParsedFile } from '../syntax/parse';
import { isError, type Problem, toDiagnostic } from '../syntax/problem';

/** Of errors, and of the rest. A file with more is not SubX, and listing them all would only exhaust memory. */
const MAX_DIAGNOSTICS = 1000;

/** The diagnostics that one pass finds. */
export class Report {
  readonly diagnostics: Diagnostic[] = [];
  private errors = 0;

  isFull(severity: Severity): boolean {
    return (severity === 'error' ? this.errors : this.diagnostics.length - this.errors) >= MAX_DIAGNOSTICS;
  }

  add(diagnostic: Diagnostic): void {
    if (this.isFull(diagnostic.severity)) return;
    this.diagnostics.push(diagnostic);
    if (isError(diagnostic)) this.errors++;
  }

  addInLine({ file, starts }: ParsedFile, line: number, problem: Problem): void {
    if (!this.isFull(problem.severity)) this.add(toDiagnostic(file, starts[line], problem));
  }
}
