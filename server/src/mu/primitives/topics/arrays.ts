import { coercible, isNumber } from '../../program/compatibility';
import { plainPointer } from '../../program/edition';
import type { Instruction } from '../../program/recipe';
import { showType, traceType } from '../../program/show';
import { showNumber } from '../../program/show-number';
import { addressOf, numberType, sizeOf, type Type } from '../../program/type';
import { cellOf, type Emitter, type Js } from '../emitter';
import { Fault } from '../fault';
import { type Primitive, primitive, type Rule } from '../primitive';
import * as rule from '../rules';
import type { Runtime } from '../runtime';
import { expects, locateBase, productIsFirstIngredient } from './containers';

const isArray: rule.Test = ({ kind, type }) => kind === 'variable' && type.kind === 'array';
const onArray = rule.ingredient(0, isArray, "'{name}' on a non-array '{operand}'");

function elementType({ ingredients: [{ type }] }: Instruction): Type {
  return type.kind === 'array' ? type.element : type;
}

function productHolds(typeOf: (at: Instruction) => Type): Rule {
  return (at) => {
    const [operand, expected] = [at.products.at(0), typeOf(at)];
    if (!operand || coercible(operand, expected)) return undefined;
    const use = `'index' on '${at.ingredients[0].text}'`;
    const message = `${use} can't be saved in '${operand.text}'; type should be '${showType(expected)}'`;
    return { code: 'product-type', message, operand, expected };
  };
}

const valueFits: Rule = (at) => {
  const [[base, index, operand], expected] = [at.ingredients, elementType(at)];
  if (coercible(expected, operand)) return undefined;
  const use = `'put-index ${base.text}, ${index.text}'`;
  const message = `${use} should store ${showType(expected)} but '${operand.name}' has type ${rule.showTypeOf(operand)}`;
  return { code: 'ingredient-type', message, operand, expected };
};

const createsStaticArray: Rule = (at) => {
  const [product] = at.products;
  if (!isArray(product))
    return rule.problem('product-type', "'{name}' cannot create non-array '{operand}'", at, product);
  if (product.type.kind === 'array' && product.type.length !== undefined) return undefined;
  return rule.problem('product-type', "create array of what size? '{instruction}'", at, product);
};

function locateElement(e: Emitter, at: Instruction): Js {
  const base = locateBase(e, at);
  const operand = at.ingredients[1];
  const index = e.scalar(operand);
  e.failIf(
    `!(${index} >= 0 && ${index} < ${cellOf(e.load(base, numberType), 0)})`,
    (value) => new Fault(`invalid index ${showNumber(value)} in '${at.text}'`, { operand }),
    index,
  );
  return e.within(`${base} + 1 + (${index} | 0) * ${sizeOf(elementType(at))}`);
}

function clear({ memory }: Runtime, start: number, size: number): void {
  for (let location = start; location < start + size; location++) {
    if (memory.cells[location] !== 0) memory.write(location, 0);
  }
}

export const arrays: readonly Primitive[] = [
  primitive('items:array:_t:N <- create-array', {
    doc: 'Sets up an array of a fixed length in place, with no block of its own. Its elements are 0.',
    example: 'scores:array:num:3 <- create-array',
    rules: [
      rule.yields(1, Infinity, "'{name}' needs one product and no ingredients but got '{instruction}"),
      createsStaticArray,
    ],
    emit(e, { products: [product] }) {
      const [base, { type }] = [e.locate(product), product];
      e.store(base, numberType, [String(type.kind === 'array' ? type.length : 0)]);
      e.note('run', () => `creating array of size ${sizeOf(type)}`);
      e.run(e.invoke(clear, `${base} + 1`, String(sizeOf(type) - 1)));
    },
  }),
  primitive('element:_t <- index items:array:_t, position:num', {
    doc: 'A copy of one element of an array, counting from 0. A position outside the array is an error.',
    example: 'word:text <- new [abc]\nfirst:char <- index *word, 0',
    rules: [expects(2), onArray, rule.ingredientIs(1, isNumber, 'a number'), productHolds(elementType)],
    emit(e, at) {
      const [location, type] = [locateElement(e, at), elementType(at)];
      e.note('run', (address) => `address to copy is ${address}`, location);
      e.note('run', () => `its type is ${traceType(type)}`);
      e.produce(e.load(location, type));
    },
  }),
  primitive('items:array:_t <- put-index items:array:_t, position:num, element:_t', {
    doc: 'Changes one element of an array, in place.',
    example: 'scores:&:@:num <- new num:type, 3\n*scores <- put-index *scores, 0, 95',
    rules: [
      expects(3),
      onArray,
      rule.ingredient(1, isNumber, "second ingredient of '{name}' should have type 'number', but got '{operand}'"),
      valueFits,
      productIsFirstIngredient,
    ],
    emit(e, at) {
      const location = locateElement(e, at);
      e.note('run', (address) => `address to copy to is ${address}`, location);
      e.store(location, elementType(at), e.read(at.ingredients[2]));
    },
  }),
  primitive('count:num <- length items:array:_t', {
    doc: 'How many elements an array has.',
    example: 'word:text <- new [abc]\nthree:num <- length *word',
    rules: [
      rule.takesExactly(1, "'length' expects exactly 2 ingredients in '{instruction}'"),
      rule.unprefixed(rule.ingredient(0, isArray, "tried to calculate length of non-array '{operand}'")),
    ],
    emit: (e, at) => e.produce(e.load(locateBase(e, at), numberType)),
  }),
  primitive('where:address:_t <- index-address items:array:_t, position:num', {
    doc: 'The address of an element, through which it can be changed. Later editions use `put-index`.',
    editions: [2015, 2016],
    rules: [expects(2), onArray, productHolds((at) => addressOf(elementType(at), plainPointer))],
    emit: (e, at) => e.produce(locateElement(e, at)),
  }),
];
