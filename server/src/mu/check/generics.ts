import { isNumber, matches, sameType } from '../program/compatibility';
import type { Operand } from '../program/operand';
import { isScalarNamed, numberType, type Type } from '../program/type';
import type { Header } from './overloads';
import { isTypeIngredient, partsOf, typeIngredientsIn } from './types/structure';

/** What a call is given, and where it stores what it gets. */
export interface Call {
  readonly ingredients: readonly Operand[];
  readonly products: readonly Operand[];
}

/** Whether `holds` for each operand that the header has a place for. `_` suits any product. */
export function everyOperand(header: Header, call: Call, holds: (type: Type, operand: Operand) => boolean): boolean {
  const { ingredients, products } = header;
  return (
    call.ingredients.every((operand, i) => i >= ingredients.length || holds(ingredients[i].type, operand)) &&
    call.products.every(
      (operand, i) => i >= products.length || operand.kind === 'dummy' || holds(products[i].type, operand),
    )
  );
}

/** The generic recipe that suits a call best, going by the parts of its types that are not type ingredients. */
export function bestGeneric(variants: readonly Header[], call: Call): Header | undefined {
  const fitting = variants.filter((header) => header.typeIngredients.length > 0 && everyOperand(header, call, fits));
  // A literal 0 fits any address, but does not say of what.
  const isDecided = (header: Header): boolean => {
    const bound = inferTypeArguments(header, call);
    return bound === 'conflict' || bound.size === header.typeIngredients.length;
  };
  const candidates = fitting.length > 1 && fitting.some(isDecided) ? fitting.filter(isDecided) : fitting;
  if (candidates.length < 2) return candidates.at(0);
  const rank = ({ ingredients, products }: Header): number[] => {
    const types = [...ingredients, ...products].map(({ type }) => type);
    const concrete = types.reduce((count, type) => count + concreteNames(type), 0);
    return [concrete, ingredients.length - products.length, types.flatMap(typeIngredientsIn).length];
  };
  const outranks = (a: number[], b: number[]): boolean => (a.map((n, i) => n - b[i]).find((n) => n !== 0) ?? 0) > 0;
  return candidates.reduce((best, header) => (outranks(rank(header), rank(best)) ? header : best));
}

/** What each type ingredient stands for in a call; `conflict` if one would have to be two types. */
export function inferTypeArguments(generic: Header, call: Call): ReadonlyMap<string, Type> | 'conflict' {
  const bound = new Map<string, Type>();

  function bind(pattern: Type, type: Type): boolean {
    if (pattern.kind !== 'unknown' || !isTypeIngredient(pattern)) {
      const parts = partsOf(type);
      return partsOf(pattern).every((part, i) => i >= parts.length || bind(part, parts[i]));
    }
    const earlier = bound.get(pattern.name);
    if (!earlier || earlier.kind === 'unknown') bound.set(pattern.name, type);
    return !earlier || sameType(earlier, type);
  }

  // A literal suits many types, so the variables have the first say.
  function bindLiteral(pattern: Type, literal: Operand): boolean {
    if (pattern.kind !== 'unknown' || !isTypeIngredient(pattern)) return true;
    const earlier = bound.get(pattern.name);
    if (!earlier) bound.set(pattern.name, literal.type.kind === 'scalar' ? literal.type : numberType);
    return !earlier || matches(earlier, literal);
  }

  const hasOwnType = ({ kind }: Operand): boolean => kind === 'variable' || kind === 'recipe';
  const agrees =
    everyOperand(generic, call, (type, operand) => !hasOwnType(operand) || bind(type, operand.type)) &&
    everyOperand(generic, call, (type, operand) => hasOwnType(operand) || bindLiteral(type, operand));
  return agrees ? bound : 'conflict';
}

export function fits(pattern: Type, operand: Operand): boolean {
  if (operand.kind === 'variable' || operand.kind === 'recipe') return hasShape(pattern, operand.type);
  if (pattern.kind === 'address' || isScalarNamed(pattern, 'boolean')) return matches(pattern, operand);
  return isTypeIngredient(pattern) || (pattern.kind === 'scalar' && isNumber(operand));
}

function hasShape(pattern: Type, type: Type): boolean {
  if (pattern.kind === 'unknown') return true;
  if (type.kind === 'unknown') return !isTypeIngredient(type);
  if (pattern.kind !== type.kind) return false;
  if (pattern.kind === 'scalar') return isScalarNamed(type, pattern.name);
  if (pattern.kind === 'container' && type.kind === 'container' && pattern.name !== type.name) return false;
  if (pattern.kind === 'address' && type.kind === 'address' && pattern.pointer !== type.pointer) return false;
  const [wanted, given] = [partsOf(pattern), partsOf(type)];
  return wanted.length === given.length && wanted.every((part, i) => hasShape(part, given[i]));
}

function concreteNames(type: Type): number {
  return partsOf(type).reduce((count, part) => count + concreteNames(part), isTypeIngredient(type) ? 0 : 1);
}
