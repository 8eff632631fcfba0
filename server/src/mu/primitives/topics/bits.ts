import { isNumber } from '../../program/compatibility';
import type { Emit } from '../emitter';
import { Fault } from '../fault';
import { type Primitive, primitive } from '../primitive';
import * as rule from '../rules';
import { computed, twoNumbers } from './arithmetic';

const oneProduct = rule.yieldsOne(rule.aNumber, "'{name}' yields one product in '{instruction}'");
const rules = [...twoNumbers, ...oneProduct];

const INT_LIMIT = 2 ** 31;

/** As x86 casts to 32 bits: a number out of range becomes the lowest. */
export function toInt(x: number): number {
  return x < INT_LIMIT && x > -INT_LIMIT ? x | 0 : -INT_LIMIT;
}

function shift(operator: '<<' | '>>'): Emit {
  return (e, { ingredients, text }) => {
    const [n, places] = ingredients.map((each) => e.bind(e.apply(toInt, e.scalar(each))));
    e.failIf(
      `${places} < 0`,
      () => new Fault(`second ingredient can't be negative in '${text}'`, { operand: ingredients[1] }),
    );
    e.produce(`${n} ${operator} ${places}`);
  };
}

export const bits: readonly Primitive[] = [
  primitive('result:num <- shift-left n:num, places:num', {
    doc: 'Moves the bits of a 32-bit whole number up, doubling it for each place.',
    example: 'eight:num <- shift-left 1, 3',
    rules,
    emit: shift('<<'),
  }),
  primitive('result:num <- shift-right n:num, places:num', {
    doc: 'Moves the bits of a 32-bit whole number down, keeping its sign.',
    example: 'two:num <- shift-right 8, 2',
    rules,
    emit: shift('>>'),
  }),
  primitive('result:num <- and-bits a:num, b:num', {
    doc: 'The bits that are set in both 32-bit whole numbers.',
    example: 'low:num <- and-bits 13, 3',
    rules,
    emit: computed((a, b) => toInt(a) & toInt(b)),
  }),
  primitive('result:num <- or-bits a:num, b:num', {
    doc: 'The bits that are set in either 32-bit whole number.',
    example: 'five:num <- or-bits 4, 1',
    rules,
    emit: computed((a, b) => toInt(a) | toInt(b)),
  }),
  primitive('result:num <- xor-bits a:num, b:num', {
    doc: 'The bits that are set in just one of two 32-bit whole numbers.',
    example: 'six:num <- xor-bits 5, 3',
    rules,
    emit: computed((a, b) => toInt(a) ^ toInt(b)),
  }),
  primitive('result:num <- flip-bits n:num', {
    doc: 'Turns over every bit of a 32-bit whole number.',
    example: 'minus-one:num <- flip-bits 0',
    rules: [
      rule.takesExactly(1),
      rule.ingredient(0, isNumber, "'{name}' requires a number ingredient, but got '{instruction}'"),
      ...oneProduct,
    ],
    emit: computed((n) => ~toInt(n)),
  }),
];
