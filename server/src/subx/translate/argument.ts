import type { Span } from '../../source/span';
import { hexValue, looksLikeNumber, numberProblem } from '../syntax/numbers';
import type { Operand } from '../syntax/operand';
import { error, type Problem } from '../syntax/problem';
import { datumSpan, isString, stringValue, type Token, type Word } from '../syntax/words';
import { EBP, ESP } from '../x86/registers';

/** Where an argument's bits go: into the ModR/M or SIB byte from bit `shift` up, or into bytes of their own. */
export interface Field {
  readonly part: 'modrm' | 'sib' | 'displacement' | 'immediate';
  readonly bits: number;
  readonly shift: number;
}

/** In the order that SubX programs customarily give them. */
const FIELDS = {
  subop: { part: 'modrm', bits: 3, shift: 3 },
  mod: { part: 'modrm', bits: 2, shift: 6 },
  rm32: { part: 'modrm', bits: 3, shift: 0 },
  xm32: { part: 'modrm', bits: 3, shift: 0 },
  base: { part: 'sib', bits: 3, shift: 0 },
  index: { part: 'sib', bits: 3, shift: 3 },
  scale: { part: 'sib', bits: 2, shift: 6 },
  r32: { part: 'modrm', bits: 3, shift: 3 },
  x32: { part: 'modrm', bits: 3, shift: 3 },
  disp8: { part: 'displacement', bits: 8, shift: 0 },
  disp16: { part: 'displacement', bits: 16, shift: 0 },
  disp32: { part: 'displacement', bits: 32, shift: 0 },
  imm8: { part: 'immediate', bits: 8, shift: 0 },
  imm16: { part: 'immediate', bits: 16, shift: 0 },
  imm32: { part: 'immediate', bits: 32, shift: 0 },
} as const satisfies Record<string, Field>;

export type ArgumentType = keyof typeof FIELDS;

const argumentTypes = Object.keys(FIELDS) as readonly ArgumentType[];

export function fieldOf(type: ArgumentType): Field {
  return FIELDS[type];
}

export interface Argument {
  readonly type: ArgumentType;
  readonly value: number | Target;
  /** What the user wrote. The arguments that one piece of sugar stands for share it. */
  readonly word: Word;
}

/** Something whose address is known only once the program is laid out. */
export interface Target extends Span {
  readonly kind: 'label' | 'string' | 'break' | 'loop';
  /** The name, or the contents of the string. */
  readonly text: string;
}

/** The values of `mod`. */
export const Mode = { indirect: 0, disp8: 1, disp32: 2, direct: 3 } as const;

/** In memory modes, the `rm32` that calls for `base`, `index` and `scale`. */
export const USE_SIB = ESP;

/** In the indirect mode, the `rm32` or `base` that stands for a `disp32` in place of a register. */
export const NO_BASE = EBP;

export const NO_INDEX = ESP;

/** Gives back our own copy of the name, which compares faster than a slice of the source. */
const typesByName = new Map<string, ArgumentType>(argumentTypes.map((type) => [type, type]));

export function isArgumentType(name: string): name is ArgumentType {
  return typesByName.has(name);
}

/** The type that a word's metadata gives it. */
export function typeOf(word: Word, problems: Problem[]): ArgumentType | undefined {
  let found: ArgumentType | undefined;
  for (const name of word.metadata) {
    const type = typesByName.get(name);
    if (type && found) {
      const message = `'${word.text}' has conflicting argument types; it should have only one`;
      problems.push(error('conflicting-argument-types', word, message));
      break;
    }
    found ??= type;
  }
  return found;
}

export function valueOfWord(word: Word, problems: Problem[]): number | Target {
  const { start, end } = datumSpan(word);
  if (isString(word)) return { kind: 'string', text: stringValue(word), start, end };
  if (word.metadata.length > 0 && (word.datum === 'break' || word.datum === 'loop')) {
    return { kind: word.datum, text: word.datum, start, end };
  }
  return valueOfToken({ text: word.datum, start, end }, problems);
}

function valueOfToken(token: Token, problems: Problem[]): number | Target {
  const { text, start, end } = token;
  if (text !== '' && !looksLikeNumber(text)) return { kind: 'label', text, start, end };
  const value = hexValue(text);
  if (value === undefined) problems.push(numberProblem(text, token));
  return value ?? 0;
}

/**
 * The bare arguments that an operand stands for. Shorter encodings often exist, but these are the ones that upstream
 * picks: every displacement has 32 bits, and `esp` and `ebp` always go through a SIB byte.
 */
export function expandOperand(operand: Operand, word: Word, problems: Problem[]): Argument[] {
  const bare = (type: ArgumentType, value: number | Target): Argument => ({ type, value, word });
  if (operand.kind === 'direct') return [bare('mod', Mode.direct), bare('rm32', operand.register)];
  if (operand.kind === 'absolute') {
    const address = valueOfToken(operand.address, problems);
    return [bare('mod', Mode.indirect), bare('rm32', NO_BASE), bare('disp32', address)];
  }
  const { base, index = NO_INDEX, scale, displacement } = operand;
  if (base === ESP || base === EBP || index !== NO_INDEX) {
    const sib = [bare('base', base), bare('index', index), bare('scale', scale)];
    return [bare('mod', Mode.disp32), bare('rm32', USE_SIB), ...sib, bare('disp32', displacement)];
  }
  if (displacement === 0) return [bare('mod', Mode.indirect), bare('rm32', base)];
  return [bare('mod', Mode.disp32), bare('rm32', base), bare('disp32', displacement)];
}
