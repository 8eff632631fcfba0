import { plainPointer, type PointerShape } from '../../program/edition';
import { addressOf, arrayOf, locationType, type Type } from '../../program/type';
import { scalars } from './built-in';

/** No type's key is longer. That bounds the work on abbreviations and generics that double at each step. */
export const MAX_KEY_LENGTH = 2000;

/** A word for each part of the type, outermost first. Types are the same in every way if their keys are. */
export function typeKey(type: Type): string {
  switch (type.kind) {
    case 'scalar':
      return `s:${type.name}`;
    case 'unknown':
      return `u:${type.name}`;
    case 'address':
      return `${type.pointer === plainPointer ? 'p' : 'n'}: ${typeKey(type.payload)}`;
    case 'array':
      return `a:${type.length ?? ''} ${typeKey(type.element)}`;
    case 'container':
      return `c:${type.name} ${listKey(type.typeArguments)}`;
    case 'recipe':
      return `r: ${listKey(type.ingredients)} ${listKey(type.products)}`;
  }
}

export function listKey(types: readonly Type[]): string {
  return types.reduce((key, type) => `${key} ${typeKey(type)}`, String(types.length));
}

/** The types that `listKey` was given. */
export function readListKey(
  key: string,
  pointer: PointerShape,
  container: (name: string, typeArguments: readonly Type[]) => Type,
): Type[] {
  const words = key.split(' ');
  let next = 0;
  const readList = (): Type[] => Array.from({ length: Number(words[next++]) }, read);

  function read(): Type {
    const word = words[next++];
    const detail = word.slice(2);
    switch (word[0]) {
      case 's':
        return scalars.get(detail) ?? locationType;
      case 'p':
        return addressOf(read(), plainPointer);
      case 'n':
        return addressOf(read(), pointer);
      case 'a':
        return arrayOf(read(), detail === '' ? undefined : Number(detail));
      case 'c':
        return container(detail, readList());
      case 'r':
        return { kind: 'recipe', ingredients: readList(), products: readList() };
      default:
        return { kind: 'unknown', name: detail };
    }
  }

  return readList();
}
