import type { Reagent, Site } from '../syntax/tree';
import type { RecipeType, Type } from './type';

/** Names one overload or one instantiation of a recipe, and stays the same across edits and `reload`. */
export type RecipeId = string;

/** A reagent with its meaning worked out. */
export type Operand = Variable | Dummy | Literal;
export type Literal = NumberLiteral | TextLiteral | TypeLiteral | RecipeLiteral;

interface OperandBase {
  /** Without its `*`, type and properties. For a text literal, the text. */
  readonly name: string;
  /** As written, for messages. */
  readonly text: string;
  /** Of the value read or written, so after any lookups. A number literal is a `number`, and `null` an address. */
  readonly type: Type;
  /** The keys of its properties, `lookup` among them. */
  readonly properties: readonly string[];
  readonly site: Site;
  /** Undefined for one that the checker adds. */
  readonly reagent?: Reagent;
}

export interface Variable extends OperandBase {
  readonly kind: 'variable';
  /** Before any lookups. */
  readonly declared: Type;
  readonly lookups: number;
  readonly home: Home;
  /** For a space: the recipe whose variables it holds, from `/names`. */
  readonly names: RecipeId | undefined;
  /** Made by the checker, to hold a text literal or a value turned to text. */
  readonly temporary: boolean;
}

export type Home =
  /** Slot `slot` of the space `depth` links out from the default one; a plain location where there is no space. */
  | { readonly kind: 'slot'; readonly slot: number; readonly depth: number }
  /** `/raw`, and a scenario's `screen`, `console` and `resources`. */
  | { readonly kind: 'raw'; readonly location: number }
  /** `/space:global`: a slot of the space that `global-space` holds. */
  | { readonly kind: 'global'; readonly slot: number }
  | { readonly kind: 'default-space' };

/** `_`, and a literal in a product's place. */
export interface Dummy extends OperandBase {
  readonly kind: 'dummy';
}

export interface NumberLiteral extends OperandBase {
  readonly kind: 'number';
  /** What stands after the colon, or is implied there. `number-of-locals` is a `literal`. */
  readonly role: 'literal' | 'fraction' | 'boolean' | 'null' | 'offset' | 'variant' | 'label';
  /** A field's index, a variant's tag, or for a jump how many steps to skip, as `3:offset` does. */
  readonly value: number;
}

export interface TextLiteral extends OperandBase {
  readonly kind: 'text';
}

/** `number:type`. Its `type` is the type that it names. */
export interface TypeLiteral extends OperandBase {
  readonly kind: 'type';
}

export interface RecipeLiteral extends OperandBase {
  readonly kind: 'recipe';
  readonly type: RecipeType;
  readonly recipe: RecipeId;
}

/** Where `global-space` is kept, in the editions that have it. */
export const GLOBAL_SPACE = 999;

const FAKES = ['screen', 'console', 'resources'] as const;

export function isFake(name: string): name is (typeof FAKES)[number] {
  return FAKES.some((fake) => fake === name);
}

/** The fixed homes of a scenario's fakes, for a pointer of any width. */
export function fakeLocation(name: (typeof FAKES)[number], pointerWidth: number): number {
  return 900 + FAKES.indexOf(name) * pointerWidth;
}
