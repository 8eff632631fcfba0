import type { Operand } from '../program/operand';
import { scanText } from '../syntax/text-literal';
import { Fault } from './fault';

export interface Word {
  /** Without its brackets, if it has them. */
  readonly text: string;
  readonly bracketed: boolean;
  /** Counted from the line of the enclosing literal's `[`. */
  readonly line: number;
}

const GAP = /(?:[\s,]|#.*)*/y;
const WORD = /[^\s,]+/y;

/** The words and inner literals of a text literal that a scenario's primitive reads for itself. */
export function wordsOf(operand: Operand): Word[] {
  const source = operand.name;
  const words: Word[] = [];
  let [at, line] = [0, 0];
  const advanceTo = (end: number): void => {
    for (; at < end; at++) if (source[at] === '\n') line++;
  };
  const endOf = (pattern: RegExp): number => {
    pattern.lastIndex = at;
    return pattern.test(source) ? pattern.lastIndex : at;
  };
  for (advanceTo(endOf(GAP)); at < source.length; advanceTo(endOf(GAP))) {
    const bracketed = source[at] === '[';
    const word = bracketed ? scanText(source, at, 1) : { end: endOf(WORD), value: source.slice(at, endOf(WORD)) };
    if (!word) throw new Fault("unbalanced '['", { operand, line });
    words.push({ text: word.value, bracketed, line });
    advanceTo(word.end);
  }
  return words;
}

/** A word as it was written. */
export function spell({ text, bracketed }: Word): string {
  return bracketed ? `[${text}]` : text;
}

/** The number that a word such as `3/row` starts with. */
export function numberIn(word: Word | undefined): number | undefined {
  const digits = word && !word.bracketed ? /^-?(?:\d+\.?\d*|\.\d+)(?=$|[/:])/.exec(word.text) : null;
  return digits ? Number(digits[0]) : undefined;
}
