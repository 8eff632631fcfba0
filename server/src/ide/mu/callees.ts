// What an operation may mean, in one shape for overloads and primitives alike.
import type { Analysis } from '../../mu/check/analysis';
import { type MuSymbol, type Overload, sameSymbol } from '../../mu/check/symbols';
import type { Primitive } from '../../mu/primitives/primitive';
import { sameType } from '../../mu/program/compatibility';
import type { Type } from '../../mu/program/type';
import type { Form, Instruction, Reagent } from '../../mu/syntax/tree';
import { reagentText } from '../../mu/syntax/walk';
import { recipeHeader } from './hover/describe';
import { occurrenceOf, primitiveIn } from './names';

export interface Callee {
  readonly symbol: MuSymbol;
  /** A recipe's header, or a primitive's line in the manual. */
  readonly label: string;
  readonly ingredients: readonly Parameter[];
  readonly products: readonly Parameter[];
}

export interface Parameter {
  /** As it stands in the label. */
  readonly text: string;
  readonly type: Type | undefined;
}

export function calleesNamed(analysis: Analysis, name: string): Callee[] {
  const primitive = primitiveIn(analysis, name);
  const overloads = analysis.symbols.overloads(name).map(calleeOfOverload);
  return primitive ? [calleeOfPrimitive(analysis, primitive), ...overloads] : overloads;
}

/**
 * The callees that a half-typed call may yet turn out to be, the likeliest first: those with an ingredient at `index`
 * that take the ingredients before it.
 */
export function likelyCallees(analysis: Analysis, form: Form, call: Instruction, index: number): Callee[] {
  const given = call.ingredients.slice(0, index).map((reagent) => typeOfReagent(analysis, form, reagent));
  const chosen = occurrenceOf(analysis, form, call.operation)?.symbol;
  const isChosen = ({ symbol }: Callee): number => Number(chosen !== undefined && sameSymbol(symbol, chosen));
  return calleesNamed(analysis, call.operation.text)
    .filter((callee) => parameterIndex(callee, index) < callee.ingredients.length)
    .filter((callee) => given.every((type, at) => mayFit(ingredientType(callee, at), type)))
    .sort((a, b) => isChosen(b) - isChosen(a));
}

/** Which parameter the ingredient at `index` is. In a primitive's usage, a last `...` takes all the rest. */
export function parameterIndex({ ingredients }: Callee, index: number): number {
  return ingredients.at(-1)?.text === '...' ? Math.min(index, ingredients.length - 1) : index;
}

export function ingredientType(callee: Callee, index: number): Type | undefined {
  return callee.ingredients.at(parameterIndex(callee, index))?.type;
}

/** The type of the value that a variable reads or writes, so after its lookups. Nothing for a literal. */
export function typeOfReagent(analysis: Analysis, form: Form, reagent: Reagent | undefined): Type | undefined {
  if (reagent?.kind !== 'named') return reagent && analysis.symbols.typeNamed('text');
  const occurrence = occurrenceOf(analysis, form, reagent.name);
  let type = occurrence?.symbol.kind === 'variable' ? occurrence.type : undefined;
  let lookups = reagent.stars + reagent.properties.filter(({ key }) => key.text === 'lookup').length;
  for (; lookups > 0; lookups--) type = type?.kind === 'address' ? type.payload : undefined;
  return type;
}

/** What follows the name in a primitive's usage: `num`, `offset`, `array:_t`. */
export function writtenType(parameter: string): string {
  return parameter.slice(parameter.indexOf(':') + 1);
}

function mayFit(wanted: Type | undefined, given: Type | undefined): boolean {
  return !wanted || !given || sameType(wanted, given) || (wanted.kind === 'scalar' && given.kind === 'scalar');
}

function calleeOfOverload({ id, form, ingredients, products }: Overload): Callee {
  const parameters = (reagents: readonly Reagent[], types: readonly Type[]): Parameter[] =>
    reagents.map((reagent, index) => ({ text: reagentText(reagent), type: types[index] }));
  return {
    symbol: { kind: 'recipe', name: form.name.text, owner: id },
    label: recipeHeader(form),
    ingredients: parameters(form.ingredients, ingredients),
    products: parameters(form.products, products),
  };
}

function calleeOfPrimitive({ symbols }: Analysis, { name, usage, ingredients, products }: Primitive): Callee {
  const typeIn = (text: string): Type | undefined => symbols.typeNamed(writtenType(text));
  const parameters = (texts: readonly string[]): Parameter[] =>
    texts.map((text, index) => ({ text, type: typeIn(text === '...' ? (texts[index - 1] ?? '') : text) }));
  return {
    symbol: { kind: 'primitive', name, owner: '' },
    label: usage,
    ingredients: parameters(ingredients),
    products: parameters(products),
  };
}
