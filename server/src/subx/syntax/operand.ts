import { similarNames } from '../../source/suggest';
import { registerNames, registers } from '../x86/registers';
import { hexValue, numberProblem } from './numbers';
import { error, type Problem, replacement } from './problem';
import { datumSpan, type Token, type Word } from './words';

/** The sugar for an instruction's register-or-memory operand. */
export type Operand = Direct | Absolute | Indirect;

/** `%eax` */
export interface Direct {
  readonly kind: 'direct';
  readonly register: number;
}

/** `*Global` */
export interface Absolute {
  readonly kind: 'absolute';
  readonly address: Token;
}

/** `*eax`, or `*(base+index<<scale+displacement)` */
export interface Indirect {
  readonly kind: 'indirect';
  readonly base: number;
  readonly index?: number;
  readonly scale: number;
  readonly displacement: number;
  /** The digits of the displacement, without its sign. */
  readonly digits?: Token;
  /** Whatever follows the `)`, which upstream skips. */
  readonly excess?: Token;
}

const numbersByName = new Map(
  Object.values(registerNames).flatMap((names) => names.map((name, number) => [name, number] as const)),
);

export function registerNumber(name: string): number | undefined {
  return numbersByName.get(name);
}

export function isOperand({ datum }: Word): boolean {
  return datum.startsWith('%') || datum.startsWith('*');
}

/** Reads a word that `isOperand`. */
export function parseOperand(word: Word): Operand | Problem {
  const rest = { text: word.datum.slice(1), start: word.start + 1, end: datumSpan(word).end };
  if (rest.text === '') return error('bad-operand', word, `'${word.datum}' must be followed at once by a register`);
  const register = registerNumber(rest.text);
  if (word.datum.startsWith('%')) return register === undefined ? notRegister(rest) : { kind: 'direct', register };
  if (register !== undefined) return { kind: 'indirect', base: register, scale: 0, displacement: 0 };
  return rest.text.startsWith('(') ? parseExpression(word) : { kind: 'absolute', address: rest };
}

/** The part of a word that may be a number: its datum, or the displacement in an operand. */
export function digitsOf(word: Word): Token | undefined {
  if (!isOperand(word)) return { text: word.datum, ...datumSpan(word) };
  const operand = parseOperand(word);
  if (!('kind' in operand) || operand.kind === 'direct') return undefined;
  return operand.kind === 'absolute' ? operand.address : operand.digits;
}

function parseExpression(word: Word): Indirect | Problem {
  const tokens = tokensOf(word);
  const textAt = (at: number): string => (at < tokens.length ? tokens[at].text : '');
  const misshapen = (at: number): Problem =>
    error(
      'bad-operand',
      tokens.at(at) ?? word,
      `'${word.datum}' must have the form *(base+index<<scale+displacement)`,
      {
        hint: 'only the base register is required, and the order is fixed',
      },
    );

  const base = registerNumber(textAt(0));
  if (base === undefined) return isName(textAt(0)) ? notRegister(tokens[0]) : misshapen(0);
  let at = 1;
  let scale = 0;
  const index = textAt(at) === '+' ? registerNumber(textAt(at + 1)) : undefined;
  if (index !== undefined) at += 2;
  if (index !== undefined && textAt(at) === '<<') {
    scale = hexValue(textAt(at + 1)) ?? -1;
    if (scale < 0 || scale > 3) return error('bad-operand', tokens.at(at + 1) ?? word, 'a scale must be 0, 1, 2 or 3');
    at += 2;
  }
  let displacement = 0;
  let digits: Token | undefined;
  if (textAt(at) === '+' || textAt(at) === '-') {
    if (!isName(textAt(at + 1))) return misshapen(at + 1);
    digits = tokens[at + 1];
    const size = hexValue(digits.text);
    if (size === undefined) return /^\d/.test(digits.text) ? numberProblem(digits.text, digits) : notRegister(digits);
    displacement = textAt(at) === '-' ? -size | 0 : size;
    at += 2;
  }
  if (textAt(at) !== ')') return misshapen(at);
  const rest = word.datum.slice(tokens[at].end - word.start);
  const excess = rest === '' ? undefined : { text: rest, start: tokens[at].end, end: datumSpan(word).end };
  return { kind: 'indirect', base, index, scale, displacement, digits, excess };
}

/** What follows `*(`. */
function tokensOf({ datum, start }: Word): Token[] {
  let end = 2;
  return (datum.slice(end).match(/<<|[^\s()<+-]+|\S/g) ?? []).map((text) => {
    end = datum.indexOf(text, end) + text.length;
    return { text, start: start + end - text.length, end: start + end };
  });
}

function isName(text: string): boolean {
  return /^[^()<+-]/.test(text);
}

function notRegister(token: Token): Problem {
  const fixes = similarNames(token.text, registers).map((name) => replacement(token, name));
  const hint = `the registers are ${registers.join(', ')}`;
  return error('unknown-register', token, `'${token.text}' is not a register`, { hint, fixes });
}
