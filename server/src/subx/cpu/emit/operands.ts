import type { Instruction, MemoryOperand, RegisterOperand } from '../../x86/decode';
import { ESP, placeOfByte, registerNames, registers } from '../../x86/registers';
import type { Access } from '../memory';
import type { Cell, Code, Flavour } from './flavour';

const STACK_TOP: Cell = { name: 'top', size: 4 };

/** Gives code for one instruction's operands and its use of the stack, and notes what memory that code touches. */
export class Operands {
  private readonly touched = new Map<string, { cell: Cell; address: Code; access: Access }>();

  constructor(
    readonly instruction: Instruction,
    readonly flavour: Flavour,
  ) {}

  /** Must come before the rest of the instruction, and be asked for after it. */
  get preparation(): Code {
    const prepared = [...this.touched.values()].map(
      ({ cell, address, access }) => `const ${cell.name} = ${address}; ${this.flavour.prepare(cell, access)}`,
    );
    return prepared.join(' ');
  }

  read(index: number): Code {
    const operand = this.instruction.operands[index];
    if (operand.kind === 'register') return readRegister(operand);
    if (operand.kind === 'memory') return this.flavour.load(this.touchOperand(operand, 'read'));
    return this.flavour.numbers.constant;
  }

  write(index: number, value: Code): Code {
    const operand = this.instruction.operands[index];
    if (operand.kind === 'register') return writeRegister(operand, value);
    return this.flavour.store(this.touchOperand(this.memoryOperand, 'write'), value);
  }

  /** The address of the operand that is in memory. */
  get address(): Code {
    const { base, index, scale } = this.memoryOperand;
    const terms = [this.flavour.numbers.displacement];
    if (base !== undefined) terms.push(registers[base]);
    if (index !== undefined) terms.push(`(${registers[index]} << ${scale})`);
    // A pop finds its destination only after it has moved the stack pointer.
    if (base === ESP && this.instruction.form.operation === 'pop') terms.push('4');
    return `(${terms.join(' + ')}) | 0`;
  }

  push(value: Code): Code {
    this.touch(STACK_TOP, '(esp - 4) | 0', 'write');
    return `${this.flavour.store(STACK_TOP, value)} esp = ${STACK_TOP.name};`;
  }

  /** Declares `variable`. */
  pop(variable: string): Code {
    this.touch(STACK_TOP, 'esp', 'read');
    return `const ${variable} = ${this.flavour.load(STACK_TOP)}; esp = (esp + 4) | 0;`;
  }

  private get memoryOperand(): MemoryOperand {
    const operand = this.instruction.operands.find((each) => each.kind === 'memory');
    if (!operand) throw new Error(`'${this.instruction.opcode.code}' has no operand in memory`);
    return operand;
  }

  private touchOperand({ width }: MemoryOperand, access: Access): Cell {
    return this.touch({ name: 'address', size: width === 'byte' ? 1 : 4 }, this.address, access);
  }

  /** What can be written can be read, so a write covers both. */
  private touch(cell: Cell, address: Code, access: Access): Cell {
    if (this.touched.get(cell.name)?.access !== 'write') this.touched.set(cell.name, { cell, address, access });
    return cell;
  }
}

function readRegister({ width, number }: RegisterOperand): Code {
  if (width !== 'byte') return registerNames[width][number];
  const { whole, shift } = placeOfByte(number);
  return `((${registers[whole]} >> ${shift}) & 255)`;
}

function writeRegister({ width, number }: RegisterOperand, value: Code): Code {
  if (width !== 'byte') return `${registerNames[width][number]} = ${value};`;
  const { whole, shift } = placeOfByte(number);
  return `${registers[whole]} = (${registers[whole]} & ${~(255 << shift)}) | ((${value}) << ${shift});`;
}
