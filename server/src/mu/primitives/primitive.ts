import type { EditionYear } from '../program/edition';
import type { Instruction } from '../program/recipe';
import type { Emit } from './emitter';
import type { Problem } from './problem';
import type { Action } from './runtime';

/** One requirement on the use of a primitive. It may assume that the rules before it hold. */
export type Rule = (instruction: Instruction) => Problem | undefined;

interface Definition {
  /** Plain text, with code in backticks. */
  readonly doc: string;
  /** A few lines of Mu. */
  readonly example?: string;
  readonly synonyms?: readonly string[];
  /** Where it exists; without this, in every edition. */
  readonly editions?: readonly EditionYear[];
  /** Its text literals stay literals, where other calls get a new text in their place. */
  readonly takesLiteralText?: true;
  /** Not for programs to use, so not offered or documented. */
  readonly internal?: true;
  readonly rules?: readonly Rule[];
  /** What it does is one of these two: code of its own, or a function. Sugar that the checker lowers has neither. */
  readonly emit?: Emit;
  readonly run?: Action;
}

export interface Primitive extends Definition {
  readonly name: string;
  /** Its line in the manual: `root:num <- square-root n:num`. `...` stands for more of the same. */
  readonly usage: string;
  readonly ingredients: readonly string[];
  readonly products: readonly string[];
}

export function primitive(usage: string, definition: Definition): Primitive {
  const words = usage.split(/,? /);
  const arrow = words.indexOf('<-');
  const [name, ...ingredients] = words.slice(arrow + 1);
  return { ...definition, name, usage, ingredients, products: words.slice(0, Math.max(arrow, 0)) };
}

/** The first rule of that edition that `instruction` breaks. */
export function checkPrimitive(
  { rules = [] }: Primitive,
  instruction: Instruction,
  year: EditionYear,
): Problem | undefined {
  for (const rule of rules) {
    const problem = rule(instruction);
    if (problem && year >= (problem.since ?? year)) return problem;
  }
  return undefined;
}
