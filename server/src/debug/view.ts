import type { Place } from '../source/span';

// What a stopped target shows. These objects are dropped as soon as it moves, so they may read it lazily.

export interface Thread {
  /** Above 0, and never reused. */
  readonly id: number;
  readonly name: string;
}

export interface Frame {
  readonly name: string;
  readonly place: Place | undefined;
  readonly inLibrary: boolean;
  /** Where the target can disassemble. */
  readonly instructionAddress?: number;
  scopes(): readonly Scope[];
  /** Has no effect on the program. Throws a `DebugError` for a bad expression. */
  evaluate(expression: string): Value;
}

export interface Scope {
  readonly name: string;
  readonly role?: 'locals' | 'arguments' | 'registers';
  /** An editor leaves it folded until asked. */
  readonly expensive?: true;
  readonly children: Children;
}

export interface Value {
  readonly text: string;
  readonly type?: string;
  readonly children?: Children;
  /** An expression that gives it. */
  readonly expression?: string;
  /** Where it is kept, which is what a data breakpoint on it watches. */
  readonly storage?: Storage;
  /** The byte at which a memory viewer opens. */
  readonly memoryAddress?: number;
  /** Checks `text` and gives the change without making it. Throws a `DebugError` if it does not fit. */
  readonly assign?: (text: string) => Edit;
  /** Lets an editor's menus tell one kind of value from another. */
  readonly menu?: string;
}

export interface Variable extends Value {
  readonly name: string;
}

export interface Children {
  /** Children with the same identity get the same reference, which is how a viewer sees sharing and cycles. */
  readonly identity?: string;
  readonly named?: () => readonly Variable[];
  /** Shown in pages, after the named ones. */
  readonly indexed?: { readonly count: number; at(index: number): Variable };
}

export interface ByteRange {
  readonly address: number;
  readonly count: number;
}

export interface Storage extends ByteRange {
  /** Tells this use of the bytes from earlier and later ones, as when a call's variables reuse those of another. */
  readonly lifetime?: number;
}

/** A change that the user makes to the machine. It is made again whenever a replay passes its moment. */
export type Edit = () => void;
