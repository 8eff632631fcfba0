import type { Access } from '../memory';
import type { Trap } from './runtime';

/** JavaScript source. It holds only numbers and names of ours. */
export type Code = string;

/** A piece of memory whose address is in the variable `name`. */
export interface Cell {
  readonly name: string;
  readonly size: 1 | 4;
}

/** All that differs between the two ways of running an instruction. Its meaning is in neither: see `meanings`. */
export interface Flavour {
  /** The instruction's own numbers. `constant` is its immediate, or the target of its jump. */
  readonly numbers: Readonly<Record<'here' | 'next' | 'displacement' | 'constant', Code>>;
  /** Comes before the instruction changes anything, and makes sure that `load` and `store` can go ahead. */
  prepare(cell: Cell, access: Access): Code;
  load(cell: Cell): Code;
  store(cell: Cell, value: Code): Code;
  /** Abandons the instruction, which cannot complete. */
  trap(reason: Trap): Code;
  /** Leaves the instruction to the machine, which plays the part of the system. */
  interrupt(): Code;
  /** Goes on at an address. */
  jump(target: Code): Code;
}
