import { readdirSync, readFileSync, statSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import type { FileSystem, FolderEntry } from '../workspace/file-system';

export const disk: FileSystem = {
  // Reading a pipe or a device could wait for ever.
  read: (path) => attempt(() => (statSync(path).isFile() ? readFileSync(path) : undefined)),
  list: (folder) =>
    attempt(() => readdirSync(folder, { withFileTypes: true }))?.flatMap((entry) => listed(folder, entry)) ?? [],
  stamp(path) {
    const stats = attempt(() => statSync(path, { throwIfNoEntry: false }));
    return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  },
};

/** A link to a file counts as a file. A link to a folder is left out, since it may lead in a circle. */
function listed(folder: string, entry: Dirent): FolderEntry[] {
  const { name } = entry;
  if (entry.isDirectory()) return [{ name, kind: 'folder' }];
  const target = entry.isSymbolicLink() ? attempt(() => statSync(join(folder, name))) : entry;
  return target?.isFile() ? [{ name, kind: 'file' }] : [];
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
