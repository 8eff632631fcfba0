import type { Operand, RecipeId } from '../program/operand';
import type { Program } from '../program/program';
import type { Instruction, Recipe } from '../program/recipe';
import type { AddressType } from '../program/type';
import type { Host, Pending } from './host';

/** An operand with the locations that it stood for when it was read. */
export interface Value {
  readonly operand: Operand;
  readonly data: readonly number[];
}

export type Product = number | boolean | readonly number[];

/** The outcome of a primitive that has started a call. */
export const entered = Symbol('entered');
/** The outcome of a primitive that has given products to an instruction of another call. */
export const transferred = Symbol('transferred');

/** What a primitive does, for the many that need not be fast. With `pending` it must have had no effect. */
export type Action = (
  runtime: Runtime,
  ingredients: readonly Value[],
  instruction: Instruction,
) => readonly Product[] | Pending | typeof entered | typeof transferred | undefined;

/** The machine, as a primitive sees it. */
export interface Runtime {
  /** `reload` replaces it. */
  program: Program;
  readonly host: Host;
  readonly memory: Locations;
  readonly heap: Blocks;
  readonly trace: Tracing;
  readonly calls: Calls;
  readonly routines: Routines;
  readonly registers: Registers;
}

export interface Locations {
  /** For looking on behalf of someone other than the program. No observer sees it. */
  readonly cells: Float64Array;
  /** Every location from here up is unused. */
  readonly reach: number;
  read(location: number): number;
  readAll(start: number, size: number): number[];
  write(location: number, value: number): void;
  writeAll(start: number, data: readonly number[]): void;
  /** A location that was worked out from the program's data, made whole. It is a fault if it is outside memory. */
  within(location: number): number;
  /** Where the payload of a block starts. It is a fault if the block is outside memory. */
  payloadOf(address: number, type: AddressType): number;
}

export interface Blocks {
  /** A zeroed block that nothing points at yet. An array gets its `length`; `spare` locations follow the payload. */
  allocate(type: AddressType, length?: number, spare?: number): number;
  /** Adds one to a block's refcount. */
  retain(address: number): void;
  retainContinuation(id: number): void;
  /** Frees a block whatever points at it, and leaves alone what it points at. */
  abandon(address: number, type: AddressType): void;
}

export interface TraceLine {
  readonly depth: number;
  readonly label: string;
  readonly text: string;
}

/** The depth of `stash`. Errors are at 0, and the machine's own lines are deeper than 100. */
export const APP_DEPTH = 2;

export interface Tracing {
  /** Deeper lines are dropped. */
  deepest: number;
  lines(): readonly TraceLine[];
  add(depth: number, label: string, text: string): void;
  /** Adds a line about the machine's own working, if the trace is to have those. */
  note(label: string, text: string): void;
  clear(): void;
  /** As the file `last_run` has it; with a label, only those lines. */
  format(label?: string): string;
  /** Sets this trace aside for an empty one that collects to `APP_DEPTH`, until `leaveSandbox`. */
  enterSandbox(): void;
  leaveSandbox(): void;
}

export interface Call {
  readonly recipe: Recipe;
  /** The index of the step that it is at. */
  readonly pc: number;
}

/** The call stack of the current routine. */
export interface Calls {
  /** Innermost first. */
  stack(): readonly Call[];
  /** Calls a recipe, whose products become those of the current instruction. */
  enter(recipe: RecipeId, ingredients: readonly Value[]): typeof entered;
  /** Cuts the stack back to the innermost call with `mark`, which gets a continuation for the rest, then `values`. */
  capture(mark: number, values: readonly Value[]): typeof transferred;
  /** Puts a continuation's calls back on the stack, and gives `values` to the instruction that captured them. */
  resume(continuation: Value, values: readonly Value[]): typeof transferred;
}

/** In the order of the numbers that `routine-state` gives. */
export const routineStates = ['running', 'completed', 'discontinued', 'waiting'] as const;
export type RoutineState = (typeof routineStates)[number];

export type Wait =
  | { readonly kind: 'reset'; readonly location: number }
  | { readonly kind: 'change'; readonly location: number; readonly value: number }
  | { readonly kind: 'end' | 'block'; readonly routine: number };

export interface RoutineStatus {
  /** From 1, in the order that routines start. */
  readonly id: number;
  /** The id of the routine that started it, or 0. */
  readonly parent: number;
  readonly state: RoutineState;
  /** Up to the end of its last time slice. */
  readonly instructionsRun: number;
  /** How many more instructions it may run; negative for no limit. */
  limit: number;
  /** Its own word that it has nothing to do. */
  blocked: boolean;
}

export interface Routines {
  readonly all: readonly RoutineStatus[];
  readonly current: RoutineStatus;
  /** `recipe` is a recipe as memory holds it. `prepare` runs once the routine has its share of memory. */
  start(recipe: number, prepare: () => readonly Value[]): RoutineStatus;
  stop(id: number): void;
  restart(id: number): void;
  /** These two end the current routine's time slice, once this instruction is done. */
  wait(wait: Wait): void;
  yield(): void;
}

/** What primitives remember from one instruction to the next. It holds only what a shallow copy preserves. */
export interface Registers {
  readonly inScenario: boolean;
  readonly savesTrace: boolean;
  /** An error then ends only its routine. */
  errorsHidden: boolean;
  /** Set by `$exit`, and by `main`'s product. */
  exitStatus: number;
  /** Undefined unless the real console is open. */
  cursor: { readonly row: number; readonly column: number } | undefined;
  /** The location that `$bar` prints. */
  watched: number | undefined;
  /** While a sandbox runs, the program to go back to. */
  outsideSandbox: Program | undefined;
  /** What the latest instruction of a sandbox yielded. */
  recentProducts: string;
}
