import type { Span } from '../../source/span';
import { error, type Problem } from './problem';

/** Some of a line's text, with its span in that line. */
export interface Token extends Span {
  readonly text: string;
}

/** `datum/metadata/metadata` */
export interface Word extends Token {
  /** What comes before the metadata: a number, a name, a quoted string or an operand such as `*(ebp+8)`. */
  readonly datum: string;
  readonly metadata: readonly string[];
}

export interface ScannedLine {
  readonly words: readonly Word[];
  /** Where the `#` is, or else the length of the line. */
  readonly commentStart: number;
}

/** Where the parts of a word stop. Each pattern is sticky, and matches even if only the empty string. */
export interface WordShape {
  readonly datum: RegExp;
  readonly metadata: RegExp;
}

const IN_LINE: WordShape = { datum: /[^ \t\v\f/]*/y, metadata: /[^ \t\v\f]*/y };
export const IN_CALL: WordShape = { datum: /[^ \t\v\f/)]*/y, metadata: /[^ \t\v\f)]*/y };

const SPACES = /[ \t\v\f\ufeff]*/y;
const UNESCAPED = /[^"\\]*/y;

const NO_METADATA: readonly string[] = [];
const LONGEST_QUOTATION = 500;

function skip(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : from;
}

export function skipSpaces(text: string, from: number): number {
  return skip(SPACES, text, from);
}

/** The words of a line, less the lone dots that only guide the eye. */
export function scanWords(text: string, start: number, problems: Problem[]): ScannedLine {
  const words: Word[] = [];
  let at = start;
  // A word that starts with ':' opens the line's own metadata, which nothing reads.
  while (at < text.length && text[at] !== '#' && text[at] !== ':') {
    const isDot = text[at] === '.' && (at + 1 === text.length || skipSpaces(text, at + 1) > at + 1);
    if (!isDot) words.push(scanWord(text, at, IN_LINE, problems));
    at = skipSpaces(text, isDot ? at + 1 : words[words.length - 1].end);
  }
  return { words, commentStart: at };
}

/** The word at `start`. Only inside a string or `*(...)` may it hold a space. */
export function scanWord(text: string, start: number, shape: WordShape, problems: Problem[]): Word {
  const datumEnd = skip(shape.datum, text, skipEnclosed(text, start, problems));
  const datum = text.slice(start, datumEnd);
  if (text[datumEnd] !== '/') return { start, end: datumEnd, text: datum, datum, metadata: NO_METADATA };
  const end = skip(shape.metadata, text, datumEnd);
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
  for (let at = skip(UNESCAPED, text, start + 1); at < text.length; at = skip(UNESCAPED, text, at + 1)) {
    if (text[at] === '"') return at + 1;
    if (++at === text.length || problems.length > 0 || 'n"\\'.includes(text[at])) continue;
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
  return !body.includes('\\')
    ? body
    : body.replace(/\\(.)/g, (_, escaped: string) => (escaped === 'n' ? '\n' : escaped));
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

/** Words as error messages quote them. Each word of an endless line may get a message, so this stops early. */
export function quoted(words: readonly Word[]): string {
  let text = '';
  for (const word of words) {
    text += text === '' ? word.text : ` ${word.text}`;
    if (text.length > LONGEST_QUOTATION) return `'${text.slice(0, LONGEST_QUOTATION)}…'`;
  }
  return `'${text}'`;
}
