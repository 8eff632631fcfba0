import { definesLabel } from '../syntax/line';
import { hexValue, isHexByte, numberProblem } from '../syntax/numbers';
import { isOperand, parseOperand } from '../syntax/operand';
import { error, type Problem, replacement, warning } from '../syntax/problem';
import { datumSpan, quoted, type Word } from '../syntax/words';
import { hexBytes } from '../x86/hex';
import { findOpcode, opcodes } from '../x86/opcodes';
import type { Opcode } from '../x86/opcode';
import {
  type Argument,
  type ArgumentType,
  expandOperand,
  isArgumentType,
  NO_INDEX,
  typeOf,
  valueOfWord,
} from './argument';

/** One machine instruction, with its sugar expanded. */
export interface Instruction {
  readonly opcode: readonly number[];
  readonly args: readonly Argument[];
}

/** An instruction as the user wrote it, beside the table's entry for its opcode. */
export interface Written {
  readonly words: readonly Word[];
  readonly entry: Opcode;
  readonly args: readonly Argument[];
}

/** `words` as far as they make sense, for a caller that does not care what is wrong with them. */
export function readInstruction(words: readonly Word[]): Written | undefined {
  const opcode = words.length > 0 ? readOpcode(words, []) : undefined;
  const entry = opcode && entryFor(opcode);
  return entry && { words, entry, args: readArguments(words, opcode.length, []) };
}

const CODES = Array.from({ length: 0x100 }, (_, byte) => hexBytes([byte]));
const ESCAPE = 0x0f;
const PREFIXES = [0xf2, 0xf3];

/** The bytes of the opcode that `words` start with. There is one for each word that it takes up. */
export function readOpcode(words: readonly Word[], problems: Problem[]): number[] | undefined {
  const bytes: number[] = [];
  for (const word of words) {
    const byte = word.metadata.some(isArgumentType) ? undefined : hexValue(word.datum);
    if (byte === undefined || byte < 0 || byte > 0xff) break;
    bytes.push(byte);
    const continues =
      byte === ESCAPE ? !bytes.slice(0, -1).includes(ESCAPE) : bytes.length === 1 && PREFIXES.includes(byte);
    if (!continues) return bytes;
  }
  problems.push(missingOpcode(words, bytes));
  return undefined;
}

export function entryFor(opcode: readonly number[]): Opcode | undefined {
  return findOpcode(opcode.length === 1 ? CODES[opcode[0]] : hexBytes(opcode));
}

function missingOpcode(words: readonly Word[], bytes: readonly number[]): Problem {
  const word = words.at(bytes.length);
  if (word && hexValue(word.datum.toLowerCase()) !== undefined && /[A-Z]/.test(word.datum)) {
    return numberProblem(word.datum, datumSpan(word));
  }
  if (bytes.length > 0) {
    const message = `opcode '${hexBytes(bytes)}' requires a ${bytes.length === 1 ? 'second' : 'third'} opcode`;
    return error('missing-opcode', words[bytes.length - 1], message);
  }
  return error('missing-opcode', words[0], `token '${words[0].datum}' is not a hex byte`, adviceForFirstWord(words));
}

function adviceForFirstWord([first, ...rest]: readonly Word[]): Pick<Problem, 'hint' | 'fixes'> {
  const codes = opcodes.filter(({ forms }) => forms.some(({ mnemonic }) => mnemonic === first.datum.toLowerCase()));
  if (codes.length > 0) {
    return { hint: `SubX writes opcodes as numbers; '${first.datum}' is ${codes.map(({ code }) => code).join(', ')}` };
  }
  if (rest.length > 0 || first.metadata.length > 0) return { hint: 'an instruction starts with its opcode' };
  return {
    hint: `a label is written '${first.text}:', and a call '(${first.text})'`,
    fixes: [replacement(first, `${first.text}:`), replacement(first, `(${first.text})`)],
  };
}

/** Whether a line spells out its bytes, as `b8 01 00 00 00` does. Such a line is taken as it stands. */
export function isRawBytes(words: readonly Word[]): boolean {
  return words.every(({ datum, metadata }) => isHexByte(datum) && !metadata.some(isArgumentType));
}

/** The arguments among `words`, which are a whole line, after its opcode. */
export function readArguments(words: readonly Word[], opcodeLength: number, problems: Problem[]): Argument[] {
  const args: Argument[] = [];
  for (const word of words.slice(opcodeLength)) {
    if (isOperand(word)) {
      args.push(...readOperand(word, problems));
      continue;
    }
    const type = typeOf(word, problems);
    if (definesLabel(word)) problems.push(misplacedLabel(words, word, type));
    else if (type) args.push({ type, value: valueOfWord(word, problems), word });
    else problems.push(strayWord(word));
  }
  return args;
}

export function readOperand(word: Word, problems: Problem[]): Argument[] {
  const operand = parseOperand(word);
  if (!('kind' in operand)) {
    problems.push(operand);
    return [];
  }
  if (operand.kind === 'indirect' && operand.excess) {
    const { excess } = operand;
    const fixes = [{ title: `Remove '${excess.text}'`, span: excess, text: '' }];
    problems.push(warning('ignored-word', excess, `'${excess.text}' after the operand is left out`, { fixes }));
  }
  if (operand.kind === 'indirect' && operand.index === NO_INDEX) {
    problems.push(warning('ignored-word', word, `'${word.datum}': esp cannot be an index, so it is left out`));
  }
  return expandOperand(operand, word, problems);
}

function misplacedLabel(words: readonly Word[], word: Word, type: ArgumentType | undefined): Problem {
  const line = quoted(words);
  if (!type) return error('misplaced-label', word, `${line}: labels can only be the first word in a line.`);
  const reason = type.endsWith('8')
    ? "label definition (':') not allowed in argument"
    : "don't use ':' when jumping to labels";
  const fixes = [replacement(datumSpan(word), word.datum.slice(0, -1))];
  return error('misplaced-label', datumSpan(word), `${line}: ${reason}`, { fixes });
}

function strayWord(word: Word): Problem {
  if (word.text === '+') return error('bad-operand', word, "'+' only permitted within '*(...)'");
  const hint = "an argument needs a type such as '/imm32', and a comment starts with '#'";
  return warning('ignored-word', word, `'${word.text}' has no argument type, so it is left out`, { hint });
}

export function argumentOf(args: readonly Argument[], type: ArgumentType, alternative = type): Argument | undefined {
  return args.find((argument) => argument.type === type || argument.type === alternative);
}

/** The value of an argument that is a number. */
export function numberOf(args: readonly Argument[], type: ArgumentType, alternative = type): number | undefined {
  const value = argumentOf(args, type, alternative)?.value;
  return typeof value === 'number' ? value : undefined;
}
