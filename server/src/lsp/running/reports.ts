// A test's result as plain JSON, with locations in place of files.
import { Range } from 'vscode-languageserver-types';
import { printable } from '../../source/excerpt';
import type { SourceFile } from '../../source/source-file';
import type { LineHits, TestProblem, TestResult, TraceEntry } from '../../source/test-result';
import { nameOf } from '../../workspace/paths';
import type { FileHits, ReportedProblem, TestReport, TraceDocument } from '../messages';
import type { Uris } from '../uris';

const MOST_OUTPUT = 1_000_000;
const MOST_TRACE_LINES = 200_000;
/** Deeper calls are indented no further, or endless recursion would make a trace of quadratic size. */
const DEEPEST_INDENT = 100;

export function toReport(
  { status, problems, output, coverage, trace }: TestResult,
  uris: Uris,
): Omit<TestReport, 'uri' | 'name'> {
  return {
    status,
    problems: problems.map((problem) => toProblem(problem, uris)),
    output: output.length > MOST_OUTPUT ? `${output.slice(0, MOST_OUTPUT)}\n(the rest is left out)\n` : output,
    coverage: coverage && toFileHits(coverage, uris),
    trace: trace && toTraceDocument(trace, uris),
  };
}

function toProblem({ message, place, comparison, stack }: TestProblem, uris: Uris): ReportedProblem {
  return {
    message,
    location: place && uris.locationOf(place),
    comparison,
    stack: stack?.map(({ name, place }) => ({ name, location: place && uris.locationOf(place) })),
  };
}

/** A line that became several instructions counts as often as the busiest of them. */
function toFileHits(coverage: readonly LineHits[], uris: Uris): FileHits[] {
  const files = new Map<SourceFile, Map<number, number>>();
  for (const { place, hits } of coverage) {
    const lines = files.get(place.file) ?? new Map<number, number>();
    const { line } = place.file.positionAt(place.start);
    files.set(place.file, lines.set(line, Math.max(hits, lines.get(line) ?? 0)));
  }
  return [...files].map(([file, lines]) => ({ uri: uris.of(file.path), lines: [...lines] }));
}

/** Each line that has a place ends with a link to it, unless the line before has the same one. */
function toTraceDocument(trace: readonly TraceEntry[], uris: Uris): TraceDocument {
  const shown = trace.slice(0, MOST_TRACE_LINES);
  const outermost = shown.reduce((least, { depth }) => Math.min(least, depth), Infinity);
  const links: TraceDocument['links'][number][] = [];
  const lines = shown.map(({ depth, label, text, place }, line) => {
    const indent = '  '.repeat(Math.min(depth - outermost, DEEPEST_INDENT));
    const entry = `${indent}${label}: ${printable(text.replace(/\r?\n/g, '\\n'))}`;
    const previous = shown[line - 1]?.place;
    if (!place || (place.file === previous?.file && place.start === previous.start)) return entry;
    const target = uris.locationOf(place);
    const link = `${nameOf(place.file.path)}:${target.range.start.line + 1}`;
    const linked = `${entry}  # ${link}`;
    links.push({ range: Range.create(line, linked.length - link.length, line, linked.length), target });
    return linked;
  });
  if (trace.length > shown.length) lines.push(`# ${trace.length - shown.length} more lines are left out`);
  return { text: lines.map((line) => `${line}\n`).join(''), links };
}
