import type { Diagnostic } from '../source/diagnostic';
import { lineAndColumn } from '../source/location';
import { plural } from '../source/plural';
import { renderDiagnostic } from '../source/render';
import { statusAfter } from './exit-status';
import { type OutputFormat, renderOptionsFor, showPath, standardOutput, type Stream, writeJsonRow } from './output';

/** Past this many, the first ones would scroll away, and they are the ones to read. JSON has them all. */
const MAX_PRINTED = 100;

/** Prints diagnostics for people, by default on stderr, where they stay apart from a program's output and JSON rows. */
export function printDiagnostics(diagnostics: readonly Diagnostic[], stream: Stream = process.stderr): void {
  const options = renderOptionsFor(stream);
  const shown = mostSevere(diagnostics);
  for (const diagnostic of shown) stream.write(`${renderDiagnostic(diagnostic, options)}\n\n`);
  if (shown.length < diagnostics.length) stream.write(`... and ${diagnostics.length - shown.length} more\n`);
}

/** Prints the result of a `check` command and gives its exit status. A clean check prints nothing. */
export function reportCheck(
  diagnostics: readonly Diagnostic[],
  format: OutputFormat,
  stream: Stream = standardOutput(),
): number {
  if (format === 'json') {
    for (const { place, severity, code, message } of diagnostics) {
      writeJsonRow(stream, { file: showPath(place.file.path), ...lineAndColumn(place), severity, code, message });
    }
  } else if (diagnostics.length > 0) {
    printDiagnostics(diagnostics, stream);
    stream.write(`${tally(diagnostics)}\n`);
  }
  return statusAfter(diagnostics);
}

function mostSevere(diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
  if (diagnostics.length <= MAX_PRINTED) return diagnostics;
  const rank = ({ severity }: Diagnostic): number => (severity === 'error' ? 0 : 1);
  return diagnostics.toSorted((a, b) => rank(a) - rank(b)).slice(0, MAX_PRINTED);
}

function tally(diagnostics: readonly Diagnostic[]): string {
  return (['error', 'warning', 'hint'] as const)
    .map((severity) => ({ severity, count: diagnostics.filter((each) => each.severity === severity).length }))
    .filter(({ count }) => count > 0)
    .map(({ severity, count }) => plural(count, severity))
    .join(', ');
}
