import type { Call } from '../syntax/line';
import { looksLikeNumber } from '../syntax/numbers';
import { isOperand } from '../syntax/operand';
import { error, type Problem } from '../syntax/problem';
import { datumSpan, isString, type Word } from '../syntax/words';
import { ESP } from '../x86/registers';
import { type Argument, expandOperand, Mode, valueOfWord } from './argument';
import { type Instruction, numberOf, readOperand } from './instruction';

export const CALL = 0xe8;
const PUSH_IMMEDIATE = [0x68];
const PUSH_OPERAND = { opcode: [0xff], subop: 6 };
const STORE_FLOAT = [0xf3, 0x0f, 0x11];
const ARITHMETIC = { opcode: [0x81], add: 0, subtract: 5 };
const SLOT_SIZE = 4;

/** `(f a b)` pushes `b` and `a`, calls `f`, and then drops them. */
export function lowerCall({ callee, args }: Call, problems: Problem[]): Instruction[] {
  if (callee.text !== callee.datum) problems.push(metadataInCall(callee));
  for (const word of args) if (word.text !== word.datum) problems.push(metadataInCall(word));
  if (isOperand(callee) || isString(callee) || looksLikeNumber(callee.datum)) {
    const hint = isOperand(callee) ? `to call through it, write 'ff 2/subop/call ${callee.datum}'` : undefined;
    problems.push(error('bad-callee', callee, `'${callee.datum}' is not the name of a function`, { hint }));
    return [];
  }
  const instructions: Instruction[] = [];
  for (const word of args.toReversed()) {
    if (word.datum.startsWith('%xmm')) instructions.push(moveStack(ARITHMETIC.subtract, SLOT_SIZE, word));
    instructions.push(push(word, problems));
  }
  instructions.push(
    { opcode: [CALL], args: [{ type: 'disp32', value: valueOfWord(callee, problems), word: callee }] },
    moveStack(ARITHMETIC.add, args.length * SLOT_SIZE, callee),
  );
  return instructions;
}

/** x86 cannot push a float register, so one is stored in room that was made for it. */
function push(word: Word, problems: Problem[]): Instruction {
  if (!isOperand(word)) {
    return { opcode: PUSH_IMMEDIATE, args: [{ type: 'imm32', value: valueOfWord(word, problems), word }] };
  }
  const operand = readOperand(word, problems);
  if (!word.datum.startsWith('%xmm')) {
    return { opcode: PUSH_OPERAND.opcode, args: [{ type: 'subop', value: PUSH_OPERAND.subop, word }, ...operand] };
  }
  const top = expandOperand({ kind: 'indirect', base: ESP, scale: 0, displacement: 0 }, word, problems);
  const source: Argument = { type: 'x32', value: numberOf(operand, 'rm32') ?? 0, word };
  return { opcode: STORE_FLOAT, args: [...top, source] };
}

function moveStack(subop: number, bytes: number, word: Word): Instruction {
  const args: Argument[] = [
    { type: 'subop', value: subop, word },
    { type: 'mod', value: Mode.direct, word },
    { type: 'rm32', value: ESP, word },
    { type: 'imm32', value: bytes, word },
  ];
  return { opcode: ARITHMETIC.opcode, args };
}

function metadataInCall(word: Word): Problem {
  const span = { start: datumSpan(word).end, end: word.end };
  const fixes = [{ title: 'Remove the metadata', span, text: '' }];
  return error('metadata-in-call', span, 'no metadata anywhere in calls', { fixes });
}
