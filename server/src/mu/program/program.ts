import type { Place } from '../../source/span';
import type { Site } from '../syntax/tree';
import type { Edition } from './edition';
import type { RecipeId } from './operand';
import type { Recipe } from './recipe';
import type { ContainerType } from './type';

/** What a machine needs of a checked program. It never changes; recipes may be checked on first request. */
export interface Program {
  readonly edition: Edition;
  has(id: RecipeId): boolean;
  recipe(id: RecipeId): Recipe;
  /** The first overload of that name. */
  recipeNamed(name: string): Recipe | undefined;
  /** A container that takes no type ingredients, such as `screen`. */
  container(name: string): ContainerType | undefined;
  locate(site: Site): Place;
  /** False for a site in text that a running program has loaded. */
  hasFileFor(site: Site): boolean;
  /**
   * This program with more text loaded, as `reload` and `run-sandboxed` do it: a recipe may be redefined and keeps its
   * id, `main` may not, and a container from an earlier extension may be defined afresh.
   */
  extend(text: string): Extension;
}

export interface Extension {
  readonly program: Program;
  /** Every line that upstream would trace under `error` for the new text, follow-on messages too. */
  readonly errors: readonly string[];
}
