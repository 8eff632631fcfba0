import type { Edition } from '../program/edition';
import type { Type } from '../program/type';
import type { Form, Term } from '../syntax/tree';
import type { Waiver } from './analysis';
import { type Declarations, type Declared, keyOf, type Namespace, namespaceOf, type Origin } from './declarations';
import type { Memo } from './memo';
import type { ReadType } from './types/read-type';
import type { TypeTable } from './types/type-table';

/**
 * One version of a program, and what has been worked out about it. Whatever goes into a memoised result must be read
 * through the functions here, which note the dependency.
 */
export interface Database {
  readonly edition: Edition;
  readonly waived: readonly Waiver[];
  readonly declarations: Declarations;
  readonly types: TypeTable;
  readonly memo: Memo;
}

export function declared(db: Database, namespace: Namespace, name: string): readonly Declared[] {
  const key = keyOf(namespace, name);
  db.memo.read(key);
  return db.declarations.get(key);
}

/** The key that changes when a name is added to a namespace or leaves it. */
export function namesKey(namespace: Namespace): string {
  return `names of ${namespace}`;
}

export function declaredNames(db: Database, namespace: Namespace): string[] {
  db.memo.read(namesKey(namespace));
  return db.declarations.names(namespace);
}

/** Where `form` stands among those of its name. */
export function positionOf(db: Database, form: Form): number {
  return declared(db, namespaceOf(form.kind), form.name.text).findLastIndex((each) => each.form === form);
}

export function resolveType(db: Database, term: Term, origin: Origin): ReadType {
  const read = db.types.read(term, origin);
  for (const { atom } of read.mentions) db.memo.read(keyOf('type', atom.text));
  return read;
}

export function containerNamed(db: Database, name: string, typeArguments: readonly Type[] = []): Type {
  db.memo.read(keyOf('type', name));
  return db.types.arity(name) === undefined ? { kind: 'unknown', name } : db.types.container(name, typeArguments);
}
