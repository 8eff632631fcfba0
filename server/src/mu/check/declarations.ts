import type { Place } from '../../source/span';
import type { Form, Item, Site, SyntaxTree } from '../syntax/tree';
import { itemAt, placeIn } from '../syntax/walk';

/** An `extension` is text that a running program loads. */
export type Origin = 'built-in' | 'library' | 'program' | 'extension';

export interface LoadedFile {
  readonly tree: SyntaxTree;
  readonly origin: Origin;
}

/** Containers and abbreviations share their names. Under `waypoint` are the forms that may have it in their body. */
export type Namespace = 'recipe' | 'type' | 'fragment' | 'scenario' | 'waypoint' | 'stray';

export interface Declared<F extends Form = Form> {
  readonly form: F;
  readonly origin: Origin;
  /** A later extension declares the same name, which takes its place. */
  readonly reloaded: boolean;
}

type FileIndex = ReadonlyMap<string, readonly Item[]>;

const WAYPOINT_LINE = /^[ \t]*(<\S+>)/gm;
const indexes = new WeakMap<SyntaxTree, FileIndex>();

export function keyOf(namespace: Namespace, name: string): string {
  return `${namespace} ${name}`;
}

export function namespaceOf(kind: Form['kind']): Namespace {
  return kind === 'container' || kind === 'abbreviation' ? 'type' : kind;
}

/** The forms of a program by name, in the order that they load. A library form is parsed only when it is looked up. */
export class Declarations {
  private readonly indexes: readonly FileIndex[];
  private found = new Map<string, readonly Declared[]>();

  constructor(readonly files: readonly LoadedFile[]) {
    this.indexes = files.map(({ tree }) => indexOf(tree));
  }

  get(key: string): readonly Declared[] {
    let found = this.found.get(key);
    if (!found) this.found.set(key, (found = this.find(key)));
    return found;
  }

  names(namespace: Namespace): string[] {
    const prefix = keyOf(namespace, '');
    const keys = this.indexes.flatMap((index) => [...index.keys()].filter((key) => key.startsWith(prefix)));
    return [...new Set(keys)].map((key) => key.slice(prefix.length)).filter((name) => name !== '');
  }

  originOf(form: Form): Origin | undefined {
    return this.holderOf(form)?.file.origin;
  }

  locate(site: Site): Place {
    const holder = this.holderOf(site.form);
    if (!holder) throw new Error(`'${site.form.name.text}' is no part of this program`);
    return placeIn(holder.file.tree, holder.item, site);
  }

  /** The keys under which this program and `other` have different forms. */
  differences(other: Declarations): Set<string> {
    const keys = new Set<string>();
    for (let i = 0; i < Math.max(this.files.length, other.files.length); i++) {
      const [ours, theirs] = [this.indexes.at(i), other.indexes.at(i)];
      const sameOrigin = this.files.at(i)?.origin === other.files.at(i)?.origin;
      if (ours === theirs && sameOrigin) continue;
      for (const [key, items] of ours ?? []) if (!sameOrigin || !sameForms(items, theirs?.get(key))) keys.add(key);
      for (const key of theirs?.keys() ?? []) if (!ours?.has(key)) keys.add(key);
    }
    return keys;
  }

  /** Takes over what `other` has looked up, but for the keys in `differences`. */
  inherit(other: Declarations, differences: ReadonlySet<string>): void {
    this.found = new Map(other.found);
    for (const key of differences) this.found.delete(key);
  }

  private find(key: string): Declared[] {
    const holders = this.files.flatMap(({ origin }, i) => {
      const items = this.indexes[i].get(key);
      return items ? { origin, items } : [];
    });
    return holders.flatMap(({ origin, items }, i) =>
      items.map(({ form }) => ({ form, origin, reloaded: origin === 'extension' && i < holders.length - 1 })),
    );
  }

  private holderOf(form: Form): { file: LoadedFile; item: Item } | undefined {
    const key = keyOf(namespaceOf(form.kind), form.name.text);
    for (let i = this.files.length - 1; i >= 0; i--) {
      const item = this.indexes[i].get(key)?.find((each) => each.form === form);
      if (item) return { file: this.files[i], item };
    }
    return undefined;
  }
}

function indexOf(tree: SyntaxTree): FileIndex {
  const known = indexes.get(tree);
  if (known) return known;
  const index = new Map<string, Item[]>();
  const add = (key: string, item: Item | undefined): void => {
    const items = index.get(key) ?? [];
    if (item && items.at(-1) !== item) items.push(item);
    index.set(key, items);
  };
  for (const item of tree.items) add(keyOf(namespaceOf(item.kind), item.name), item);
  for (const match of tree.file.text.matchAll(WAYPOINT_LINE))
    add(keyOf('waypoint', match[1]), itemAt(tree, match.index));
  indexes.set(tree, index);
  return index;
}

function sameForms(a: readonly Item[], b: readonly Item[] | undefined): boolean {
  return a.length === b?.length && a.every((item, i) => item.form === b[i].form);
}
