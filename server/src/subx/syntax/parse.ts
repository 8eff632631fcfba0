import { findDamage, stopsParsing } from '../../source/damage';
import type { Diagnostic } from '../../source/diagnostic';
import type { SourceFile } from '../../source/source-file';
import { lastAtOrBelow } from '../search';
import { type Line, parseLine } from './line';
import { errorAt } from './problem';

export interface ParsedFile {
  readonly file: SourceFile;
  readonly lines: readonly Line[];
  /** The offset of each line in the file. */
  readonly starts: readonly number[];
  /** What is wrong with the file as a whole. One that is not worth parsing has a single blank line. */
  readonly damage: Diagnostic | undefined;
}

/** About twenty times upstream's largest program. Each line takes memory, even an empty one. */
const MAX_LINES = 1_000_000;

export function parse(file: SourceFile): ParsedFile {
  const damage = findDamage(file, 'subx');
  if (stopsParsing(damage)) return unread(file, damage);
  return withinLimit({ file, damage, ...parseLines(file.text, 0) });
}

/** The same as `parse(file)`, but the lines before and after the change are taken from `previous`. */
export function reparse(previous: ParsedFile, file: SourceFile): ParsedFile {
  const damage = findDamage(file, 'subx');
  if (stopsParsing(damage) || previous.lines.length === 1) return parse(file);
  const [before, after] = [previous.file.text, file.text];
  const prefix = commonPrefix(before, after);
  const suffix = commonSuffix(before, after, Math.min(before.length, after.length) - prefix);
  // A line ending on the edge of the change may have become half of a `\r\n`, so the line beyond it is read too.
  const first = lineAt(previous, prefix - 1);
  const last = Math.min(lineAt(previous, before.length - suffix) + 1, previous.lines.length - 1);
  const growth = after.length - before.length;
  const end = previous.starts[last] + previous.lines[last].text.length + growth;
  const middle = parseLines(detached(after.slice(previous.starts[first], end)), previous.starts[first]);
  return withinLimit({
    file,
    damage,
    lines: previous.lines.slice(0, first).concat(middle.lines, previous.lines.slice(last + 1)),
    starts: previous.starts.slice(0, first).concat(
      middle.starts,
      previous.starts.slice(last + 1).map((start) => start + growth),
    ),
  });
}

/** The index of the line that holds `offset`. */
export function lineAt({ starts }: ParsedFile, offset: number): number {
  return Math.max(
    0,
    lastAtOrBelow(starts.length, (index) => starts[index], offset),
  );
}

/** `text` starts at offset `from` of its file. */
function parseLines(text: string, from: number): Pick<ParsedFile, 'lines' | 'starts'> {
  const seen = new Map<string, Line>();
  const texts = text.split(text.includes('\r') ? /\r\n?|\n/ : '\n', MAX_LINES + 1);
  const starts: number[] = [];
  let start = 0;
  const lines = texts.map((lineText) => {
    starts.push(from + start);
    start += lineText.length;
    start += text.startsWith('\r\n', start) ? 2 : 1;
    let line = seen.get(lineText);
    if (!line) seen.set(lineText, (line = parseLine(lineText)));
    return line;
  });
  return { lines, starts };
}

function withinLimit(parsed: ParsedFile): ParsedFile {
  const { file, starts } = parsed;
  if (starts.length <= MAX_LINES) return parsed;
  const place = { file, start: starts[MAX_LINES], end: starts[MAX_LINES] };
  const message = `this file has more than ${MAX_LINES.toLocaleString('en')} lines`;
  return unread(file, { ...errorAt('too-many-lines', place, message), hint: 'split it into several files' });
}

function unread(file: SourceFile, damage: Diagnostic | undefined): ParsedFile {
  return { file, damage, ...parseLines('', 0) };
}

/** A copy. A slice would keep its whole version of the file alive for as long as one edited line survives. */
function detached(text: string): string {
  return ` ${text}`.slice(1);
}

/** Comparing slices is many times as fast as comparing characters, so these go by ever smaller strides. */
const STRIDES = [0x4000, 0x80, 1];

function commonPrefix(a: string, b: string): number {
  return commonLength(Math.min(a.length, b.length), (from, to) => a.slice(from, to) === b.slice(from, to));
}

function commonSuffix(a: string, b: string, most: number): number {
  return commonLength(most, (from, to) => a.slice(-to, a.length - from) === b.slice(-to, b.length - from));
}

function commonLength(most: number, agree: (from: number, to: number) => boolean): number {
  let length = 0;
  for (const stride of STRIDES) while (length + stride <= most && agree(length, length + stride)) length += stride;
  return length;
}
