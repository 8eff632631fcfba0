import type { Span } from '../../source/span';
import { error, type Problem } from './problem';

/** `datum/metadata/metadata`, with its span in its line. */
export interface Word extends Span {
  readonly text: string;
  /** What comes before the metadata: a number, a name, a quoted string or an operand such as `*(ebp+8)`. */
  readonly datum: string;
  readonly metadata: readonly string[];
}

export interface ScannedLine {
  readonly words: readonly Word[];
  /** Where the `#` is, or else the length of the line. */
  readonly commentStart: number;
}

const BYTE_ORDER_MARK = '\ufeff';
const NO_METADATA: readonly string[] = [];

export function isSpace(character: string): boolean {
  return (
    character === ' ' || character === '\t' || character === '\v' || character === '\f' || character === BYTE_ORDER_MARK
  );
}

export function skipSpaces(text: string, from: number): number {
  let at = from;
  while (at < text.length && isSpace(text[at])) at++;
  return at;
}

/** The words of a line, less the lone dots that only guide the eye. */
export function scanWords(text: string, problems: Problem[]): ScannedLine {
  const words: Word[] = [];
  let at = skipSpaces(text, 0);
  // A word that starts with ':' opens the line's own metadata, which nothing reads.
  while (at < text.length && text[at] !== '#' && text[at] !== ':') {
    const word = scanWord(text, at, isSpace, problems);
    if (word.text !== '.') words.push(word);
    at = skipSpaces(text, word.end);
  }
  return { words, commentStart: at };
}

/** The word at `start`. Only inside a string or `*(...)` may it hold a character that `endsWord`. */
export function scanWord(
  text: string,
  start: number,
  endsWord: (character: string) => boolean,
  problems: Problem[],
): Word {
  let datumEnd = skipEnclosed(text, start, problems);
  while (datumEnd < text.length && text[datumEnd] !== '/' && !endsWord(text[datumEnd])) datumEnd++;
  let end = datumEnd;
  while (end < text.length && !endsWord(text[end])) end++;
  const datum = text.slice(start, datumEnd);
  if (end === datumEnd) return { start, end, text: datum, datum, metadata: NO_METADATA };
  return { start, end, text: text.slice(start, end), datum, metadata: text.slice(datumEnd + 1, end).split('/') };
}

function skipEnclosed(text: string, start: number, problems: Problem[]): number {
  if (text[start] === '"') return skipString(text, start, problems);
  if (!text.startsWith('*(', start)) return start;
  const close = text.indexOf(')', start);
  if (close >= 0) return close + 1;
  problems.push(error('unclosed-operand', { start, end: text.length }, "'*(' is missing its ')'"));
  return text.length;
}

function skipString(text: string, start: number, problems: Problem[]): number {
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === '"') return at + 1;
    if (text[at] !== '\\' || ++at === text.length || 'n"\\'.includes(text[at])) continue;
    const escape = `\\${String.fromCodePoint(text.codePointAt(at) ?? 0)}`;
    const span = { start: at - 1, end: at - 1 + escape.length };
    const hint = 'a string knows only \\n, \\" and \\\\';
    problems.push(error('unknown-escape', span, `unknown escape sequence '${escape}'`, { hint }));
  }
  problems.push(error('unclosed-string', { start, end: text.length }, `unclosed string in: ${text.trim()}`));
  return text.length;
}

export function isString(word: Word): boolean {
  return word.datum.startsWith('"');
}

/** The text that a string literal stands for. */
export function stringValue(word: Word): string {
  const body = word.datum.slice(1, word.datum.lastIndexOf('"'));
  return body.replace(/\\(.)/g, (_, escaped: string) => (escaped === 'n' ? '\n' : escaped));
}

export function datumSpan({ start, datum }: Word): Span {
  return { start, end: start + datum.length };
}

export function metadataSpan(word: Word, index: number): Span {
  const start = word.metadata.slice(0, index).reduce((at, each) => at + each.length + 1, datumSpan(word).end + 1);
  return { start, end: start + word.metadata[index].length };
}

export function spanOfWords(words: readonly Word[]): Span {
  return { start: words[0].start, end: words[words.length - 1].end };
}

/** Words as error messages quote them. */
export function quoted(words: readonly Word[]): string {
  return `'${words.map((word) => word.text).join(' ')}'`;
}
