import { isLiteral, matches, sameType } from '../program/compatibility';
import type { Operand } from '../program/operand';
import { isScalarNamed, numberType, type Type } from '../program/type';
import type { Body } from './body';
import type { Database } from './database';
import { bestGeneric, type Call, everyOperand, inferTypeArguments } from './generics';
import { type Header, overloadsOf } from './overloads';
import { instantiate } from './subject';
import { typeIngredientsIn } from './types/structure';

export interface Choice {
  /** For a generic recipe, the instantiation. */
  readonly header: Header;
  readonly typeArguments?: ReadonlyMap<string, Type>;
}

export interface Dispatch {
  /** Undefined if no overload suits. */
  readonly choice: Choice | undefined;
  /** The generic recipe that came closest, if a type ingredient of it would have to be two types, or gets none. */
  readonly failed?: { readonly generic: Header; readonly reason: 'conflict' | 'unbound' };
}

/** The overloads that a call of `name` chooses among. */
export function variantsOf(db: Database, name: string): readonly Header[] {
  const { current } = overloadsOf(db, name);
  return current.length > 0 && current[0].style !== 'written' ? current.slice(1) : current;
}

/** Picks an overload in upstream's four rounds, each more lenient than the last. */
export function dispatch({ db, dialect }: Body, variants: readonly Header[], call: Call): Dispatch {
  // Inside a generic recipe as written, an overload for one type would be right for some instantiations at most.
  const isOpen = (operand: Operand): boolean => typeIngredientsIn(operand.type).length > 0;
  const cost = (header: Header): number =>
    misfits(header, call) + (dialect.prefersFewerAddresses ? addressesIn(header) : 0);
  const closest = (holds: (type: Type, operand: Operand) => boolean): Choice | undefined => {
    const candidates = variants.filter((each) => each.typeIngredients.length === 0 && everyOperand(each, call, holds));
    if (candidates.length === 0) return undefined;
    return { header: candidates.reduce((best, each) => (cost(each) < cost(best) ? each : best)) };
  };
  const exact = closest(matchesExactly) ?? closest(matchesButForZeroAndOne);
  const concrete = exact ?? (dialect.genericsComeLast ? closest(matches) : undefined);
  if (concrete && !call.ingredients.some(isOpen)) return { choice: concrete };

  const generic = bestGeneric(variants, call);
  if (!generic) return { choice: concrete ?? closest(matches) };
  const typeArguments = inferTypeArguments(generic, call);
  if (typeArguments !== 'conflict' && typeArguments.size === generic.typeIngredients.length) {
    return { choice: { header: instantiate(db, generic, typeArguments), typeArguments } };
  }
  return {
    choice: closest(matches),
    failed: { generic, reason: typeArguments === 'conflict' ? 'conflict' : 'unbound' },
  };
}

function matchesExactly(type: Type, operand: Operand): boolean {
  if (operand.properties.includes('unsafe')) return true;
  if (operand.kind === 'number' && operand.role === 'null') return type.kind === 'address';
  const hasOwnType = operand.kind === 'variable' || (operand.kind === 'number' && operand.role === 'boolean');
  return sameType(type, hasOwnType ? operand.type : numberType);
}

function matchesButForZeroAndOne(type: Type, operand: Operand): boolean {
  const takesZero = type.kind === 'address' || isScalarNamed(type, 'boolean');
  return takesZero && isLiteral(operand) ? matches(type, operand) : matchesExactly(type, operand);
}

/** How many operands the call has too many or too few. */
function misfits({ ingredients, products }: Header, call: Call): number {
  return Math.abs(ingredients.length - call.ingredients.length) + Math.abs(products.length - call.products.length);
}

function addressesIn({ ingredients, products }: Header): number {
  return [...ingredients, ...products].filter(({ type }) => type.kind === 'address').length;
}
