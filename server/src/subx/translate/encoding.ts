import { isError, type Problem } from '../syntax/problem';
import { type Argument, fieldOf, type Target } from './argument';
import { CALL } from './call';
import type { Instruction } from './instruction';
import { writeNumber } from './values';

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

/** A line with more problems than this is not SubX, and keeping them all would only exhaust memory. */
const MAX_PROBLEMS = 4;

export const NOTHING: Encoding = { bytes: [], references: [], problems: [] };

/** A growing array has room to spare, and a program keeps tens of thousands of these. */
export function finished({ bytes, references, problems }: Draft): Encoding {
  return {
    bytes: bytes.slice(),
    references: references.length > 0 ? references.slice() : NOTHING.references,
    problems: problems.length > 0 ? mostSevere(problems) : NOTHING.problems,
  };
}

function mostSevere(problems: readonly Problem[]): Problem[] {
  return [...problems.filter(isError), ...problems.filter((problem) => !isError(problem))].slice(0, MAX_PROBLEMS);
}

const JUMP = 0xe9;

/** Arguments may be written in any order. Their bytes come in the processor's. */
export function addInstruction(draft: Draft, { opcode, args }: Instruction): void {
  let modrm: number | undefined;
  let sib: number | undefined;
  let valuesSize = 0;
  for (const argument of args) {
    const { part, bits } = fieldOf(argument.type);
    if (part === 'modrm') modrm = withBits(modrm, argument);
    else if (part === 'sib') sib = withBits(sib, argument);
    else valuesSize += bits / 8;
  }
  for (const byte of opcode) draft.bytes.push(byte);
  if (modrm !== undefined) draft.bytes.push(modrm);
  if (sib !== undefined) draft.bytes.push(sib);
  const end = draft.bytes.length + valuesSize;
  for (const { type, value } of args) {
    const field = fieldOf(type);
    if (field.part !== 'displacement') continue;
    addValue(draft, value, field.bits / 8, field.bits < 32 || isFarJumpOrCall(opcode) ? end : undefined);
  }
  for (const { type, value } of args) {
    const field = fieldOf(type);
    if (field.part === 'immediate') addValue(draft, value, field.bits / 8);
  }
}

function withBits(byte: number | undefined, { type, value }: Argument): number {
  const field = fieldOf(type);
  const mask = ((1 << field.bits) - 1) << field.shift;
  return ((byte ?? 0) & ~mask) | (typeof value === 'number' ? (value << field.shift) & mask : 0);
}

/** Adds a number, least significant byte first, or leaves room for an address. */
export function addValue(draft: Draft, value: number | Target, size: number, relativeTo?: number): void {
  if (typeof value !== 'number') draft.references.push({ target: value, offset: draft.bytes.length, size, relativeTo });
  writeNumber(draft.bytes, draft.bytes.length, typeof value === 'number' ? value : 0, size);
}

function isFarJumpOrCall(opcode: readonly number[]): boolean {
  return opcode[0] === CALL || opcode[0] === JUMP || (opcode[0] === 0x0f && opcode[1] >> 4 === 8);
}
