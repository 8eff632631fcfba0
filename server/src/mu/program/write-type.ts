import type { Edition } from './edition';
import { type AddressType, isSpaceType, isTextType, type Type } from './type';

type Tree = string | readonly Tree[];

const SHORT_NAMES: ReadonlyMap<string, string> = new Map([
  ['number', 'num'],
  ['boolean', 'bool'],
  ['character', 'char'],
  ['address', '&'],
  ['array', '@'],
]);

/** A type as programs of that edition write it: `&:list:num`, `address:shared:number`, `(table (& point) text)`. */
export function writeType(type: Type, edition: Edition): string {
  const tree = treeOf(type, edition);
  const fitsColons = typeof tree !== 'string' && !tree.includes('->') && tree.every((item) => typeof item === 'string');
  return fitsColons ? tree.join(':') : writeTree(tree);
}

/** `name:type`, or the dilated form where the type needs parentheses. */
export function writeReagent(name: string, type: Type, edition: Edition): string {
  const written = writeType(type, edition);
  return written.startsWith('(') ? `{${name}: ${written}}` : `${name}:${written}`;
}

function treeOf(type: Type, edition: Edition): Tree {
  const inner = (each: Type): Tree => treeOf(each, edition);
  switch (type.kind) {
    case 'address':
      return addressTree(type, edition);
    case 'array': {
      const array = nameIn(edition, 'array');
      if (type.length === undefined) return applied([array], inner(type.element));
      return [array, inner(type.element), String(type.length)];
    }
    case 'container':
      if (type.typeArguments.length === 1) return applied([type.name], inner(type.typeArguments[0]));
      return type.typeArguments.length === 0 ? type.name : [type.name, ...type.typeArguments.map(inner)];
    case 'recipe':
      return ['recipe', ...type.ingredients.map(inner), '->', ...type.products.map(inner)];
    case 'scalar':
      return nameIn(edition, type.name);
    case 'unknown':
      return type.name;
  }
}

function addressTree(type: AddressType, edition: Edition): Tree {
  if (hasAbbreviations(edition) && isTextType(type)) return 'text';
  if (hasAbbreviations(edition) && isSpaceType(type)) return 'space';
  const isShared = edition.year === 2016 && type.pointer.header === 'refcount';
  return applied([nameIn(edition, 'address'), ...(isShared ? ['shared'] : [])], treeOf(type.payload, edition));
}

/** The last argument of a type needs no parentheses of its own, unless it is a recipe's. */
function applied(head: readonly string[], argument: Tree): Tree {
  return typeof argument === 'string' || argument.includes('->') ? [...head, argument] : [...head, ...argument];
}

function nameIn(edition: Edition, name: string): string {
  return hasAbbreviations(edition) ? (SHORT_NAMES.get(name) ?? name) : name;
}

function hasAbbreviations({ year }: Edition): boolean {
  return year >= 2017;
}

function writeTree(tree: Tree): string {
  return typeof tree === 'string' ? tree : `(${tree.map(writeTree).join(' ')})`;
}
