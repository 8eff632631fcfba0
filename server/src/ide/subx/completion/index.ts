import { CompletionItemKind } from 'vscode-languageserver-types';
import { touches } from '../../../source/span';
import { type Line, parseLine, wordsOf } from '../../../subx/syntax/line';
import { CODE, DATA } from '../../../subx/syntax/names';
import { isOperand } from '../../../subx/syntax/operand';
import { isString, type Word } from '../../../subx/syntax/words';
import { readInstruction } from '../../../subx/translate/instruction';
import { registers } from '../../../subx/x86/registers';
import type { Completion, Completions } from '../../features';
import { type Cursor, isInOpenCall, placeOf } from '../cursor';
import { directRegisters } from '../spelling';
import { argumentItems } from './arguments';
import { functions, globals, labelItems, operandItems, registerItems } from './names';
import { opcodeItems } from './opcodes';

/** What can stand at the cursor, in place of the line's text from `start` on. */
interface Offer {
  readonly start: number;
  readonly items: readonly Completion[];
}

/** Nothing, the first bytes of a long opcode, or the start of a word that may be an opcode or its name. */
const OPCODE_SO_FAR = /^(\s*)(?:f3\s+)?(?:0f\s+)?[^\s:$={}]*$/;
const SEGMENT_SO_FAR = /^\s*==\s+(\S*)$/;

export function completions(cursor: Cursor): Completions | undefined {
  const { line, column } = cursor;
  const before = parseLine(line.text.slice(0, column));
  const isInString = before.problems.some(({ code }) => code === 'unclosed-string');
  const offer = isInString || before.commentStart < before.text.length ? undefined : offerAfter(cursor, before);
  if (!offer || offer.items.length === 0) return undefined;
  const { start, end } = placeOf(cursor, { start: offer.start, end: before.text.length });
  return { span: { start, end }, items: offer.items };
}

function offerAfter(cursor: Cursor, before: Line): Offer | undefined {
  const { text, statement } = before;
  const segment = SEGMENT_SO_FAR.exec(text)?.[1];
  if (segment !== undefined) return { start: text.length - segment.length, items: segmentItems(cursor) };
  const word = wordsOf(statement).find(({ end }) => end === text.length);
  const start = word?.start ?? text.length;
  if (word?.datum.startsWith('*(')) {
    const register = /[(+]\s*([a-z]*)$/.exec(word.text)?.[1];
    return register === undefined
      ? undefined
      : { start: text.length - register.length, items: registerItems(registers) };
  }
  if (text.trimStart().startsWith('('))
    return isInOpenCall(before) ? { start, items: callItems(cursor, before, word) } : undefined;
  if (statement.kind !== 'words' && statement.kind !== 'blank') return undefined;
  if (cursor.segment !== CODE) return { start, items: dataItems(cursor, word) };
  const indent = OPCODE_SO_FAR.exec(text)?.[1];
  return indent === undefined
    ? { start, items: instructionItems(cursor, word) }
    : { start: indent.length, items: opcodeItems() };
}

function segmentItems({ program }: Cursor): Completion[] {
  const placed = program.layout.segments.filter(({ requestedAddress }) => requestedAddress !== undefined);
  const names = new Set([CODE, DATA, ...placed.map(({ name }) => name)]);
  return [...names].map((label) => ({ label, kind: CompletionItemKind.Module }));
}

function callItems(cursor: Cursor, { statement }: Line, word: Word | undefined): Completion[] {
  if (statement.kind !== 'call' || word === statement.callee) return labelItems(cursor, functions(cursor));
  if (word && (isString(word) || /^[\d-]/.test(word.text))) return [];
  const operands = operandItems(cursor, registers);
  return word && isOperand(word)
    ? operands
    : [...operands, ...labelItems(cursor, [...globals(cursor), ...functions(cursor)])];
}

/** Most data is plain bytes, which nothing should interrupt. */
function dataItems(cursor: Cursor, word: Word | undefined): Completion[] {
  if (word && word.metadata.length > 0) {
    return ['imm32', 'imm16', 'imm8'].map((type) => ({
      label: `${word.datum}/${type}`,
      kind: CompletionItemKind.Value,
    }));
  }
  if (word && (word.start === 0 || /^(?:[\d"-]|[a-f][\da-f]?$)|:$/.test(word.text))) return [];
  return labelItems(cursor, [...globals(cursor), ...functions(cursor)], (name) => `${name}/imm32`);
}

/** The words after the cursor count too, but not the one that is being typed. */
function instructionItems(cursor: Cursor, word: Word | undefined): Completion[] {
  const { statement } = cursor.line;
  if (statement.kind !== 'words' || statement.label) return [];
  const written = readInstruction(statement.words.filter((each) => !touches(each, cursor.column)));
  if (!written || (word && isString(word) && word.metadata.length === 0)) return [];
  if (word && isOperand(word)) return operandItems(cursor, directRegisters(written.entry));
  return argumentItems(cursor, written, word && word.metadata.length > 0 ? word.datum : undefined);
}
