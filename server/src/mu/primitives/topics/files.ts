import { isCharacter, isNumber, isText } from '../../program/compatibility';
import { characterType } from '../../program/type';
import { Fault } from '../fault';
import type { Failure, Handle } from '../host';
import { type Primitive, primitive, type Rule } from '../primitive';
import * as rule from '../rules';
import type { Action, Runtime, Value } from '../runtime';
import { characterFor, codePoints, inspect, newText, scalarOf, textAt } from '../values';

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

/** Where upstream's editor kept its work, before programs could open files. */
function openLesson(runtime: Runtime, name: Value, mode: 'read' | 'write'): Handle {
  return runtime.registers.inScenario ? 0 : runtime.host.openFile(`lesson/${inspect(runtime, name)}`, mode);
}

const restore: Action = (runtime, [name]) => {
  const file = openLesson(runtime, name, 'read');
  const next = (): number | undefined => unlessFailed(runtime.host.readFile(file), "error in 'restore'");
  let text = '';
  if (file !== 0) {
    for (let character = next(); character !== undefined; character = next()) text += characterFor(character);
    runtime.host.closeFile(file);
  }
  return [text === '' ? 0 : newText(runtime, text)];
};

const save: Action = (runtime, [name, contents]) => {
  const file = openLesson(runtime, name, 'write');
  if (file === 0) return [];
  for (const character of codePoints(inspect(runtime, contents))) {
    unlessFailed(runtime.host.writeFile(file, character), "error in 'save'");
  }
  return void runtime.host.closeFile(file);
};

const isAnyText: rule.Test = (each) => rule.isTextLiteral(each) || isText(each);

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
  primitive('contents:text <- restore name:text', {
    doc: 'The text of a file in the folder `lesson`, or 0 if it is missing or empty. In a scenario it gives 0.',
    editions: [2015, 2016],
    takesLiteralText: true,
    rules: [rule.takesExactly(1), rule.ingredientIs(0, isAnyText, 'a string')],
    run: restore,
  }),
  primitive('save name:text, contents:text', {
    doc: 'Writes a file in the folder `lesson`, if there is such a folder. In a scenario it does nothing.',
    editions: [2015, 2016],
    takesLiteralText: true,
    rules: [
      rule.takesExactly(2),
      rule.ingredientIs(0, isAnyText, 'a string'),
      rule.ingredientIs(1, isAnyText, 'a string'),
    ],
    run: save,
  }),
];
