import type { Diagnostic } from '../source/diagnostic';
import { printable } from '../source/excerpt';
import { lineAndColumn } from '../source/location';
import { renderPlace } from '../source/render';
import type { Place } from '../source/span';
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
import { printDiagnostics } from './print-diagnostics';
import { Progress } from './progress';

/** How one Mu scenario or SubX test ended. */
export interface TestOutcome {
  readonly name: string;
  /** Where the test is defined. */
  readonly place: Place;
  readonly status: 'passed' | 'failed' | 'skipped';
  /** Why it was skipped, or why it failed if `failures` does not say. */
  readonly message?: string;
  /** What went wrong, each at its own line. */
  readonly failures?: readonly Diagnostic[];
  /** What the test printed. */
  readonly output?: string;
}

/** Prints each test's outcome as it comes: a JSON row for every test, or for people the failures and a tally. */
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

  add(outcome: TestOutcome): void {
    this.counts[outcome.status]++;
    this.progress.clear();
    if (this.format === 'json') writeJsonRow(this.stream, toRow(outcome));
    else if (outcome.status !== 'passed' || outcome.output) this.print(outcome);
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

  private print({ name, place, status, message, failures = [], output }: TestOutcome): void {
    const paint = paletteFor(this.stream);
    const tone = ({ passed: 'success', failed: 'error', skipped: 'warning' } as const)[status];
    const where = paint('faint', `(${renderPlace(place, renderOptionsFor(this.stream))})`);
    this.stream.write(`${paint(tone, status)} ${printable(name)} ${where}\n`);
    if (message && failures.length === 0) this.stream.write(indent(message, '  '));
    if (output) this.stream.write(indent(output, paint('faint', '  > ')));
    printDiagnostics(failures, this.stream);
  }
}

function toRow({ name, place, status, message, failures = [], output = '' }: TestOutcome): object {
  return {
    file: showPath(place.file.path),
    line: lineAndColumn(place).line,
    name,
    status,
    message: message ?? failures.map(describeFailure).join('\n'),
    output,
  };
}

function describeFailure({ place, message, hint }: Diagnostic): string {
  return `${renderPlace(place, { showPath })}: ${message}${hint ? `\n${hint}` : ''}`;
}

function indent(text: string, prefix: string): string {
  const lines = text.trimEnd().split(/\r?\n/);
  return lines.map((line) => `${prefix}${printable(line)}\n`).join('');
}
