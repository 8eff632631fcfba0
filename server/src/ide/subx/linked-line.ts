import type { Use } from '../../subx/translate/object-file';
import { writeNumber } from '../../subx/translate/values';
import { decode, type Instruction, longestInstruction, nextAddress } from '../../subx/x86/decode';
import { disassemble } from '../../subx/x86/disassemble';
import { hexBytes } from '../../subx/x86/hex';
import { type Cursor, usesInLine } from './cursor';

const MOST_BYTES = 32;
const MOST_INSTRUCTIONS = 20;

/** One instruction of a line, as it will run. */
export interface Step {
  readonly instruction: Instruction;
  readonly bytes: string;
  readonly intel: string;
}

/** A line's bytes, with the addresses filled in that are known. */
export class LinkedLine {
  private readonly address: number;
  private readonly bytes: number[];
  private readonly uses: readonly Use[];
  private readonly unknown = new Set<number>();

  constructor(private readonly cursor: Cursor) {
    const { program, object, index } = cursor;
    this.address = program.addressOfLine(object, index);
    this.bytes = [...object.encodings[index].bytes];
    this.uses = usesInLine(cursor);
    for (const use of this.uses) {
      const { offset, size } = use.reference;
      const value = program.valueOf(object, use);
      writeNumber(this.bytes, offset, value ?? 0, size);
      if (value === undefined) for (let at = offset; at < offset + size; at++) this.unknown.add(at);
    }
  }

  show(start: number, length: number): string {
    const shown = this.bytes.slice(start, start + Math.min(length, MOST_BYTES));
    const digits = shown.map((byte, at) => (this.unknown.has(start + at) ? '??' : hexBytes([byte])));
    return digits.join(' ') + (length > MOST_BYTES ? ' …' : '');
  }

  steps(): Step[] {
    const steps: Step[] = [];
    for (let at = 0; at < this.bytes.length && steps.length < MOST_INSTRUCTIONS;) {
      const instruction = decode(this.bytes.slice(at, at + longestInstruction), this.address + at);
      if (!instruction) break;
      const intel = disassemble(instruction, (address) => this.nameFor(instruction, address));
      steps.push({ instruction, bytes: this.show(at, instruction.length), intel });
      at += instruction.length;
    }
    return steps;
  }

  /** Only what the instruction itself names. A number that happens to equal some label's address stays a number. */
  private nameFor(instruction: Instruction, address: number): string | undefined {
    const { program, object } = this.cursor;
    const start = instruction.address - this.address;
    const use = this.uses.find((each) => {
      const { offset, relativeTo } = each.reference;
      const ofZeroes = relativeTo === undefined ? 0 : nextAddress(instruction);
      const isInside = start <= offset && offset < start + instruction.length;
      return isInside && (program.targetOf(object, each) ?? ofZeroes) === address;
    });
    const target = use?.reference.target;
    return target?.kind === 'label' ? target.text : undefined;
  }
}
