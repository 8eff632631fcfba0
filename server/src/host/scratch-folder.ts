import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

let folder: string | undefined;

/** A folder of this process's own, made on first use and removed at exit. */
export function scratchFolder(): string {
  if (folder !== undefined) return folder;
  const made = mkdtempSync(join(tmpdir(), 'mu-'));
  process.on('exit', () => rmSync(made, { recursive: true, force: true }));
  return (folder = made);
}
