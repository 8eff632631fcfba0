import { type Form, hasModrm, type Opcode, type OperandKind } from './opcode';
import { opcodes } from './opcodes';
import { EBP, ECX, ESP, registers, type Width } from './registers';

export interface Instruction {
  readonly address: number;
  readonly length: number;
  readonly opcode: Opcode;
  readonly form: Form;
  /** One for each of the form's operands. */
  readonly operands: readonly Operand[];
}

export type Operand = RegisterOperand | MemoryOperand | Constant;

export interface RegisterOperand {
  readonly kind: 'register';
  readonly width: Width;
  readonly number: number;
}

/** The memory at `base + (index << scale) + displacement`. */
export interface MemoryOperand {
  readonly kind: 'memory';
  readonly width: Width;
  readonly base: number | undefined;
  readonly index: number | undefined;
  readonly scale: number;
  readonly displacement: number;
}

/** A `target` is the address that a jump or call leads to. `value` is unsigned. */
export interface Constant {
  readonly kind: 'immediate' | 'target';
  readonly value: number;
}

/** The most bytes that one instruction takes: opcode, ModR/M, SIB, displacement and immediate. */
export const longestInstruction = 11;

const byEncoding = new Map(opcodes.map((entry) => [entry.bytes.reduce((sum, byte) => (sum << 8) | byte), entry]));

/** The instruction that `bytes` start with, if they hold the whole of one that SubX has. It lies at `address`. */
export function decode(bytes: ArrayLike<number>, address: number): Instruction | undefined {
  const reader = new Reader(bytes);
  const opcode = readOpcode(reader);
  if (!opcode) return undefined;
  const modrm = hasModrm(opcode) ? reader.byte() : 0;
  const form = opcode.forms.find(({ subop }) => subop === undefined || subop === middleBits(modrm));
  if (!form || (form.operands.includes('m') && isDirect(modrm))) return undefined;
  // Intel's order of operands is also the order of their bytes.
  const operands = form.operands.map((kind) => readOperand(kind, modrm, reader, address));
  return reader.position <= bytes.length ? { address, length: reader.position, opcode, form, operands } : undefined;
}

export function nextAddress(instruction: Instruction): number {
  return (instruction.address + instruction.length) >>> 0;
}

function readOpcode(reader: Reader): Opcode | undefined {
  let encoding = reader.byte();
  if (encoding === 0xf3) encoding = (encoding << 8) | reader.byte();
  if ((encoding & 0xff) === 0x0f) encoding = (encoding << 8) | reader.byte();
  return byEncoding.get(encoding);
}

function readOperand(kind: OperandKind, modrm: number, reader: Reader, address: number): Operand {
  switch (kind) {
    case 'rm32':
    case 'm':
      return readAddressingMode('word', modrm, reader);
    case 'rm8':
      return readAddressingMode('byte', modrm, reader);
    case 'xm32':
      return readAddressingMode('float', modrm, reader);
    case 'r32':
      return register('word', middleBits(modrm));
    case 'r8':
      return register('byte', middleBits(modrm));
    case 'x32':
      return register('float', middleBits(modrm));
    case 'cl':
      return register('byte', ECX);
    case 'imm8':
      return { kind: 'immediate', value: reader.byte() };
    case 'imm32':
      return { kind: 'immediate', value: reader.word() >>> 0 };
    case 'disp8':
    case 'disp32': {
      const distance = kind === 'disp8' ? reader.signedByte() : reader.word();
      return { kind: 'target', value: (address + reader.position + distance) >>> 0 };
    }
    default:
      return register('word', registers.indexOf(kind));
  }
}

/** Two registers are escapes: `esp` means "a SIB byte follows" or "no index", and `ebp` with mod 0 means "no base". */
function readAddressingMode(width: Width, modrm: number, reader: Reader): Operand {
  if (isDirect(modrm)) return register(width, modrm & 7);
  const mod = modrm >> 6;
  const sib = (modrm & 7) === ESP ? reader.byte() : (ESP << 3) | (modrm & 7);
  const base = mod === 0 && (sib & 7) === EBP ? undefined : sib & 7;
  const index = middleBits(sib) === ESP ? undefined : middleBits(sib);
  const displacement = mod === 1 ? reader.signedByte() : mod === 2 || base === undefined ? reader.word() : 0;
  return { kind: 'memory', width, base, index, scale: index === undefined ? 0 : sib >> 6, displacement };
}

function register(width: Width, number: number): RegisterOperand {
  return { kind: 'register', width, number };
}

function isDirect(modrm: number): boolean {
  return modrm >> 6 === 3;
}

function middleBits(byte: number): number {
  return (byte >> 3) & 7;
}

/** Reads zeroes past the end, so that the caller need check the length only once. */
class Reader {
  position = 0;

  constructor(private readonly bytes: ArrayLike<number>) {}

  byte(): number {
    return this.bytes[this.position++] ?? 0;
  }

  signedByte(): number {
    return (this.byte() << 24) >> 24;
  }

  word(): number {
    return this.byte() | (this.byte() << 8) | (this.byte() << 16) | (this.byte() << 24);
  }
}
