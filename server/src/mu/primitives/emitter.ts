import type { PointerShape } from '../program/edition';
import type { Operand } from '../program/operand';
import type { Instruction } from '../program/recipe';
import type { AddressType, Type } from '../program/type';
import type { Fault } from './fault';
import type { Action, Runtime } from './runtime';

/**
 * A JavaScript expression. It is built from numbers, operators and what an `Emitter` gives, and never from a
 * program's names or texts, which reach the code through `constant`.
 */
export type Js = string;

/** A value that has been read: an expression for each location, or for a large one, an expression for an array. */
export type Data = readonly Js[] | { readonly list: Js };

/** Writes the code of one instruction. Each method appends to that code, so the order of calls is the order of effects. */
export interface Emitter {
  /** An ingredient as one number. For an address, that is where it points. */
  scalar(operand: Operand): Js;
  read(operand: Operand): Data;
  /** Where an operand is, after its lookups. `blame` is what upstream goes on to say if one of them meets 0. */
  locate(operand: Operand, blame?: string): Js;
  /** A location that was worked out from the program's data, checked as `Locations.within` does. */
  within(location: Js): Js;
  load(location: Js, type: Type): Data;
  /** Stores with refcounts kept right, as `write` does. */
  store(location: Js, type: Type, data: Data): void;
  write(product: Operand, data: Data): void;
  /** Gives the instruction's products. It need not have asked for them all. */
  produce(...products: (Js | Data)[]): void;
  /** A new block's address. It must come before any other effect, since the instruction may have to start again. */
  allocate(type: AddressType, length?: Js): Js;
  /** Frees a block as `Blocks.abandon` does. */
  abandon(block: Js, type: AddressType): void;
  /** The shape of what `new` gives in this edition. */
  readonly pointer: PointerShape;
  /** The locations of an address that points at a block just allocated. */
  pointerTo(block: Js, type: AddressType): Data;

  /** Works out an expression now, and gives a name for the result. */
  bind(expression: Js): Js;
  constant(value: unknown): Js;
  /** An expression that calls `helper`. */
  apply(helper: (...args: never[]) => unknown, ...args: Js[]): Js;
  /** An expression that calls `helper` with the runtime first. It may throw a `Fault`, but must not allocate. */
  invoke(helper: (runtime: Runtime, ...args: never[]) => unknown, ...args: Js[]): Js;
  run(statement: Js): void;
  when(condition: Js, then: () => void, otherwise?: () => void): void;
  failIf(condition: Js, fault: (...values: number[]) => Fault, ...values: Js[]): void;
  /** Adds a line under `label` to a trace that has the machine's own working. */
  note(label: string, text: (...values: number[]) => string, ...values: Js[]): void;

  /** The index of the next ingredient of this call. It may be assigned. */
  readonly cursor: Js;
  readonly ingredientCount: Js;
  /** As much of it as `product` holds; zeros if there is none. */
  ingredient(index: Js, product: Operand): Data;
  /** An expression for the `Operand` that the caller passed. */
  ingredientOperand(index: Js): Js;
  /** The mark of this call, for continuations. It may be assigned. */
  readonly mark: Js;

  /** Each of these ends the instruction. */
  jump(stepsToSkip: number): void;
  call(recipe: Operand, ingredients: readonly Operand[]): void;
  return(products: readonly Operand[]): void;
  perform(action: Action): void;
  /** For after `Routines.wait` and `Routines.yield`. */
  endSlice(): void;
}

export type Emit = (emitter: Emitter, instruction: Instruction) => void;

/** One location of a value that is known to be small. */
export function cellOf(data: Data, index: number): Js {
  return 'list' in data ? `${data.list}[${index}]` : data[index];
}

export function listOf(data: Data): Js {
  return 'list' in data ? data.list : `[${data.join(', ')}]`;
}

/** Mu's booleans are the numbers 1 and 0. */
export function truth(condition: Js): Js {
  return `(${condition} ? 1 : 0)`;
}
