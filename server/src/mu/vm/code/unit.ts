import type { Js } from '../../primitives/emitter';
import type { RecipeId } from '../../program/operand';
import type { Program } from '../../program/program';
import type { Recipe } from '../../program/recipe';
import type { Code } from '../frame';
import type { Blocks } from './blocks';
import type { Flavour } from './flavour';
import type { Source } from './source';

/** How a call finds its callee. `code` is undefined until the first call, and again whenever the program changes. */
export interface Link {
  code: Code | undefined;
  resolve(): Code;
}

/** What the code of one recipe needs to know of the others. */
export interface Linkage {
  readonly program: Program;
  linkTo(id: RecipeId): Link;
  /** The number that stands for a recipe in memory. */
  ordinalOf(id: RecipeId): number;
}

/**
 * One recipe being turned into a function of `(f, n, pc)`: its frame, its fuel and its step. In that function `s` is
 * the location of slot 0 of the default space, or 0 while there is none.
 */
export interface Unit {
  readonly recipe: Recipe;
  readonly source: Source;
  readonly flavour: Flavour;
  readonly linkage: Linkage;
  readonly blocks: Blocks;
  /** How many of the steps after this one have been paid for already. */
  paidAhead(pc: number): number;
  /** Every space that it makes is sure to have this many slots, so those need no check. */
  readonly sureSlots: number;
}

export function slotZeroOf(space: Js, header: number): Js {
  return `${space} === 0 ? 0 : ${space} + ${header + 1}`;
}
