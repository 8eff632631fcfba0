import type { Problem } from '../syntax/problem';
import { type Argument, argumentBits, type ArgumentType, type Target } from './argument';
import { CALL } from './call';
import type { Instruction } from './instruction';

/** What one line translates to, wherever it stands. */
export interface Encoding {
  /** With zeroes where each reference goes. */
  readonly bytes: readonly number[];
  readonly references: readonly Reference[];
  readonly problems: readonly Problem[];
}

/** A hole in a line's bytes, which the address of its target fills. */
export interface Reference {
  readonly target: Target;
  readonly offset: number;
  readonly size: number;
  /** For a jump or a call, the offset that the distance counts from: the end of its instruction. */
  readonly relativeTo: number | undefined;
}

export interface Draft extends Encoding {
  readonly bytes: number[];
  readonly references: Reference[];
  readonly problems: Problem[];
}

const JUMP = 0xe9;

/** The arguments that share the ModR/M byte, and those that share the SIB byte, each with its lowest bit. */
const BITFIELDS: readonly Partial<Record<ArgumentType, number>>[] = [
  { mod: 6, subop: 3, r32: 3, x32: 3, rm32: 0, xm32: 0 },
  { scale: 6, index: 3, base: 0 },
];

/** Arguments may be written in any order. Their bytes come in the processor's. */
export function addInstruction(draft: Draft, { opcode, args }: Instruction): void {
  draft.bytes.push(...opcode);
  for (const shifts of BITFIELDS) addBitfields(draft, args, shifts);
  const displacements = args.filter(({ type }) => type.startsWith('disp'));
  const immediates = args.filter(({ type }) => type.startsWith('imm'));
  const end = [...displacements, ...immediates].reduce((at, { type }) => at + sizeOf(type), draft.bytes.length);
  for (const { type, value } of displacements) {
    addValue(draft, value, sizeOf(type), type !== 'disp32' || isFarJumpOrCall(opcode) ? end : undefined);
  }
  for (const { type, value } of immediates) addValue(draft, value, sizeOf(type));
}

function addBitfields(draft: Draft, args: readonly Argument[], shifts: (typeof BITFIELDS)[number]): void {
  let byte: number | undefined;
  for (const { type, value } of args) {
    const shift = shifts[type];
    if (shift === undefined) continue;
    const mask = ((1 << argumentBits[type]) - 1) << shift;
    byte = ((byte ?? 0) & ~mask) | (typeof value === 'number' ? (value << shift) & mask : 0);
  }
  if (byte !== undefined) draft.bytes.push(byte);
}

/** Adds a number, least significant byte first, or leaves room for an address. */
export function addValue(draft: Draft, value: number | Target, size: number, relativeTo?: number): void {
  if (typeof value !== 'number') draft.references.push({ target: value, offset: draft.bytes.length, size, relativeTo });
  for (let i = 0; i < size; i++) draft.bytes.push(typeof value === 'number' ? (value >> (8 * i)) & 0xff : 0);
}

export function sizeOf(type: ArgumentType): number {
  return Math.ceil(argumentBits[type] / 8);
}

function isFarJumpOrCall([first, second]: readonly number[]): boolean {
  return first === CALL || first === JUMP || (first === 0x0f && second >> 4 === 8);
}
