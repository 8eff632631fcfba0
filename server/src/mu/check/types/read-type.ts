import { plainPointer, type PointerShape } from '../../program/edition';
import { addressOf, arrayOf, characterType, type Type, type UnknownType } from '../../program/type';
import type { Atom, Term } from '../../syntax/tree';
import type { Dialect } from '../dialect';
import { scalars } from './built-in';

/** What the words of a type may stand for. */
export interface TypeNames {
  readonly pointer: PointerShape;
  /** The word that an abbreviation of one word stands for; otherwise `name`. */
  alias(name: string): string;
  /** What an abbreviation of several words stands for. */
  abbreviation(name: string): Type | undefined;
  /** How many type ingredients a container takes. */
  arity(name: string): number | undefined;
  container(name: string, typeArguments: readonly Type[]): Type;
}

export interface ReadType {
  readonly type: Type;
  /** Each name in it, with the type that starts there. */
  readonly mentions: readonly { readonly atom: Atom; readonly type: Type }[];
  readonly faults: readonly TypeFault[];
}

export interface TypeFault {
  readonly kind: 'unknown' | 'missing-argument' | 'too-large';
  readonly atom: Atom;
}

/** What an `address` or an `array` is of, when the text does not say. */
export const anyType: UnknownType = { kind: 'unknown', name: 'any' };
/** Stands for a type past our limit on size. */
export const tooLarge: UnknownType = { kind: 'unknown', name: '...' };

const INTEGER = /^\d+$/;

/** Each name takes as many of the words after it as it needs, so `table:&:point:num` needs no parentheses. */
export function readType(term: Term, names: TypeNames, dialect: Dialect): ReadType {
  const mentions: { atom: Atom; type: Type }[] = [];
  const faults: TypeFault[] = [];

  function whole(group: Term): Type {
    const rest = group.kind === 'atom' ? [group] : group.items.toReversed();
    const type = take(rest);
    // Upstream lets words trail a complete type, as long as it knows them.
    while (rest.length > 0) take(rest);
    return type;
  }

  function take(rest: Term[]): Type {
    const head = rest.pop();
    if (!head) return anyType;
    if (head.kind === 'list') return whole(head);
    if (INTEGER.test(head.text) || head.text === '->') return anyType;
    const type = apply(head, rest);
    mentions.push({ atom: head, type });
    if (type === tooLarge && faults.length === 0) faults.push({ kind: 'too-large', atom: head });
    return type;
  }

  function apply(atom: Atom, rest: Term[]): Type {
    const former = names.arity(atom.text) === undefined ? dialect.formerTypes.get(atom.text) : undefined;
    const name = names.alias(former ?? atom.text);
    if (name === 'address') {
      const isPlain = dialect.sharedAddresses && !skip(rest, /^shared$/);
      return addressOf(take(rest), isPlain ? plainPointer : names.pointer);
    }
    if (name === 'array') {
      const element = take(rest);
      const length = skip(rest, INTEGER);
      return arrayOf(element, length === undefined ? undefined : Number(length));
    }
    if (name === 'recipe') {
      const [ingredients, products]: Type[][] = [[], []];
      while (rest.length > 0 && !skip(rest, /^->$/)) ingredients.push(take(rest));
      while (rest.length > 0) products.push(take(rest));
      return { kind: 'recipe', ingredients, products };
    }
    return names.abbreviation(name) ?? scalars.get(name) ?? container(atom, name, rest);
  }

  function container(atom: Atom, name: string, rest: Term[]): Type {
    const arity = names.arity(name);
    if (arity === undefined) {
      if (!name.startsWith('_')) faults.push({ kind: 'unknown', atom });
      return { kind: 'unknown', name };
    }
    const implied = dialect.bareContainers.get(name);
    const typeArguments = Array.from({ length: arity }, () => {
      if (rest.length > 0) return take(rest);
      if (!implied && faults.at(-1)?.atom !== atom) faults.push({ kind: 'missing-argument', atom });
      return implied === 'character' ? characterType : anyType;
    });
    return names.container(name, typeArguments);
  }

  return { type: whole(term), mentions, faults };
}

function skip(rest: Term[], pattern: RegExp): string | undefined {
  const next = rest.at(-1);
  if (next?.kind !== 'atom' || !pattern.test(next.text)) return undefined;
  rest.pop();
  return next.text;
}
