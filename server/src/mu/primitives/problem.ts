import type { EditionYear } from '../program/edition';
import type { Operand } from '../program/operand';
import type { Type } from '../program/type';

/** What each code that a primitive's check can give means. */
export const primitiveCodes = {
  'ingredient-count': 'A primitive is given too few or too many ingredients.',
  'ingredient-type': 'An ingredient has a type that its primitive does not take.',
  'product-count': 'A primitive is asked for too few or too many products.',
  'product-type': 'A product has a type that its primitive does not yield.',
  'copy-type': 'The two sides of a `copy` have different types.',
  'new-product-type': 'The product of `new` is not an address of what it allocates.',
  'invalid-offset': 'A container has no field or variant of that number.',
  'product-not-ingredient': 'A primitive that changes its first ingredient must have that ingredient as its product.',
  'internal-primitive': 'A primitive that only the compiler may use is called directly.',
} as const;

export type PrimitiveCode = keyof typeof primitiveCodes;

/** What is wrong with one use of a primitive. The checker makes a diagnostic of it. */
export interface Problem {
  readonly code: PrimitiveCode;
  /** Upstream's sentence, without the recipe's name. */
  readonly message: string;
  /** Upstream leaves the recipe's name off a few sentences. */
  readonly unprefixed?: true;
  /** The offending word. Without one, it is the operation. */
  readonly operand?: Operand;
  /** The type that would make `operand` right. */
  readonly expected?: Type;
  /** Earlier editions let it pass. */
  readonly since?: EditionYear;
}
