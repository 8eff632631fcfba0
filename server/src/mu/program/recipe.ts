import type { Site } from '../syntax/tree';
import type { Operand, RecipeId, Variable } from './operand';

/** A recipe ready to run: fragments tangled in, types filled in, names placed and sugar lowered. */
export interface Recipe {
  readonly id: RecipeId;
  /** As messages and traces have it: `append_2`, `scenario_adds-up`. */
  readonly name: string;
  /** As the user wrote it. */
  readonly writtenName: string;
  /** What upstream puts before a message about it: `main: `, `adds-up: `, or nothing in a sandbox. */
  readonly messagePrefix: string;
  readonly site: Site;
  readonly inLibrary: boolean;
  /** From its header. */
  readonly ingredients: readonly Operand[];
  readonly products: readonly Operand[];
  /** Labels are kept: they count towards offsets and time slices. A recipe with a header ends in a `return`. */
  readonly steps: readonly Step[];
  /** The named variables of its own space in slot order, each without lookups; compiler temporaries too. */
  readonly variables: readonly Variable[];
  /** `number-of-locals`: the slots that its names take, with the one that chains spaces. */
  readonly spaceSize: number;
  /** The recipe whose space its slot 0 holds. */
  readonly surrounding: RecipeId | undefined;
  /** A recipe with an error is never run. */
  readonly hasErrors: boolean;
}

export type Step = Label | Instruction;

export interface Label {
  readonly kind: 'label';
  readonly text: string;
  readonly site: Site;
}

export interface Instruction {
  readonly kind: 'instruction';
  /** A primitive's name as written or lowered to (`reply`, `jump-if`), or the `name` of the recipe called. */
  readonly name: string;
  /** Undefined for a primitive. */
  readonly callee: RecipeId | undefined;
  readonly ingredients: readonly Operand[];
  readonly products: readonly Operand[];
  /** Upstream's "original string", which messages quote. */
  readonly text: string;
  /** The statement that it came from; the closing bracket for the `return` added at the end. */
  readonly site: Site;
}
