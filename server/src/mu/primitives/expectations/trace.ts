import type { Operand } from '../../program/operand';
import { Fault } from '../fault';
import type { Action, Runtime, TraceLine } from '../runtime';
import { scalarOf } from '../values';

/** A line to look for. With no text, any line under its label will do for an absence or a count. */
export type Pattern = Pick<TraceLine, 'label' | 'text'>;

/** More lines than this would bury the difference. */
const MOST_SHOWN = 200;

/** The index of the first pattern that `lines` do not have in order, or -1. */
export function firstMissing(lines: readonly Pattern[], patterns: readonly Pattern[]): number {
  let found = 0;
  for (const { label, text } of lines) {
    if (found < patterns.length && label === patterns[found].label && text.trim() === patterns[found].text) found++;
  }
  return found < patterns.length ? found : -1;
}

export function countMatches(lines: readonly Pattern[], pattern: Pattern): number {
  return lines.filter(({ label, text }) => label === pattern.label && (!pattern.text || text.trim() === pattern.text))
    .length;
}

/** The patterns beside the lines that have their labels. */
export function compareTrace(
  lines: readonly Pattern[],
  patterns: readonly Pattern[],
): { expected: string; actual: string } {
  const show = (each: readonly Pattern[]): string =>
    each.map(({ label, text }) => `${label}: ${text.trim()}`).join('\n');
  const relevant = lines.filter(({ label }) => patterns.some((pattern) => pattern.label === label));
  const rest = relevant.length > MOST_SHOWN ? `\n... and ${relevant.length - MOST_SHOWN} more` : '';
  return { expected: show(patterns), actual: show(relevant.slice(0, MOST_SHOWN)) + rest };
}

export function expectTrace({ trace }: Runtime, operand: Operand): void {
  const [lines, patterns] = [trace.lines(), patternsIn(operand)];
  const index = firstMissing(lines, patterns);
  if (index < 0) return;
  const { label, text, line } = patterns[index];
  const comparison = compareTrace(lines, patterns);
  throw new Fault(`missing [${text}] in trace with label '${label}'`, {
    kind: 'expectation',
    operand,
    line,
    comparison,
  });
}

export function expectTraceWithout({ trace }: Runtime, operand: Operand): void {
  const lines = trace.lines();
  const present = patternsIn(operand).find((pattern) => countMatches(lines, pattern) > 0);
  if (!present) return;
  const { label, text, line } = present;
  throw new Fault(`unexpected [${text}] in trace with label '${label}'`, { kind: 'expectation', operand, line });
}

export function expectTraceCount(bound: string, holds: (actual: number, count: number) => boolean): Action {
  return ({ trace }, [value, { operand }]) => {
    const [count, label] = [Math.trunc(scalarOf(value)), operand.name];
    const actual = countMatches(trace.lines(), { label, text: '' });
    if (holds(actual, count)) return [];
    throw new Fault(`expected ${bound}${count} lines in trace with label '${label}' in trace`, {
      kind: 'expectation',
      comparison: { expected: `${bound}${count} lines`, actual: `${actual} lines` },
    });
  };
}

function patternsIn(operand: Operand): (Pattern & { readonly line: number })[] {
  return operand.name.split('\n').flatMap((written, line) => {
    if (written.trim() === '') return [];
    const parts = /^(.*?): (.*)$/.exec(written.trim());
    if (parts) return [{ label: parts[1].trim(), text: parts[2].trim(), line }];
    const message =
      "lines in 'trace-should-contain' should be of the form <label>: <contents>. Both parts are required.";
    throw new Fault(message, { operand, line });
  });
}
