import type { TraceLine } from '../primitives/runtime';
import type { Variable } from '../program/operand';
import type { Recipe } from '../program/recipe';
import type { AddressType } from '../program/type';
import type { Frame } from './frame';

export interface Allocation {
  readonly address: number;
  /** With its header. */
  readonly size: number;
  /** Of the addresses that will point at it. */
  readonly type: AddressType;
  readonly length: number | undefined;
  /** For a space: the recipe whose variables it will hold. */
  readonly spaceOf: Recipe | undefined;
  /** It comes from a free list. */
  readonly reused: boolean;
}

/** Hears what a machine does. A machine with no observer runs code that has none of these calls in it. */
export interface Observer {
  /** Whether to pause before the step at `frame.pc`. It is not asked about the first step of a run. */
  pausesAt?(frame: Frame): boolean;
  /** The step at `frame.pc`, a label or an instruction, is about to run. */
  stepping?(frame: Frame): void;
  /** The instruction at `frame.pc` is about to store the products of its call. */
  receiving?(frame: Frame): void;
  reading?(location: number, value: number): void;
  /** Memory still has the old value. */
  writing?(location: number, value: number): void;
  /** The program has followed an address that is not 0. */
  lookedUp?(address: number, type: AddressType): void;
  allocated?(allocation: Allocation): void;
  counted?(address: number, from: number, to: number): void;
  /** A space is being freed, and lets go of what this variable holds. */
  reclaiming?(variable: Variable): void;
  /** The block is about to be zeroed and put on a free list. */
  freeing?(address: number, size: number): void;
  traced?(line: TraceLine): void;
}

/** One observer that tells each of these in turn. */
export function allOf(observers: readonly Observer[]): Observer | undefined {
  if (observers.length <= 1) return observers.at(0);
  return {
    pausesAt: (frame) => observers.some((each) => each.pausesAt?.(frame)),
    stepping: (frame) => observers.forEach((each) => each.stepping?.(frame)),
    receiving: (frame) => observers.forEach((each) => each.receiving?.(frame)),
    reading: (location, value) => observers.forEach((each) => each.reading?.(location, value)),
    writing: (location, value) => observers.forEach((each) => each.writing?.(location, value)),
    lookedUp: (address, type) => observers.forEach((each) => each.lookedUp?.(address, type)),
    allocated: (allocation) => observers.forEach((each) => each.allocated?.(allocation)),
    counted: (address, from, to) => observers.forEach((each) => each.counted?.(address, from, to)),
    reclaiming: (variable) => observers.forEach((each) => each.reclaiming?.(variable)),
    freeing: (address, size) => observers.forEach((each) => each.freeing?.(address, size)),
    traced: (line) => observers.forEach((each) => each.traced?.(line)),
  };
}
