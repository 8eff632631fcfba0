// The building blocks of primitives' checks. A sentence has slots in braces, which `fill` lists.
import { isBoolean, isNumber } from '../program/compatibility';
import type { EditionYear } from '../program/edition';
import type { Operand } from '../program/operand';
import type { Instruction } from '../program/recipe';
import { showType, traceOperand } from '../program/show';
import { booleanType, numberType, type Type } from '../program/type';
import type { Rule } from './primitive';
import type { PrimitiveCode, Problem } from './problem';

export type Test = (operand: Operand) => boolean;

/** What a product must be. */
export interface Kind {
  readonly test: Test;
  readonly noun: string;
  readonly type: Type;
}

export const aNumber: Kind = { test: isNumber, noun: 'a number', type: numberType };
export const aBoolean: Kind = { test: isBoolean, noun: 'a boolean', type: booleanType };

export const isTextLiteral: Test = ({ kind }) => kind === 'text';

const COUNTS = ['no', 'one', 'two', 'three'];
const ORDINALS = ['first', 'second', 'third', 'fourth'];

export function problem(code: PrimitiveCode, sentence: string, at: Instruction, operand?: Operand): Problem {
  return { code, message: fill(sentence, at, operand), operand };
}

/** From `least` to `most` ingredients. */
export function takes(least: number, most: number, sentence: string): Rule {
  return (at) => miscount('ingredient-count', at.ingredients, least, most, sentence, at);
}

export function takesExactly(count: number, sentence = requiresExactly(count, 'ingredient')): Rule {
  return takes(count, count, sentence);
}

export function yields(least: number, most: number, sentence: string): Rule {
  return (at) => miscount('product-count', at.products, least, most, sentence, at);
}

export function yieldsExactly(count: number, sentence = requiresExactly(count, 'product')): Rule {
  return yields(count, count, sentence);
}

/** Holds too when there is no such ingredient. */
export function ingredient(index: number, test: Test, sentence: string): Rule {
  return (at) => misfit('ingredient-type', at.ingredients.slice(index, index + 1), test, sentence, at);
}

/** The commonest sentence about an ingredient. `shown` is the slot that stands for it. */
export function ingredientIs(index: number, test: Test, noun: string, shown = '{operand}'): Rule {
  return ingredient(index, test, `${ORDINALS[index]} ingredient of '{name}' should be ${noun}, but got '${shown}'`);
}

export function everyIngredient(test: Test, sentence: string): Rule {
  return (at) => misfit('ingredient-type', at.ingredients, test, sentence, at);
}

export function product(index: number, kind: Kind, sentence: string): Rule {
  return (at) => wrongProduct(at.products.slice(index, index + 1), kind, sentence, at);
}

export function productIs(index: number, kind: Kind, noun = kind.noun, shown = '{operand}'): Rule {
  return product(index, kind, `${ORDINALS[index]} product of '{name}' should be ${noun}, but got '${shown}'`);
}

export function everyProduct(kind: Kind, sentence = `'{name}' should yield ${kind.noun}, but got '{operand}'`): Rule {
  return (at) => wrongProduct(at.products, kind, sentence, at);
}

/** At most one product, of this kind. */
export function yieldsOne(kind: Kind, sentence = "'{name}' yields exactly one product in '{instruction}'"): Rule[] {
  return [yields(0, 1, sentence), everyProduct(kind)];
}

export function unprefixed(rule: Rule): Rule {
  return (at) => {
    const found = rule(at);
    return found && { ...found, unprefixed: true };
  };
}

/** For a rule that earlier editions do not have. Neither later rules nor the primitive may rely on it. */
export function since(year: EditionYear, rule: Rule): Rule {
  return (at) => {
    const found = rule(at);
    return found && { ...found, since: year };
  };
}

function requiresExactly(count: number, noun: string): string {
  return `'{name}' requires exactly ${COUNTS[count]} ${noun}${count === 1 ? '' : 's'}, but got '{instruction}'`;
}

function miscount(
  code: PrimitiveCode,
  operands: readonly Operand[],
  least: number,
  most: number,
  sentence: string,
  at: Instruction,
): Problem | undefined {
  return operands.length < least || operands.length > most ? problem(code, sentence, at, operands[most]) : undefined;
}

function misfit(
  code: PrimitiveCode,
  operands: readonly Operand[],
  test: Test,
  sentence: string,
  at: Instruction,
): Problem | undefined {
  const operand = operands.find((each) => !test(each));
  return operand && problem(code, sentence, at, operand);
}

function wrongProduct(
  products: readonly Operand[],
  kind: Kind,
  sentence: string,
  at: Instruction,
): Problem | undefined {
  const found = misfit('product-type', products, (each) => each.kind === 'dummy' || kind.test(each), sentence, at);
  return found && { ...found, expected: kind.type };
}

/** The type as upstream's messages name it, where a literal has a type of its own. */
export function showTypeOf(operand: Operand): string {
  if (operand.kind === 'text') return 'literal-string';
  return operand.kind === 'number' ? 'literal' : showType(operand.type);
}

/** In one pass, so that braces in the program's own text stay as they are. */
function fill(sentence: string, at: Instruction, operand: Operand | undefined): string {
  const slots: Record<string, () => string | undefined> = {
    name: () => at.name,
    instruction: () => at.text,
    operand: () => operand?.text,
    bare: () => operand?.name,
    type: () => operand && showTypeOf(operand),
    traced: () => operand && traceOperand(operand),
  };
  return sentence.replace(/\{(\w+)\}/g, (_, slot: string) => slots[slot]() ?? '');
}
