import type { RecipeId } from '../program/operand';
import type { Instruction } from '../program/recipe';
import type { Type } from '../program/type';
import type { Form, RecipeForm, Site } from '../syntax/tree';

/** What a name stands for. It is plain data with no place in it, so it outlives edits; compare with `sameSymbol`. */
export interface MuSymbol {
  readonly kind: SymbolKind;
  readonly name: string;
  /**
   * What tells it from others of that name. For a variable, a label or a recipe: the `RecipeId` of the recipe. For a
   * field or a variant: its container's name. For a type ingredient: either. Otherwise empty.
   */
  readonly owner: string;
}

export type SymbolKind =
  | 'variable'
  | 'recipe'
  | 'primitive'
  | 'container'
  | 'abbreviation'
  | 'built-in-type'
  | 'type-ingredient'
  | 'field'
  | 'variant'
  | 'label'
  | 'waypoint';

/** One use of a name. Its site is the name alone, without `*`, type or properties. */
export interface Occurrence {
  readonly site: Site;
  readonly symbol: MuSymbol;
  /** A variable is defined in the header or where it is first written, and a waypoint where it stands in a body. */
  readonly role: 'definition' | 'read' | 'write';
  /**
   * A variable's type before lookups; a field's; the type that a type name starts; the header of the recipe called,
   * with its type arguments filled in. A type ingredient is an `unknown` type named `_elem`.
   */
  readonly type?: Type;
  /** For a use of a field or a variant: its container, with the type arguments that it has there. */
  readonly container?: Type;
  /** For a call of a generic recipe. */
  readonly typeArguments?: ReadonlyMap<string, Type>;
}

/** One overload, as it is declared. */
export interface Overload {
  readonly id: RecipeId;
  readonly form: RecipeForm;
  readonly ingredients: readonly Type[];
  readonly products: readonly Type[];
}

/**
 * What each name resolved to. Sites become places through `Program.locate`. A generic recipe is seen as written, and
 * a fragment as part of each recipe that it is tangled into, so one site may have several occurrences.
 */
export interface SymbolIndex {
  /** In order of place. Any form of the program or its library. */
  occurrencesIn(form: Form): readonly Occurrence[];
  /** Several for a container that is extended, or a waypoint; none for a primitive or a built-in type. */
  definitions(symbol: MuSymbol): readonly Site[];
  /** All in the program's own files, definitions too. */
  references(symbol: MuSymbol): readonly Occurrence[];
  /** Each variable that the statements of this recipe, scenario or fragment can see, at its definition. */
  variablesIn(form: Form): readonly Occurrence[];
  /** The jump targets of this recipe, scenario or fragment, at their definitions. */
  labelsIn(form: Form): readonly Occurrence[];
  /** What the statement that holds `site` was lowered to, with typed operands. */
  instructionsAt(site: Site): readonly Instruction[];
  /** The names in the program and its library. */
  names(kind: 'recipe' | 'container' | 'abbreviation' | 'built-in-type' | 'waypoint'): readonly string[];
  overloads(name: string): readonly Overload[];
  /** The container, abbreviation or built-in scalar of that name; a generic one with its type ingredients unfilled. */
  typeNamed(name: string): Type | undefined;
  inLibrary(form: Form): boolean;
}

export function sameSymbol(a: MuSymbol, b: MuSymbol): boolean {
  return a.name === b.name && a.kind === b.kind && a.owner === b.owner;
}
