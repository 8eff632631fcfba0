import { printable } from '../source/excerpt';
import { lineAndColumn } from '../source/location';
import { renderPlace } from '../source/render';
import { renderProblem } from '../source/render-problem';
import type { TestProblem, TestResult } from '../source/test-result';
import { ExitStatus } from './exit-status';
import {
  type OutputFormat,
  paletteFor,
  renderOptionsFor,
  showPath,
  standardOutput,
  type Stream,
  writeJsonRow,
} from './output';
import { Progress } from './progress';

/**
 * Prints each test's result as it comes: a JSON row for every test, or for people the failures and a tally. What a
 * passing test printed shows only if it was run alone.
 */
export class TestReport {
  private readonly counts = { passed: 0, failed: 0, skipped: 0 };

  constructor(
    private readonly format: OutputFormat,
    private readonly total: number,
    private readonly stream: Stream = standardOutput(),
    private readonly progress = new Progress(),
  ) {}

  /** Call before each test, so that one that hangs is named on the terminal. */
  starting(name: string): void {
    const { passed, failed, skipped } = this.counts;
    this.progress.show(passed + failed + skipped, this.total, name);
  }

  add(result: TestResult): void {
    this.counts[result.status]++;
    this.progress.clear();
    if (this.format === 'json') writeJsonRow(this.stream, toRow(result));
    else if (result.status !== 'passed' || (result.output && this.total === 1)) this.print(result);
  }

  /** Prints the tally and gives the exit status. */
  finish(): number {
    this.progress.clear();
    const { passed, failed, skipped } = this.counts;
    if (this.format === 'text') {
      const tally = `${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`;
      this.stream.write(`${paletteFor(this.stream)(failed > 0 ? 'error' : 'success', tally)}\n`);
    }
    return failed > 0 ? ExitStatus.failed : ExitStatus.ok;
  }

  private print({ name, place, status, problems, output }: TestResult): void {
    const paint = paletteFor(this.stream);
    const options = renderOptionsFor(this.stream);
    const tone = ({ passed: 'success', failed: 'error', skipped: 'warning' } as const)[status];
    const heading = `${paint(tone, status)} ${printable(name)} ${paint('faint', `(${renderPlace(place, options)})`)}`;
    if (status === 'skipped') {
      this.stream.write(`${heading}: ${printable(problems.map(({ message }) => message).join('; '))}\n`);
      return;
    }
    const printed = output.trimEnd().split(/\r?\n/);
    const lines = [
      heading,
      ...(output ? printed.map((line) => `${paint('faint', '  >')} ${printable(line)}`) : []),
      ...problems.map((problem) => `${renderProblem(problem, options)}\n`),
    ];
    this.stream.write(`${lines.join('\n')}\n`);
  }
}

function toRow({ name, place, status, problems, output }: TestResult): object {
  const message = problems.map(describeProblem).join('\n');
  return { file: showPath(place.file.path), line: lineAndColumn(place).line, name, status, message, output };
}

function describeProblem({ place, message }: TestProblem): string {
  return place ? `${renderPlace(place, { showPath })}: ${message}` : message;
}
