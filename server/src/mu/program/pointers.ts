import type { Variable } from './operand';
import type { Recipe } from './recipe';
import { type AddressType, isScalarNamed, type ScalarType, sizeOf, type Type } from './type';

/** A place inside a value that refers to something outside it. */
export interface PointerSlot {
  readonly offset: number;
  /** A scalar is a continuation. */
  readonly type: AddressType | ScalarType;
  /** It holds a pointer only while each of these tags has that value. */
  readonly conditions: readonly TagCondition[];
}

export interface TagCondition {
  readonly offset: number;
  readonly tag: number;
}

const known = new WeakMap<Type, readonly PointerSlot[]>();

/**
 * Every pointer in a value of a fixed size, in the order that they are counted and released: those under fewer tags
 * come first. That order decides the order of the free lists, which programs can see.
 */
export function pointerSlots(type: Type): readonly PointerSlot[] {
  let slots = known.get(type);
  if (!slots) known.set(type, (slots = slotsAt(type, 0, []).sort((a, b) => a.conditions.length - b.conditions.length)));
  return slots;
}

/** The pointers whose counts change when a value is copied. An array that is copied whole counts none of its own. */
export function countedSlots(type: Type): readonly PointerSlot[] {
  return type.kind === 'array' ? [] : pointerSlots(type).filter(isCounted);
}

function isCounted({ type }: PointerSlot): boolean {
  return type.kind === 'scalar' || type.pointer.header === 'refcount';
}

/** Whether `slot` holds a pointer in the value that starts at `start` of `cells`. */
export function isActive(
  { conditions }: Pick<PointerSlot, 'conditions'>,
  cells: ArrayLike<number>,
  start: number,
): boolean {
  return conditions.every(({ offset, tag }) => cells[start + offset] === tag);
}

/** The variables that a recipe's space lets go of when it is freed, in the order that the recipe first writes them. */
export function ownedVariables({ steps }: Recipe): readonly Variable[] {
  const firstWrites = new Map<string, Variable>();
  for (const step of steps.slice(1)) {
    for (const product of step.kind === 'instruction' ? step.products : []) {
      if (product.kind === 'variable' && !firstWrites.has(product.name)) firstWrites.set(product.name, product);
    }
  }
  return [...firstWrites.values()].filter(({ lookups, home }) => lookups === 0 && home.kind === 'slot' && !home.depth);
}

function slotsAt(type: Type, offset: number, conditions: readonly TagCondition[]): PointerSlot[] {
  switch (type.kind) {
    case 'address':
      return [{ offset, type, conditions }];
    case 'scalar':
      return isScalarNamed(type, 'continuation') ? [{ offset, type, conditions }] : [];
    case 'array': {
      const length = pointerSlots(type.element).length > 0 ? (type.length ?? 0) : 0;
      const starts = Array.from({ length }, (_, index) => offset + 1 + index * sizeOf(type.element));
      return starts.flatMap((start) => slotsAt(type.element, start, conditions));
    }
    case 'container':
      return type.fields.flatMap((field, tag) =>
        slotsAt(field.type, offset + field.offset, type.exclusive ? [...conditions, { offset, tag }] : conditions),
      );
    default:
      return [];
  }
}
