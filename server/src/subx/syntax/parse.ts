import { findDamage, stopsParsing } from '../../source/damage';
import type { Diagnostic } from '../../source/diagnostic';
import type { SourceFile } from '../../source/source-file';
import { lastAtOrBelow } from '../search';
import { type Line, parseLine } from './line';

export interface ParsedFile {
  readonly file: SourceFile;
  readonly lines: readonly Line[];
  /** The offset of each line in the file. */
  readonly starts: readonly number[];
  /** What is wrong with the file as a whole. One that is not text at all has a single blank line. */
  readonly damage: Diagnostic | undefined;
}

export function parse(file: SourceFile): ParsedFile {
  const damage = findDamage(file, 'subx');
  return { file, damage, ...parseLines(file.text, 0, stopsParsing(damage) ? 0 : file.text.length) };
}

/** The same as `parse(file)`, but the lines before and after the change are taken from `previous`. */
export function reparse(previous: ParsedFile, file: SourceFile): ParsedFile {
  const damage = findDamage(file, 'subx');
  if (stopsParsing(damage) || stopsParsing(previous.damage)) return parse(file);
  const [before, after] = [previous.file.text, file.text];
  const prefix = commonPrefix(before, after);
  const suffix = commonSuffix(before, after, Math.min(before.length, after.length) - prefix);
  // A line ending on the edge of the change may have become half of a `\r\n`, so the line beyond it is read too.
  const first = lineAt(previous, prefix - 1);
  const last = Math.min(lineAt(previous, before.length - suffix) + 1, previous.lines.length - 1);
  const growth = after.length - before.length;
  const end = previous.starts[last] + previous.lines[last].text.length + growth;
  const middle = parseLines(after, previous.starts[first], end);
  return {
    file,
    damage,
    lines: previous.lines.slice(0, first).concat(middle.lines, previous.lines.slice(last + 1)),
    starts: previous.starts.slice(0, first).concat(
      middle.starts,
      previous.starts.slice(last + 1).map((start) => start + growth),
    ),
  };
}

/** The index of the line that holds `offset`. */
export function lineAt({ starts }: ParsedFile, offset: number): number {
  return Math.max(
    0,
    lastAtOrBelow(starts.length, (index) => starts[index], offset),
  );
}

function parseLines(text: string, from: number, to: number): Pick<ParsedFile, 'lines' | 'starts'> {
  const lines: Line[] = [];
  const starts: number[] = [];
  const seen = new Map<string, Line>();
  const stretch = detached(text.slice(from, to));
  const ending = /\r\n?|\n/g;
  for (let start = 0; ; start = ending.lastIndex) {
    const end = ending.exec(stretch)?.index;
    const lineText = stretch.slice(start, end);
    let line = seen.get(lineText);
    if (!line) seen.set(lineText, (line = parseLine(lineText)));
    lines.push(line);
    starts.push(from + start);
    if (end === undefined) return { lines, starts };
  }
}

/** A copy. A slice would keep its whole version of the file alive for as long as one edited line survives. */
function detached(text: string): string {
  return ` ${text}`.slice(1);
}

function commonPrefix(a: string, b: string): number {
  const most = Math.min(a.length, b.length);
  let length = 0;
  while (length < most && a.charCodeAt(length) === b.charCodeAt(length)) length++;
  return length;
}

function commonSuffix(a: string, b: string, most: number): number {
  let length = 0;
  while (length < most && a.charCodeAt(a.length - 1 - length) === b.charCodeAt(b.length - 1 - length)) length++;
  return length;
}
