import { isLiteral, isNumber, isScalar, matches } from '../../program/compatibility';
import type { Instruction } from '../../program/recipe';
import { type Emit, type Emitter, type Js, listOf, truth } from '../emitter';
import { type Primitive, primitive, type Rule } from '../primitive';
import * as rule from '../rules';
import { computed } from './arithmetic';
import { toInt } from './bits';

const booleanProducts = rule.since(2016, rule.everyProduct(rule.aBoolean));
const conditions = rule.everyIngredient(isScalar, "'{name}' requires boolean ingredients, but got '{operand}'");
const twoOrMore = rule.takes(2, Infinity, "'{name}' needs at least two ingredients to compare in '{instruction}'");
const comparable = [twoOrMore, rule.everyIngredient(isNumber, "'{name}' can only compare numbers; got '{operand}'")];
const yieldsTruth = [rule.yields(0, 1, "'{name}' yields exactly one product in '{instruction}'"), booleanProducts];
const ordering = [...comparable, ...yieldsTruth];

const oneType: Rule = (at) => {
  const [first, ...others] = at.ingredients;
  const odd = others.find((other) => !matches(other, first) && !matches(first, other));
  const sentence = "'equal' expects ingredients to be all of the same type, but got '{instruction}'";
  return odd && rule.problem('ingredient-type', sentence, at, odd);
};

function connective(operator: '&&' | '||', ofNone: boolean): Emit {
  return (e, { ingredients }) =>
    e.produce(truth(ingredients.map((each) => `${e.scalar(each)} !== 0`).join(` ${operator} `) || String(ofNone)));
}

function inOrder(operator: string): Emit {
  return (e, { ingredients }) => {
    const terms = ingredients.map((each) => e.scalar(each));
    const pairs = terms.slice(1).map((term, index) => `${terms[index]} ${operator} ${term}`);
    e.produce(truth(pairs.join(' && ')));
  };
}

function sameList(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((cell, index) => cell === b[index]);
}

function allEqual(e: Emitter, { ingredients }: Instruction): Js {
  // A literal stands for an address of any width.
  const [first, ...others] = ingredients.map((each) => (ingredients.some(isLiteral) ? [e.scalar(each)] : e.read(each)));
  return others
    .flatMap((other) =>
      'list' in first || 'list' in other
        ? [e.apply(sameList, listOf(first), listOf(other))]
        : first.slice(0, other.length).map((cell, index) => `${cell} === ${other[index]}`),
    )
    .reduce((all, test) => `${all} && ${test}`, 'true');
}

export const logic: readonly Primitive[] = [
  primitive('all?:bool <- and a:bool, b:bool, ...', {
    doc: 'True if no ingredient is 0. Numbers and addresses count as conditions too.',
    example: 'both?:bool <- and 1/true, 0/false',
    rules: [conditions, ...yieldsTruth],
    emit: connective('&&', true),
  }),
  primitive('any?:bool <- or a:bool, b:bool, ...', {
    doc: 'True if some ingredient is not 0.',
    example: 'either?:bool <- or 1/true, 0/false',
    rules: [conditions, ...yieldsTruth],
    emit: connective('||', false),
  }),
  primitive('opposite?:bool, ... <- not condition:bool, ...', {
    doc: 'For each ingredient, whether it is 0.',
    example: 'yes?:bool <- not 0/false',
    rules: [
      rule.unprefixed((at) =>
        rule.yieldsExactly(at.ingredients.length, "ingredients and products should match in '{instruction}'")(at),
      ),
      conditions,
      booleanProducts,
    ],
    emit: (e, { ingredients }) => e.produce(...ingredients.map((each) => truth(`${e.scalar(each)} === 0`))),
  }),
  primitive('same?:bool <- equal a:_t, b:_t, ...', {
    doc: 'True if all its ingredients hold the same locations. Addresses are equal only if they point at one block.',
    example: 'three?:bool <- equal 3, 3',
    rules: [twoOrMore, rule.since(2017, oneType), ...yieldsTruth],
    emit: (e, at) => e.produce(truth(allEqual(e, at))),
  }),
  primitive('different?:bool <- not-equal a:_t, b:_t', {
    doc: 'The opposite of `equal`, for two ingredients.',
    example: 'different?:bool <- not-equal 3, 4',
    rules: [
      rule.takesExactly(2, "'equal' needs two ingredients to compare in '{instruction}'"),
      oneType,
      rule.yields(0, 1, "'equal' yields exactly one product in '{instruction}'"),
      rule.everyProduct(rule.aBoolean, "'equal' should yield a boolean, but got '{operand}'"),
    ],
    emit: (e, at) => e.produce(truth(`!(${allEqual(e, at)})`)),
  }),
  primitive('greater?:bool <- greater-than a:num, b:num, ...', {
    doc: 'True if each ingredient is greater than the next.',
    example: 'falling?:bool <- greater-than 3, 2, 1',
    rules: ordering,
    emit: inOrder('>'),
  }),
  primitive('lesser?:bool <- lesser-than a:num, b:num, ...', {
    doc: 'True if each ingredient is less than the next.',
    example: 'rising?:bool <- lesser-than 1, 2, 3',
    rules: ordering,
    emit: inOrder('<'),
  }),
  primitive('at-least?:bool <- greater-or-equal a:num, b:num, ...', {
    doc: 'True if no ingredient is less than the next.',
    example: 'adult?:bool <- greater-or-equal 21, 18',
    rules: ordering,
    emit: inOrder('>='),
  }),
  primitive('at-most?:bool <- lesser-or-equal a:num, b:num, ...', {
    doc: 'True if no ingredient is greater than the next.',
    example: 'digit?:bool <- lesser-or-equal 0, 7, 9',
    rules: ordering,
    emit: inOrder('<='),
  }),
  primitive('greatest:num <- max a:num, b:num, ...', {
    doc: 'The greatest ingredient, without its fraction.',
    example: 'nine:num <- max 4, 9, 2',
    rules: [...comparable, ...rule.yieldsOne(rule.aNumber)],
    emit: computed((...terms) => toInt(Math.max(...terms))),
  }),
  primitive('least:num <- min a:num, b:num, ...', {
    doc: 'The least ingredient, without its fraction.',
    example: 'two:num <- min 4, 9, 2',
    rules: [...comparable, ...rule.yieldsOne(rule.aNumber)],
    emit: computed((...terms) => toInt(Math.min(...terms))),
  }),
];
