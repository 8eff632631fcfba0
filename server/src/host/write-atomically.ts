import { chmodSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';

/**
 * Gives `path` new contents all at once, so that a full disk or a Ctrl-C leaves either the old file or the new one.
 * A link stays a link. Without `mode`, a file keeps its permissions.
 */
export function writeAtomically(path: string, contents: Uint8Array | string, mode?: number): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  // Renaming over a device or a pipe would replace it.
  if (existing && !existing.isFile()) return writeFileSync(path, contents);

  const target = existing ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, contents, { mode, flush: true });
    if (existing && mode === undefined) chmodSync(draft, existing.mode);
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw Object.assign(error as NodeJS.ErrnoException, { path });
  }
}
