import type { Operand } from './operand';
import { isScalarNamed, isTextType, missingType, type RecipeType, sizeOf, type Type } from './type';

/** One side of a copy: an operand, or a place that has only a type, such as a field. */
export type Typed = Operand | Type;

function typeOf(typed: Typed): Type {
  return 'site' in typed ? typed.type : typed;
}

export function isLiteral(operand: Operand): boolean {
  return operand.kind !== 'variable';
}

/** A number or a character, as arithmetic takes them. */
export function isNumber(operand: Operand): boolean {
  if (operand.kind === 'number') return operand.role === 'literal' || operand.role === 'fraction';
  return operand.kind === 'variable' && (isPlainNumber(operand.type) || isScalarNamed(operand.type, 'character'));
}

export function isBoolean(operand: Operand): boolean {
  return isScalarNamed(operand.type, 'boolean');
}

export function isCharacter(operand: Operand): boolean {
  return operand.kind === 'variable' && isScalarNamed(operand.type, 'character');
}

export function isText(operand: Operand): boolean {
  return operand.kind === 'variable' && isTextType(operand.type);
}

/** Anything that can serve as a condition. */
export function isScalar(operand: Operand): boolean {
  const { type } = operand;
  return operand.kind !== 'text' && (type.kind === 'address' || (type.kind !== 'array' && sizeOf(type) === 1));
}

export function sameType(a: Type, b: Type): boolean {
  if (a.kind === 'unknown' || b.kind === 'unknown') return a !== missingType && b !== missingType;
  switch (a.kind) {
    case 'scalar':
      return isScalarNamed(b, a.name) || (isPlainNumber(a) && isPlainNumber(b));
    case 'address':
      return b.kind === 'address' && a.pointer === b.pointer && sameType(a.payload, b.payload);
    case 'array':
      return b.kind === 'array' && a.length === b.length && sameType(a.element, b.element);
    case 'container':
      return b.kind === 'container' && a.name === b.name && sameTypes(a.typeArguments, b.typeArguments);
    case 'recipe':
      return b.kind === 'recipe' && sameTypes(a.ingredients, b.ingredients) && sameTypes(a.products, b.products);
  }
}

/** The same type, or a literal that suits it. */
export function matches(to: Typed, from: Typed): boolean {
  const type = typeOf(to);
  if (!('site' in from)) return to.kind === 'dummy' || sameType(type, from);
  if (to.kind === 'dummy' || from.properties.includes('unsafe')) return true;
  if (from.kind === 'variable' || type.kind === 'unknown') return sameType(type, from.type);
  if (type.kind === 'recipe') return from.kind === 'recipe' && suitsRecipeType(type, from.type);
  const role = from.kind === 'number' ? from.role : undefined;
  if (type.kind === 'address') return from.name === '0' || role === 'null';
  if (isScalarNamed(type, 'boolean')) return from.name === '0' || from.name === '1' || role === 'boolean';
  return type.kind !== 'array' && sizeOf(type) === 1;
}

/** Whether `from` can be stored in `to`. */
export function coercible(to: Typed, from: Typed): boolean {
  if (matches(to, from)) return true;
  const [target, source] = [typeOf(to), typeOf(from)];
  if (isPlainNumber(target)) return source.kind === 'address' || isScalarNamed(source, 'boolean');
  if (isScalarNamed(target, 'character')) return isPlainNumber(source);
  return target.kind === 'array' && source.kind === 'array' && sameType(target.element, source.element);
}

/** A recipe may take and give more or less than the variable that holds it says. */
function suitsRecipeType(to: RecipeType, from: RecipeType): boolean {
  const agree = (a: readonly Type[], b: readonly Type[]): boolean =>
    a.every((type, index) => index >= b.length || sameType(type, b[index]));
  return agree(to.ingredients, from.ingredients) && agree(to.products, from.products);
}

function isPlainNumber(type: Type): boolean {
  return isScalarNamed(type, 'number') || isScalarNamed(type, 'location');
}

function sameTypes(a: readonly Type[], b: readonly Type[]): boolean {
  return a.length === b.length && a.every((type, index) => sameType(type, b[index]));
}
