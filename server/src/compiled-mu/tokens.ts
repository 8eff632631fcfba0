import type { SourceFile } from '../source/source-file';
import type { Span } from '../source/span';
import type { Word } from './tree';

/** Compiled Mu has one construct a line, so it is read a line at a time. */
export interface Line {
  /** Words, strings and parentheses. A comma is only white space. */
  readonly tokens: readonly Word[];
  readonly comment?: Span;
  /** The column of the first token. */
  readonly indent: number;
}

const TOKEN = /#.*|"[^"\\]*(?:\\.?[^"\\]*)*"?|[()]|[^\s,()]+/gs;

export function readLine(file: SourceFile, line: number): Line {
  const offset = file.offsetAt({ line, character: 0 });
  const tokens = Array.from(file.lineText(line).matchAll(TOKEN), ({ 0: text, index }) => ({
    text,
    start: offset + index,
    end: offset + index + text.length,
  }));
  const comment = tokens.at(-1)?.text.startsWith('#') ? tokens.pop() : undefined;
  return { tokens, comment, indent: (tokens.at(0)?.start ?? offset) - offset };
}

export function isClosedString(text: string): boolean {
  return /^"[^"]*"$/.test(text.replace(/\\./gs, ''));
}

/** The part of `word` between two of its own offsets. */
export function partOf({ text, start }: Word, from: number, to = text.length): Word {
  return { text: text.slice(from, to), start: start + from, end: start + to };
}

/** The empty word that stands for one that is missing after `previous`. */
export function missingAfter({ end }: Span): Word {
  return { text: '', start: end, end };
}

/** From the first of some tokens to the last. There must be one. */
export function spanOf(tokens: readonly Span[]): Span {
  return { start: tokens[0].start, end: tokens[tokens.length - 1].end };
}
