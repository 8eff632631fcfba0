import { coercible, isLiteral, isNumber } from '../../program/compatibility';
import type { Operand } from '../../program/operand';
import type { Instruction } from '../../program/recipe';
import { isScalarNamed } from '../../program/type';
import type { Emitter, Js } from '../emitter';
import { Fault } from '../fault';
import { type Primitive, primitive } from '../primitive';
import * as rule from '../rules';
import { scalarOf } from '../values';
import { valueOf } from './jumps';

export const isCallable: rule.Test = ({ type }) => type.kind === 'recipe' || isScalarNamed(type, 'continuation');

/** Gives the ingredient at `index` and true, or else zeros and false. */
function produceIngredient(e: Emitter, index: Js, { products }: Instruction, check?: (product: Operand) => void): void {
  const product = products.at(0);
  const found = e.bind(`${index} < ${e.ingredientCount}`);
  if (product && product.kind !== 'dummy' && check) e.when(found, () => check(product));
  const data = product?.kind === 'variable' ? e.ingredient(index, product) : ['0'];
  e.when(found, () => e.run(`${e.cursor} = ${index} + 1`));
  e.produce(data, `(${found} ? 1 : 0)`);
}

/** A call is most often made from where the last one was, so that one's operand is remembered. */
function ingredientCheck(product: Operand): (given: Operand) => void {
  let accepted: Operand | undefined;
  return (given) => {
    if (given !== accepted && !coercible(product, given)) {
      throw new Fault(`wrong type for ingredient '${product.text}'`, { operand: product });
    }
    accepted = given;
  };
}

export const recipes: readonly Primitive[] = [
  primitive('local-scope', {
    doc: "Allocates a space for this call's named variables. It is released when the call returns.",
    example: 'local-scope',
  }),
  primitive('new-default-space', {
    doc: 'Like `local-scope`, but the space outlives the call, as a closure needs.',
    editions: [2015, 2016],
  }),
  primitive('load-inputs', {
    doc: "Copies this call's ingredients into the variables that the header names.",
    synonyms: ['load-ingredients'],
  }),
  primitive('value:_t, found?:bool <- next-ingredient', {
    doc: 'The next ingredient of this call. If none is left, it gives zeros and false, or without `found?` an error.',
    example: 'color:num, given?:bool <- next-ingredient',
    synonyms: ['next-input'],
    rules: [rule.takesExactly(0, "'next-ingredient' didn't expect any ingredients in '{instruction}'")],
    emit(e, at) {
      const index = e.bind(e.cursor);
      const [operand] = at.products;
      if (at.products.length === 1) {
        const fault = (): Fault => new Fault(`no ingredient to save in '${operand.text}'`, { operand });
        e.failIf(`${index} >= ${e.ingredientCount}`, fault);
      }
      produceIngredient(e, index, at, (product) =>
        e.run(e.apply(ingredientCheck(product), e.ingredientOperand(index))),
      );
    },
  }),
  primitive('value:_t <- next-ingredient-without-typechecking', {
    doc: 'What `load-inputs` becomes, once for each ingredient in the header.',
    internal: true,
    emit: (e, at) => produceIngredient(e, e.bind(e.cursor), at),
  }),
  primitive('value:_t, found?:bool <- ingredient index:num', {
    doc: 'The ingredient of this call at `index`, counting from 0. `next-ingredient` goes on from there.',
    example: 'second:num, given?:bool <- ingredient 1',
    synonyms: ['input'],
    rules: [
      rule.takesExactly(1, "'ingredient' expects exactly one ingredient, but got '{instruction}'"),
      rule.ingredient(
        0,
        (each) => isLiteral(each) || isNumber(each),
        "'ingredient' expects a literal ingredient, but got '{operand}'",
      ),
    ],
    emit: (e, at) => produceIngredient(e, e.bind(`${e.scalar(at.ingredients[0])} >>> 0`), at),
  }),
  primitive('rewind-ingredients', {
    doc: 'Makes `next-ingredient` start again from the first.',
    synonyms: ['rewind-inputs'],
    emit: (e) => e.run(`${e.cursor} = 0`),
  }),
  primitive('return value:_t, ...', {
    doc: 'Ends this call and gives its products to the caller. Those left out are the variables that the header names.',
    synonyms: ['reply', 'output'],
    emit: (e, { ingredients }) => e.return(ingredients),
  }),
  primitive('return-if condition:bool, value:_t, ...', {
    doc: 'Does `return` if the condition is not 0.',
    example: 'done?:bool <- copy 1/true\nreturn-if done?',
    synonyms: ['reply-if', 'output-if'],
  }),
  primitive('return-unless condition:bool, value:_t, ...', {
    doc: 'Does `return` if the condition is 0.',
    example: 'more?:bool <- copy 0/false\nreturn-unless more?',
    synonyms: ['reply-unless', 'output-unless'],
  }),
  primitive('result:_t, ... <- call callee:recipe, value:_t, ...', {
    doc: 'Calls the recipe that a value holds, or resumes a continuation.',
    rules: [
      rule.takes(1, Infinity, "'call' requires at least one ingredient (the recipe to call)"),
      rule.ingredientIs(0, isCallable, 'a recipe'),
    ],
    emit(e, { ingredients: [callee, ...rest] }) {
      if (callee.type.kind === 'recipe') e.call(callee, rest);
      else e.perform(({ calls }, [continuation, ...values]) => calls.resume(continuation, values));
    },
  }),
  primitive('k:continuation, ... <- call-with-continuation-mark mark:num, callee:recipe, value:_t, ...', {
    doc: 'Calls a recipe, and marks this place for `return-continuation-until-mark` to come back to.',
    rules: [
      rule.takes(2, Infinity, "'{name}' requires at least two ingredients: a mark and the recipe to call"),
      rule.ingredientIs(1, ({ type }) => type.kind === 'recipe', 'a recipe'),
    ],
    emit(e, { ingredients: [mark, callee, ...rest] }) {
      e.run(`${e.mark} = ${isLiteral(mark) ? valueOf(mark) : e.scalar(mark)} | 0`);
      e.call(callee, rest);
    },
  }),
  primitive('resumed:_t, ... <- return-continuation-until-mark mark:num, value:_t, ...', {
    doc:
      'Returns to the call that has this mark, giving it a continuation and then the values. ' +
      'A `call` of the continuation goes on from here, and its ingredients become these products.',
    rules: [rule.takes(1, Infinity, "'{name}' requires at least one ingredient: the mark to return to")],
    run: ({ calls }, [mark, ...values]) => calls.capture(scalarOf(mark) | 0, values),
  }),
];
