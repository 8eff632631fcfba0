import { closeSync, type Dirent, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { MAX_SOURCE_BYTES } from '../source/decode';
import type { FileSystem, FolderEntry } from '../workspace/file-system';

export const disk: FileSystem = {
  read: (path) => attempt(() => readSource(path)),
  list: (folder) =>
    attempt(() => readdirSync(folder, { withFileTypes: true }))?.flatMap((entry) => listed(folder, entry)) ?? [],
  stamp(path) {
    const stats = attempt(() => statSync(path, { throwIfNoEntry: false }));
    return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  },
};

/** Reads no more than it takes to refuse a file for its size, and never a pipe or a device, which could wait for ever. */
function readSource(path: string): Uint8Array | undefined {
  const stats = statSync(path);
  if (!stats.isFile()) return undefined;
  const bytes = Buffer.allocUnsafe(Math.min(stats.size, MAX_SOURCE_BYTES + 1));
  const descriptor = openSync(path, 'r');
  try {
    return bytes.subarray(0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}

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
