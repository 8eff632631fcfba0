import type { PointerShape } from '../../mu/program/edition';
import type { Program } from '../../mu/program/program';
import type { Recipe } from '../../mu/program/recipe';
import type { Type } from '../../mu/program/type';
import type { Place } from '../../source/span';

// A stopped Mu machine, as the Variables view, expressions and the memory inspector read it. Nothing here changes it.

export interface Subject {
  readonly program: Program;
  /** How many steps have run. Going back makes it smaller. */
  readonly time: number;
  readonly heap: Heap;
  /** The routines that have not finished. A routine's id is its thread's. */
  routines(): readonly RoutineView[];
  /** The locations that the program has used by number or with `/raw`, and a scenario's fakes, in order. */
  numbered(): readonly NamedSlot[];
  /** Calls that no routine has, but that a continuation can bring back. */
  capturedCalls(): readonly CallView[];
}

export interface RoutineView {
  readonly id: number;
  /** Innermost first. */
  readonly calls: readonly CallView[];
}

export interface CallView {
  readonly recipe: Recipe;
  /** The address of its default space, or 0 if it has none. */
  readonly space: number;
  /** What it was called with. These values are kept beside memory. */
  ingredients(): readonly Held[];
}

/** A value in memory. */
export interface Slot {
  readonly location: number;
  readonly type: Type;
}

export interface NamedSlot extends Slot {
  readonly name: string;
}

/** A value outside memory, such as an ingredient or a literal. */
export interface Held {
  readonly cells: readonly number[];
  readonly type: Type;
}

export type Datum = Slot | Held;

export interface Heap {
  /** All of memory. Every location past its end holds 0. */
  readonly cells: Float64Array;
  /** Every block ever allocated, live or freed, counts once. */
  readonly blockCount: number;
  /** In the order of their first allocation, which within one routine is that of their addresses. */
  block(index: number): Block;
  readonly liveCount: number;
  /** Of the blocks that have not been freed, in rising order. */
  liveAddresses(): ArrayLike<number>;
  blockContaining(location: number): Block | undefined;
  /** What happened at an address, oldest first and across reuse. In a long run only the latest events are known. */
  history(address: number): readonly BlockEvent[];
  /** Those that are not empty, by routine and then by size. */
  freeLists(): readonly FreeList[];
}

export interface Block {
  readonly address: number;
  /** With its header. */
  readonly size: number;
  /** Of its payload. A freed block keeps the type that it had. */
  readonly type: Type;
  readonly pointer: PointerShape;
  /** For a space: the recipe whose variables it holds. */
  readonly spaceOf: Recipe | undefined;
  /** Which allocation of the run made it, from 1. This tells a block from a later one at its address. */
  readonly serial: number;
  readonly allocated: Origin;
  /** Undefined while it is live. */
  readonly freed: Origin | undefined;
}

/** The instruction that did something; for the library's work, the program's own call that led to it. */
export interface Origin {
  readonly recipe: Recipe;
  readonly place: Place;
}

export interface BlockEvent extends Origin {
  readonly kind: 'allocated' | 'count' | 'freed';
  /** The refcount afterwards. */
  readonly count: number;
}

export interface FreeList {
  /** Undefined in an edition whose routines share their lists. */
  readonly routine: number | undefined;
  readonly size: number;
  /** The addresses in chain order. It follows memory on each call, and ends where a damaged chain would repeat. */
  chain(): readonly number[];
}

/** The changes that a user can make. They are made only inside an `Edit`, so that a replay makes them again. */
export interface Writer {
  /** Stores a value as an instruction would, counting the addresses in it and letting go of those that it replaces. */
  store(slot: Slot, cells: readonly number[]): void;
  overwrite(location: number, cells: Float64Array): void;
  /** Gives the cells of an address of a new text. */
  newText(text: string): readonly number[];
}
