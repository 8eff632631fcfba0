import { coercible, isBoolean, isLiteral, isNumber, isScalar, sameType } from '../../program/compatibility';
import { plainPointer } from '../../program/edition';
import type { Operand } from '../../program/operand';
import { pointerSlots } from '../../program/pointers';
import type { Instruction } from '../../program/recipe';
import { showType, traceType } from '../../program/show';
import {
  addressOf,
  type ContainerType,
  type Field,
  isScalarNamed,
  locationType,
  numberType,
  type Type,
} from '../../program/type';
import { cellOf, type Data, type Emitter, type Js, listOf } from '../emitter';
import { type Primitive, primitive, type Rule } from '../primitive';
import type { Problem } from '../problem';
import * as rule from '../rules';
import { valueOf } from './jumps';

const isContainer: rule.Test = ({ kind, type }) => kind === 'variable' && type.kind === 'container' && !type.exclusive;
const isExclusive: rule.Test = ({ kind, type }) => kind === 'variable' && type.kind === 'container' && type.exclusive;

export function expects(count: number): Rule {
  return rule.takesExactly(count, `'{name}' expects exactly ${count} ingredients in '{instruction}'`);
}

/** A primitive that changes its first ingredient in place may name only that as its product. */
export const productIsFirstIngredient: Rule = ({ name, ingredients: [first], products }) => {
  const operand = products.at(0);
  if (!operand || (operand.name === first.name && sameType(operand.type, first.type))) return undefined;
  const message = `product of '${name}' must be first ingredient '${first.text}', but got '${operand.text}'`;
  return { code: 'product-not-ingredient', message, operand };
};

/** Where the first ingredient is. */
export function locateBase(e: Emitter, { ingredients, text }: Instruction): Js {
  return e.locate(ingredients[0], `tried to access location 0 in '${text}'`);
}

function fieldsOf({ ingredients: [{ type }] }: Instruction): ContainerType['fields'] {
  return type.kind === 'container' ? type.fields : [];
}

/** The field or variant that the first two ingredients pick, once the rules have held. */
function fieldOf(at: Instruction): Field {
  return fieldsOf(at)[valueOf(at.ingredients[1])];
}

function picksField(count: number, quote = "'"): Rule[] {
  const isOffset: rule.Test = (each) => isLiteral(each) && isScalar(each);
  const exists: Rule = (at) => {
    const [{ type }, operand] = at.ingredients;
    if (fieldOf(at)) return undefined;
    const message = `invalid offset ${quote}${valueOf(operand)}${quote} for '${type.kind === 'container' ? type.name : ''}'`;
    return { code: 'invalid-offset', message, operand };
  };
  return [
    expects(count),
    rule.ingredientIs(0, isContainer, 'a container'),
    rule.ingredient(1, isOffset, "second ingredient of '{name}' should have type 'offset', but got '{operand}'"),
    exists,
  ];
}

function mismatch(at: Instruction, operand: Operand, expected: Type, shown: readonly [string, string]): Problem {
  const [base, field] = at.ingredients;
  const code = at.products.includes(operand) ? 'product-type' : 'ingredient-type';
  const use = `'${at.name} ${base.text}, ${field.text}'`;
  const message = `${use} should write to ${shown[0]} but '${operand.name}' has type ${shown[1]}`;
  return { code, message, operand, expected };
}

function productHolds(typeOf: (at: Instruction) => Type): Rule {
  return (at) => {
    const [product, type] = [at.products.at(0), typeOf(at)];
    if (!product || coercible(product, type)) return undefined;
    return mismatch(at, product, type, [showType(type), showType(product.type)]);
  };
}

const valueFits: Rule = (at) => {
  const [value, { type }] = [at.ingredients[2], fieldOf(at)];
  return coercible(type, value) ? undefined : mismatch(at, value, type, [showType(type), rule.showTypeOf(value)]);
};

function copiesWithin(allowed: (to: Operand, from: Operand) => boolean): Rule {
  return ({ ingredients, products }) => {
    const index = products.findIndex((product, each) => !allowed(product, ingredients[each]));
    if (index < 0) return undefined;
    const [from, operand] = [ingredients[index], products[index]];
    const message = `can't copy '${from.text}' to '${operand.text}'; types don't match`;
    return { code: 'copy-type', message, operand, expected: from.type };
  };
}

const fieldType = (at: Instruction): Type => fieldOf(at).type;
const fieldAddressType = (at: Instruction): Type => addressOf(fieldType(at), plainPointer);

function locateField(e: Emitter, at: Instruction): Js {
  return e.bind(`${locateBase(e, at)} + ${fieldOf(at).offset}`);
}

function produceFieldLocation(e: Emitter, at: Instruction): void {
  const location = locateField(e, at);
  e.note('run', (address) => `address to copy is ${address}`, location);
  e.produce(location);
}

/** Before 2017, `maybe-convert` gave one product: the variant's address, or 0. */
function givesAddress({ products }: Instruction): boolean {
  const [{ type }] = products;
  return products.length === 1 && type.kind === 'address' && type.pointer.header === 'none';
}

const conversionProducts: Rule = (at) => {
  if (at.products.length === 0) return undefined;
  const addressed = givesAddress(at);
  if (!addressed && at.products.length !== 2) {
    return rule.problem('product-count', "'{name}' expects exactly 2 products in '{instruction}'", at, at.products[2]);
  }
  const [, variant] = at.ingredients;
  if (!fieldOf(at))
    return rule.problem('invalid-offset', `invalid tag ${valueOf(variant)} in '{instruction}`, at, variant);
  return productHolds(addressed ? fieldAddressType : fieldType)(at);
};

/** All the ingredients end to end. A literal 0 fills the whole of an address, however wide. */
function merged(e: Emitter, { ingredients, products: [product] }: Instruction): Data {
  const parts = ingredients.map((each) => e.read(each));
  if (parts.some((part) => 'list' in part)) return { list: e.bind(`[].concat(${parts.map(listOf).join(', ')})`) };
  const cells: Js[] = [];
  const startsWideAddress = (): boolean =>
    pointerSlots(product.type).some(
      ({ offset, type, conditions }) =>
        offset === cells.length &&
        type.kind === 'address' &&
        type.pointer.width === 2 &&
        conditions.every((condition) => cells[condition.offset] === String(condition.tag)),
    );
  parts.forEach((part, index) => {
    if ('list' in part) return;
    if (isLiteral(ingredients[index]) && part.length === 1 && startsWideAddress()) cells.push('0');
    cells.push(...part);
  });
  return cells;
}

export const containers: readonly Primitive[] = [
  primitive('result:_t, ... <- copy value:_t, ...', {
    doc: 'Copies each ingredient into the matching product. Copying an address shares its block, and adds one to its refcount.',
    example: 'width:num, height:num <- copy 80, 24',
    rules: [
      (at) => rule.yields(0, at.ingredients.length, "too many products in '{instruction}'")(at),
      copiesWithin((to, from) => coercible(to, from) || (isBoolean(to) && isNumber(from) && !isLiteral(from))),
      rule.since(2017, copiesWithin(coercible)),
    ],
    emit: (e, { ingredients }) => e.produce(...ingredients.map((each) => e.read(each))),
  }),
  primitive('whole:_container <- merge field:_t, ...', {
    doc: 'Builds a container from its fields in order. For an exclusive container, the tag comes first.',
    example: 'corner:point <- merge 3, 4',
    emit: (e, at) => e.produce(merged(e, at)),
  }),
  primitive('value:_t <- get whole:_container, field:offset', {
    doc: 'A copy of one field of a container.',
    example: 'corner:point <- merge 3, 4\nacross:num <- get corner, x:offset',
    rules: [...picksField(2), productHolds(fieldType)],
    emit(e, at) {
      const [location, type] = [locateField(e, at), fieldType(at)];
      e.note('run', (address) => `address to copy is ${address}`, location);
      e.note('run', () => `its type is ${traceType(type)}`);
      e.produce(e.load(location, type));
    },
  }),
  primitive('whole:_container <- put whole:_container, field:offset, value:_t', {
    doc: 'Changes one field of a container, in place.',
    example: 'corner:point <- merge 3, 4\ncorner <- put corner, y:offset, 10',
    rules: [...picksField(3), valueFits, productIsFirstIngredient],
    emit(e, at) {
      const location = locateField(e, at);
      const value = e.read(at.ingredients[2]);
      e.note('run', (address) => `address to copy to is ${address}`, location);
      e.store(location, fieldType(at), value);
    },
  }),
  primitive('value:_t, matched?:bool <- maybe-convert whole:_exclusive-container, which:variant', {
    doc:
      'The contents of an exclusive container, if it holds that variant. Otherwise `value` is left as it was. ' +
      "In editions 2015 and 2016 there is one product: the variant's address, or 0.",
    example: 'either:number-or-point <- merge 0/number, 7\nn:num, number?:bool <- maybe-convert either, i:variant',
    rules: [
      expects(2),
      rule.ingredientIs(0, isExclusive, 'an exclusive-container'),
      rule.ingredient(1, isLiteral, "second ingredient of '{name}' should have type 'variant', but got '{operand}'"),
      conversionProducts,
      rule.product(
        1,
        rule.aBoolean,
        "second product yielded by '{name}' should be a boolean, but tried to write to '{operand}'",
      ),
    ],
    emit(e, at) {
      if (at.products.length === 0) return;
      const base = locateBase(e, at);
      const matched = `${cellOf(e.load(base, numberType), 0)} === ${valueOf(at.ingredients[1])}`;
      if (givesAddress(at)) return e.produce(`(${matched} ? ${base} + 1 : 0)`);
      const [value, status] = at.products;
      const onMatch = (): void => {
        const variant = e.load(`${base} + 1`, fieldType(at));
        e.write(status, ['1']);
        e.write(value, variant);
      };
      e.when(matched, onMatch, () => e.write(status, ['0']));
    },
  }),
  primitive('where:location <- get-location whole:_container, field:offset', {
    doc: 'The location of a field, to use as a lock with `wait-for-reset-then-set` and `reset`.',
    example: 'corner:point <- merge 0, 0\nlock:location <- get-location corner, x:offset',
    rules: [
      ...picksField(2, ''),
      (at) => {
        const product = at.products.at(0);
        if (!product || isScalarNamed(product.type, 'location')) return undefined;
        return mismatch(at, product, locationType, ['type location', `'${showType(product.type)}'`]);
      },
    ],
    emit: produceFieldLocation,
  }),
  primitive('where:address:_t <- get-address whole:_container, field:offset', {
    doc: 'The address of a field, through which it can be changed. Later editions use `put`.',
    editions: [2015, 2016],
    rules: [...picksField(2), productHolds(fieldAddressType)],
    emit: produceFieldLocation,
  }),
];
