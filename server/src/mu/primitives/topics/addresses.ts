import { isNumber, isText, sameType } from '../../program/compatibility';
import { countedPointer, headerSize } from '../../program/edition';
import type { Operand } from '../../program/operand';
import { pointerSlots } from '../../program/pointers';
import type { Instruction } from '../../program/recipe';
import { addressOf, type AddressType, arrayOf, characterType, numberType, type Type } from '../../program/type';
import { deepCopy } from '../deep-copy';
import { cellOf, type Emitter } from '../emitter';
import { alreadyAbandoned } from '../fault';
import { hashOf } from '../hash';
import { type Primitive, primitive, type Rule } from '../primitive';
import * as rule from '../rules';
import type { Runtime } from '../runtime';
import { codePoints, newArray, pointerTo } from '../values';

const isAddress: rule.Test = ({ type }) => type.kind === 'address';
const takesOne = rule.takesExactly(1, "'{name}' takes exactly one ingredient rather than '{instruction}'");

/** What `new` gives. The product tells the shape of the edition's pointers. */
function allocatedType({ ingredients: [what, length], products }: Instruction): AddressType {
  const productType = products.at(0)?.type;
  const pointer = productType?.kind === 'address' ? productType.pointer : countedPointer;
  const payload: Type = what.kind === 'text' ? arrayOf(characterType) : length ? arrayOf(what.type) : what.type;
  return addressOf(payload, pointer);
}

const productOfNew: Rule = (at) => {
  const [[what, length], product] = [at.ingredients, at.products.at(0)];
  if (what.kind === 'text') return undefined;
  if (length && !isNumber(length)) {
    const message = `second ingredient of 'new' should be a number (array length), but got '${length.text}'`;
    return { code: 'ingredient-type', message, operand: length };
  }
  if (!product) return rule.problem('product-count', "result of 'new' should never be ignored", at);
  const expected = allocatedType(at);
  // One word in parentheses is a list, which is the type of nothing.
  const isType = !/^\(\S*\)$/.test(what.name);
  if (isType && product.kind === 'variable' && sameType(product.type, expected)) return undefined;
  return {
    ...rule.problem('new-product-type', "product of 'new' has incorrect type: '{instruction}'", at, product),
    expected,
  };
};

function fill({ memory }: Runtime, start: number, characters: readonly number[]): void {
  memory.writeAll(start, characters);
}

function emitNew(e: Emitter, at: Instruction): void {
  const [[what, length], type] = [at.ingredients, allocatedType(at)];
  if (what.kind !== 'text') return e.produce(e.pointerTo(e.allocate(type, length && e.scalar(length)), type));
  const characters = codePoints(what.name);
  const block = e.allocate(type, String(characters.length));
  e.run(e.invoke(fill, `${block} + ${headerSize(type.pointer) + 1}`, e.constant(characters)));
  e.note('mem', (address) => `new string alloc: ${address}`, block);
  // A text takes no allocation id of its own.
  e.produce(type.pointer.width === 1 ? [block] : ['0', block]);
}

function emitAbandon(e: Emitter, operand: Operand, at: Instruction): void {
  const { type } = operand;
  if (type.kind !== 'address' || operand.kind !== 'variable') return;
  const location = e.locate(operand);
  const { width, header } = type.pointer;
  const pointer = e.load(location, type);
  const address = cellOf(pointer, width - 1);
  e.when(`${address} !== 0`, () => {
    if (header === 'allocation-id') {
      const stale = `${cellOf(e.load(e.within(address), numberType), 0)} !== ${cellOf(pointer, 0)}`;
      e.failIf(stale, (staleBlock) => alreadyAbandoned(at, operand, staleBlock), address);
    }
    e.abandon(address, type);
  });
  if (header === 'allocation-id') e.store(location, type, ['-1', '0']);
  else if (header === 'refcount') e.store(location, numberType, ['0']);
}

/** A value that points at nothing is its own copy, which leaves only the temporary to be allocated and freed. */
function emitDeepCopy(e: Emitter, { ingredients: [value] }: Instruction): void {
  const { type } = value;
  if (type.kind === 'array' || pointerSlots(type).length > 0)
    return e.perform((runtime, [read]) => [deepCopy(runtime, read)]);
  const temporary = addressOf(numberType, e.pointer);
  e.abandon(e.allocate(temporary), temporary);
  e.produce(e.read(value));
}

export const addresses: readonly Primitive[] = [
  primitive('block:&:_t <- new what:type, length:num', {
    doc:
      'Allocates a zeroed block for a value of that type, or with a length, for an array of them. ' +
      'Given a text literal, it allocates a copy of that text.',
    example: 'count:&:num <- new num:type\nscores:&:@:num <- new num:type, 10\nname:text <- new [Ada]',
    takesLiteralText: true,
    rules: [
      rule.takes(1, 2, "'new' requires one or two ingredients, but got '{instruction}'"),
      rule.ingredientIs(0, ({ kind }) => kind === 'type' || kind === 'text', 'a type'),
      productOfNew,
    ],
    emit: emitNew,
  }),
  primitive('block:&:_t <- allocate size:num', {
    doc: "Upstream's own name for a lowered `new`.",
    internal: true,
    rules: [
      rule.unprefixed((at) =>
        rule.problem('internal-primitive', "never call 'allocate' directly'; always use 'new'", at),
      ),
    ],
  }),
  primitive('abandon block:&:_t, ...', {
    doc: 'Frees the block that each address points at. Edition 2017 has no need of it: there, refcounts free blocks.',
    editions: [2015, 2016, 2018],
    rules: [
      rule.yields(0, 0, "'abandon' shouldn't write to any products in '{instruction}'"),
      rule.everyIngredient(isAddress, "ingredients of 'abandon' should be addresses, but got '{operand}'"),
    ],
    emit: (e, at) => at.ingredients.forEach((each) => emitAbandon(e, each, at)),
  }),
  primitive('location:num, ... <- deaddress block:&:_t, ...', {
    doc: 'Where each address points, as a plain number without its allocation id.',
    editions: [2018],
    rules: [
      rule.everyIngredient(isAddress, "'{name}' requires address ingredients, but got '{operand}'"),
      (at) => rule.yields(0, at.ingredients.length, "too many products in '{instruction}'")(at),
      rule.everyProduct(rule.aNumber, "'{name}' requires number products, but got '{operand}'"),
    ],
    emit: (e, { ingredients }) => e.produce(...ingredients.map((each) => e.scalar(each))),
  }),
  primitive('locations:address:shared:array:num <- to-location-array value:_t', {
    doc: 'A new array that holds the locations of any value.',
    editions: [2016],
    rules: [takesOne],
    run(runtime, [{ data }]) {
      const type = addressOf(arrayOf(numberType), runtime.program.edition.pointer);
      return [pointerTo(runtime, newArray(runtime, type, data.length, data), type)];
    },
  }),
  primitive('result:_t <- deep-copy value:_t', {
    doc:
      'A copy of a value and of every block that it reaches, with sharing and cycles kept. ' +
      'Channels, screens, consoles and resources are shared rather than copied.',
    example: 'original:text <- new [abc]\nsecond:text <- deep-copy original',
    editions: [2017],
    rules: [
      takesOne,
      rule.yieldsExactly(1, "'deep-copy' takes exactly one ingredient rather than '{instruction}'"),
      (at) => {
        const [[{ type }], [product]] = [at.ingredients, at.products];
        if (product.kind === 'dummy' || sameType(product.type, type)) return undefined;
        const sentence = "'{name}' requires its ingredient and product to be the same type, but got '{instruction}'";
        return { ...rule.problem('product-type', sentence, at, product), expected: type };
      },
    ],
    emit: emitDeepCopy,
  }),
  primitive('code:num <- hash value:_t', {
    doc:
      'A number that depends on the contents of a value and of the blocks that it reaches, not on where they are. ' +
      'Fields marked `/ignore-for-hash` are left out.',
    example: 'word:text <- new [abc]\ncode:num <- hash word',
    rules: [takesOne],
    run: (runtime, [value]) => [hashOf(runtime, value)],
  }),
  primitive('code:num <- hash_old word:text', {
    doc: '`hash`, for texts alone.',
    internal: true,
    rules: [
      takesOne,
      rule.ingredient(
        0,
        isText,
        "'{name}' currently only supports texts (address array character), but got '{operand}'",
      ),
    ],
    run: (runtime, [value]) => [hashOf(runtime, value)],
  }),
];
