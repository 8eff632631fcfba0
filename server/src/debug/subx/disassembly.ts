import { instructionAt } from '../../subx/cpu/code-cache';
import type { Memory } from '../../subx/cpu/memory';
import { labelsOf } from '../../subx/run/labels';
import type { SourceMap } from '../../subx/translate/source-map';
import type { Instruction } from '../../subx/x86/decode';
import { disassemble } from '../../subx/x86/disassemble';
import type { Disassembled } from '../target';

interface Code {
  readonly memory: Memory;
  readonly map: SourceMap;
}

/** Where there is no instruction, each byte is an entry, so that going back and going forward always agree. */
export function disassembleAround(code: Code, origin: number, offset: number, count: number): Disassembled[] {
  const { memory, map } = code;
  const labelAt = labelsOf(map);
  let next = origin;
  for (let moved = 0; moved > offset; moved--) next = startBefore(code, next);
  for (let moved = 0; moved < offset; moved++) next = startAfter(code, next);
  return Array.from({ length: count }, () => {
    const address = next;
    const instruction = wholeInstructionAt(code, address);
    next = startAfter(code, address);
    if (!instruction) return { address };
    const bytes = memory.peek(address, instruction.length);
    const text = disassemble(instruction, labelAt);
    return { address, code: { bytes, text }, label: labelAt(address), place: map.placeAt(address) };
  });
}

/** x86 cannot be read backwards, but the source says where each line starts. */
function startBefore(code: Code, address: number): number {
  let start = stretchAt(code, address - 1)?.address ?? address - 1;
  for (let next = start; next < address; next = startAfter(code, next)) start = next;
  return start;
}

function startAfter(code: Code, address: number): number {
  return address + (wholeInstructionAt(code, address)?.length ?? 1);
}

function wholeInstructionAt(code: Code, address: number): Instruction | undefined {
  const stretch = stretchAt(code, address);
  const instruction = stretch && instructionAt(code.memory, address);
  return instruction && address + instruction.length <= stretch.address + stretch.size ? instruction : undefined;
}

/** The line that holds `address`, or `run-tests`, which has no lines. */
function stretchAt({ map }: Code, address: number): { readonly address: number; readonly size: number } | undefined {
  return map.statementAt(address) ?? map.functionAt(address);
}
