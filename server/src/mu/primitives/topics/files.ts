import { isCharacter, isNumber, isText } from '../../program/compatibility';
import { characterType } from '../../program/type';
import { Fault } from '../fault';
import type { Failure } from '../host';
import { type Primitive, primitive, type Rule } from '../primitive';
import * as rule from '../rules';
import type { Action } from '../runtime';
import { scalarOf, textAt } from '../values';

export const aCharacter: rule.Kind = { test: isCharacter, noun: 'a character', type: characterType };
export const aHandle = rule.ingredientIs(0, isNumber, 'a number', '{traced}');

export function yieldsHandle(of: 'file' | 'socket'): Rule[] {
  return [rule.yieldsExactly(1), rule.productIs(0, rule.aNumber, `a number (${of} handle)`, '{traced}')];
}

/** Closing gives 0, which must go over the handle so that it cannot be used again. */
export function overwritesHandle(sentence: (ingredient: string, product: string, instruction: string) => string): Rule {
  return ({ ingredients: [handle], products: [operand], text }) =>
    operand.name === handle.name
      ? undefined
      : { code: 'product-not-ingredient', message: sentence(handle.text, operand.text, text), operand };
}

export function unlessFailed<T extends number | undefined>(answer: T | Failure, what: string): T {
  if (typeof answer === 'object') throw new Fault(`${what}: ${answer.failure}`);
  return answer;
}

const opening = [rule.takesExactly(1), rule.ingredientIs(0, isText, 'a string', '{traced}'), ...yieldsHandle('file')];

function open(mode: 'read' | 'write'): Action {
  return (runtime, [path]) => [runtime.host.openFile(textAt(runtime, scalarOf(path)), mode)];
}

export const files: readonly Primitive[] = [
  primitive('file:num <- $open-file-for-reading path:text', {
    doc: "Opens a real file, and gives its handle or 0. Programs mostly use the library's `slurp` or `start-reading`.",
    rules: opening,
    run: open('read'),
  }),
  primitive('file:num <- $open-file-for-writing path:text', {
    doc: "Creates or empties a real file, and gives its handle or 0. Programs mostly use the library's `dump` or `start-writing`.",
    rules: opening,
    run: open('write'),
  }),
  primitive('c:char, end?:bool <- $read-from-file file:num', {
    doc: 'The next character of a file, read as UTF-8.',
    rules: [
      rule.takesExactly(1),
      aHandle,
      rule.yieldsExactly(2),
      rule.productIs(0, aCharacter, aCharacter.noun, '{traced}'),
      rule.productIs(1, rule.aBoolean, rule.aBoolean.noun, '{traced}'),
    ],
    run({ host }, [file], { text }) {
      if (scalarOf(file) === 0) throw new Fault(`can't read from null file in '${text}'`);
      const character = unlessFailed(host.readFile(scalarOf(file)), `couldn't read from file in '${text}'`);
      return [character ?? 0, character === undefined];
    },
  }),
  primitive('$write-to-file file:num, c:char', {
    doc: 'Writes one character to a file, as UTF-8.',
    rules: [
      rule.takesExactly(2),
      aHandle,
      rule.ingredientIs(1, isCharacter, 'a character', '{traced}'),
      rule.yields(0, 0, "'{name}' writes to no products, but got '{instruction}'"),
    ],
    run({ host }, [file, character], { text }) {
      if (scalarOf(file) === 0) throw new Fault(`can't write to null file in '${text}'`);
      return unlessFailed(host.writeFile(scalarOf(file), scalarOf(character)), `couldn't write to file in '${text}'`);
    },
  }),
  primitive('file:num <- $close-file file:num', {
    doc: 'Closes a file, and sets its handle to 0.',
    rules: [
      rule.takesExactly(1),
      aHandle,
      rule.yieldsExactly(1),
      overwritesHandle(
        (_, __, text) => `'$close-file' requires its product to be the same as its ingredient, but got '${text}'`,
      ),
    ],
    run({ host }, [file]) {
      host.closeFile(scalarOf(file));
      return [0];
    },
  }),
];
