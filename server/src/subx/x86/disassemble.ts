import type { Instruction, MemoryOperand, Operand } from './decode';
import { hex } from './hex';
import { registerNames, registers } from './registers';

/** Gives the label at an address, if there is one. */
export type LabelAt = (address: number) => string | undefined;

/** The instruction as Intel's manual would write it: `mov eax, [ebp+0x8]`. */
export function disassemble({ form, operands }: Instruction, labelAt: LabelAt = () => undefined): string {
  // Without a register of the same size beside it, nothing else would tell how much memory is meant.
  const sized = form.operands.some((kind) => kind === 'r32' || kind === 'r8' || kind === 'x32');
  const texts = operands.map((operand) => {
    const text = operandText(operand, labelAt);
    return operand.kind === 'memory' && !sized ? `${operand.width === 'byte' ? 'byte' : 'dword'} ${text}` : text;
  });
  return `${form.mnemonic} ${texts.join(', ')}`.trimEnd();
}

function operandText(operand: Operand, labelAt: LabelAt): string {
  switch (operand.kind) {
    case 'register':
      return registerNames[operand.width][operand.number];
    case 'memory':
      return `[${addressText(operand, labelAt)}]`;
    case 'immediate':
    case 'target':
      return labelAt(operand.value) ?? hex(operand.value);
  }
}

function addressText({ base, index, scale, displacement }: MemoryOperand, labelAt: LabelAt): string {
  const terms: string[] = [];
  if (base !== undefined) terms.push(registers[base]);
  if (index !== undefined) terms.push(scale === 0 ? registers[index] : `${registers[index]}*${1 << scale}`);
  if (base !== undefined && displacement < 0) return `${terms.join('+')}-${hex(-displacement)}`;
  if (displacement !== 0 || terms.length === 0) terms.push(labelAt(displacement >>> 0) ?? hex(displacement));
  return terms.join('+');
}
