import type { Edition } from '../program/edition';
import type { Waiver } from './analysis';
import { type Database, namesKey } from './database';
import { Declarations, keyOf, type LoadedFile, type Namespace } from './declarations';
import { fileKey } from './findings-of';
import { Memo } from './memo';
import { headerFingerprint } from './overloads';
import { TypeTable } from './types/type-table';

/** The database for these files, with all the results of `previous` that they leave valid. */
export function revise(
  previous: Database | undefined,
  files: readonly LoadedFile[],
  edition: Edition,
  waived: readonly Waiver[],
): Database {
  const declarations = new Declarations(files);
  let types = new TypeTable(edition, declarations);
  if (previous?.edition !== edition || previous.waived.join() !== waived.join()) {
    return { edition, waived, declarations, types, memo: new Memo() };
  }

  const before = previous.declarations;
  const changes = declarations.differences(before);
  declarations.inherit(before, changes);
  const changedTypes: string[] = [];
  for (const key of [...changes]) {
    const [namespace, name] = key.split(' ') as [Namespace, string];
    if ((before.get(key).length === 0) !== (declarations.get(key).length === 0)) changes.add(namesKey(namespace));
    if (namespace === 'type') changedTypes.push(name);
    if (namespace === 'recipe' && headerFingerprint(before, name) !== headerFingerprint(declarations, name)) {
      changes.add(name);
    }
  }
  if (changedTypes.length === 0) types = previous.types;
  else for (const name of types.affectedBy(changedTypes)) changes.add(keyOf('type', name));
  for (let position = 0; position < Math.max(files.length, before.files.length); position++) {
    const [now, then] = [files.at(position), before.files.at(position)];
    if (now?.tree !== then?.tree || now?.origin !== then?.origin) changes.add(fileKey(position));
  }
  return { edition, waived, declarations, types, memo: previous.memo.after(changes) };
}
