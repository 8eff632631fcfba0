import { isCharacter, isNumber } from '../../program/compatibility';
import type { Emit } from '../emitter';
import { Fault } from '../fault';
import { type Primitive, primitive, type Rule } from '../primitive';
import * as rule from '../rules';

const numbers = rule.everyIngredient(isNumber, "'{name}' requires number ingredients, but got '{operand}'");
const some = rule.takes(1, Infinity, "'{name}' has no ingredients");
const oneNumber = [rule.takesExactly(1), rule.ingredientIs(0, isNumber, 'a number')];

export const twoNumbers: readonly Rule[] = [
  rule.takesExactly(2),
  rule.everyIngredient(isNumber, "'{name}' requires number ingredients, but got '{instruction}'"),
];

function fold(operator: string, ...seed: string[]): Emit {
  return (e, { ingredients }) => {
    const terms = ingredients.map((each) => e.scalar(each));
    e.produce((terms.length > 0 ? terms : seed).join(` ${operator} `));
  };
}

/** The code for a primitive that is a function of its number ingredients. */
export function computed(helper: (...args: number[]) => number): Emit {
  return (e, { ingredients }) => e.produce(e.apply(helper, ...ingredients.map((each) => e.scalar(each))));
}

const LONG_LIMIT = 2 ** 63;

/** As x86 casts to 64 bits, which tables rely on: half of all hashes are out of range. */
function toLong(x: number): number {
  return x < LONG_LIMIT && x >= -LONG_LIMIT ? Math.trunc(x) : -LONG_LIMIT;
}

/** Small numbers take the processor's integer division, which is many times faster. */
function remainderOf(a: number, b: number): number {
  return (a | 0) === a && (b | 0) === b && a >= 0 ? (a | 0) % (b | 0) : (a % b) + 0;
}

function roundToEven(x: number): number {
  const nearest = Math.round(x);
  return nearest - x === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest;
}

export const arithmetic: readonly Primitive[] = [
  primitive('sum:num <- add a:num, b:num, ...', {
    doc: 'The sum of all its ingredients.',
    example: 'total:num <- add 2, 3, 4',
    rules: [numbers, ...rule.yieldsOne(rule.aNumber)],
    emit: fold('+', '0'),
  }),
  primitive('difference:num <- subtract a:num, b:num, ...', {
    doc: '`a` less each of the others.',
    example: 'left:num <- subtract 10, 3',
    rules: [
      some,
      // A raw address may be subtracted, to measure how far apart two blocks are.
      rule.everyIngredient(
        (each) => isNumber(each) || each.properties.includes('raw'),
        "'{name}' requires number ingredients, but got '{operand}'",
      ),
      ...rule.yieldsOne(rule.aNumber),
    ],
    emit: fold('-'),
  }),
  primitive('product:num <- multiply a:num, b:num, ...', {
    doc: 'The product of all its ingredients.',
    example: 'area:num <- multiply 6, 7',
    rules: [numbers, ...rule.yieldsOne(rule.aNumber)],
    emit: fold('*', '1'),
  }),
  primitive('quotient:num <- divide a:num, b:num, ...', {
    doc: '`a` divided by each of the others, with any fraction kept. Dividing by 0 gives infinity.',
    example: 'half:num <- divide 7, 2',
    rules: [some, numbers, ...rule.yieldsOne(rule.aNumber)],
    emit: fold('/'),
  }),
  primitive('quotient:num, remainder:num <- divide-with-remainder a:num, b:num', {
    doc: 'Divides the whole parts of `a` and `b`. The remainder has the sign of `a`. Dividing by 0 is an error.',
    example: 'minutes:num, seconds:num <- divide-with-remainder 135, 60',
    rules: [
      ...twoNumbers,
      rule.yields(0, 2, "'{name}' yields two products in '{instruction}'"),
      rule.everyProduct(rule.aNumber),
    ],
    emit(e, { ingredients, text }) {
      const [a, b] = ingredients.map((each) => e.bind(e.apply(toLong, e.scalar(each))));
      e.failIf(`${b} === 0`, () => new Fault(`divide by zero in '${text}'`, { operand: ingredients[1] }));
      const remainder = e.bind(e.apply(remainderOf, a, b));
      e.produce(`(${a} - ${remainder}) / ${b} + 0`, remainder);
    },
  }),
  primitive('whole:num <- round n:num', {
    doc: 'The nearest whole number. A half goes to the even one.',
    example: 'three:num <- round 2.7',
    rules: oneNumber,
    emit: computed(roundToEven),
  }),
  primitive('whole:num <- truncate n:num', {
    doc: '`n` without its fraction.',
    example: 'two:num <- truncate 2.7',
    rules: oneNumber,
    emit: computed(Math.trunc),
  }),
  primitive('root:num <- square-root n:num', {
    doc: 'The non-negative number whose square is `n`.',
    example: 'side:num <- square-root 49',
    rules: oneNumber,
    emit: computed(Math.sqrt),
  }),
  primitive('code:num <- character-to-code c:char', {
    doc: 'The Unicode code point of a character, as a number.',
    example: 'letter:char <- copy 97/a\ncode:num <- character-to-code letter',
    rules: [
      rule.takesExactly(1),
      rule.ingredientIs(0, isCharacter, 'a character'),
      rule.yieldsExactly(1),
      rule.productIs(0, rule.aNumber),
    ],
    emit: fold('+'),
  }),
  primitive('n:num <- real-random', {
    doc: 'A whole number from 0 to 2147483647. Each run gets the same series, until `make-random-nondeterministic`.',
    example: 'n:num <- real-random',
    run: ({ host }) => [host.random()],
  }),
  primitive('n:num <- random', {
    doc: 'A whole number from 0 to 2147483647. Later editions call this `real-random`.',
    editions: [2015, 2016],
    run: ({ host }) => [host.random()],
  }),
  primitive('make-random-nondeterministic', {
    doc: 'Makes the random numbers that follow differ from run to run.',
    run: ({ host }) => void host.randomize(),
  }),
];
