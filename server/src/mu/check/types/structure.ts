import type { Type } from '../../program/type';

/** The types that `type` is written with. A container's fields are not among them. */
export function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case 'address':
      return [type.payload];
    case 'array':
      return [type.element];
    case 'container':
      return type.typeArguments;
    case 'recipe':
      return [...type.ingredients, ...type.products];
    default:
      return [];
  }
}

export function isTypeIngredient(type: Type): boolean {
  return type.kind === 'unknown' && type.name.startsWith('_');
}

/** Each mention, in order. */
export function typeIngredientsIn(type: Type): string[] {
  return type.kind === 'unknown' && isTypeIngredient(type) ? [type.name] : partsOf(type).flatMap(typeIngredientsIn);
}

/** Whether some part is in error or is a type ingredient. */
export function isIncomplete(type: Type): boolean {
  if (type.kind === 'scalar') return false;
  if (type.kind === 'address') return isIncomplete(type.payload);
  return type.kind === 'unknown' || partsOf(type).some(isIncomplete);
}

export function withoutAddresses(type: Type): Type {
  return type.kind === 'address' ? withoutAddresses(type.payload) : type;
}
