import type { Notation } from './regions';
import type { Finding, Subject } from './subject';

/** A number that starts a line, with any rule or dot after it. `50/push-eax` and `1:num` are code. */
const NUMBERED_LINE = /^([^\S\r\n]{0,12})(\d{1,7})(?![\d/]|:\S)([^\S\r\n]?[|│]|[:.)](?!\S))?(.*)/gm;

const MU_LINE = /^[\s¦│]*(?:[a-z#$+*\]{}]|\d+:\S|$)/;

/** What a line may start with that could not follow a number in a real program. */
const STARTS_LINE: Readonly<Record<Notation, RegExp>> = {
  mu: MU_LINE,
  'compiled-mu': MU_LINE,
  subx: /^[\s¦│]*(?:==\s|[({}]|[\w$?-]+:(?!\S)|[\da-f]{2}\/(?!mod|subop|rm32|r32|base|index|scale|imm|disp))/,
};

interface NumberedLine {
  readonly start: number;
  readonly end: number;
  readonly numberAt: number;
  readonly digits: string;
  /** What follows the number and its rule. */
  readonly rest: string;
}

export function lineNumbers(subject: Subject): Finding | undefined {
  const { text, notation } = subject;
  const runs = countingRuns(text).filter(
    (run) => run.some(({ rest }) => STARTS_LINE[notation].test(rest)) && subject.kindAt(run[0].numberAt) === 'code',
  );
  if (runs.length === 0) return undefined;
  const { numberAt, digits } = runs[0][0];
  return {
    code: 'pasted-line-numbers',
    cause: 'line numbers down the left',
    span: { start: numberAt, end: numberAt + digits.length },
    hint: 'they were copied along with the code',
    repair: { title: 'Remove the line numbers', text: withoutNumbers(text, runs) },
  };
}

/** Stretches of two or more lines whose numbers count up. */
function countingRuns(text: string): NumberedLine[][] {
  const runs: NumberedLine[][] = [];
  let run: NumberedLine[] = [];
  for (const { 0: whole, 1: indent, 2: digits, 4: rest, index } of text.matchAll(NUMBERED_LINE)) {
    const line = { start: index, end: index + whole.length, numberAt: index + indent.length, digits, rest };
    if (run.length === 0 || !follows(text, run[run.length - 1], line)) run = [];
    if (run.push(line) === 2) runs.push(run);
  }
  return runs;
}

/** A blank line may have lost its number, or never have been counted. */
function follows(text: string, previous: NumberedLine, line: NumberedLine): boolean {
  const step = Number(line.digits) - Number(previous.digits);
  if (step < 1) return false;
  const between = text.slice(previous.end, line.start);
  return !/\S/.test(between) && step <= between.split(/\r\n?|\n/).length - 1;
}

function withoutNumbers(text: string, runs: readonly (readonly NumberedLine[])[]): string {
  const pieces: string[] = [];
  let copied = 0;
  for (const run of runs) {
    // A run that opens the file has a line with no indentation, which shows how wide the gap after a number is.
    const widest = /\S/.test(text.slice(0, run[0].start)) ? 1 : Infinity;
    const gap = run.reduce((least, { rest }) => (rest.trim() ? Math.min(least, rest.search(/\S/)) : least), widest);
    for (const { start, end, rest } of run) {
      pieces.push(text.slice(copied, start), rest.slice(gap));
      copied = end;
    }
  }
  return pieces.join('') + text.slice(copied);
}
