import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { diskWorkspace } from '../../host/disk-workspace';
import { writeAtomically } from '../../host/write-atomically';
import { format, obstacleTo } from '../../ide/mu/format';
import { parse } from '../../mu/syntax/parse';
import type { Edit } from '../../source/diagnostic';
import { dialectOf } from '../../source/dialect';
import { applyEdits } from '../../source/edits';
import { printable } from '../../source/excerpt';
import type { SourceFile } from '../../source/source-file';
import { hasMuExtension } from '../../workspace/mu/program-files';
import { filesUnder } from '../../workspace/search';
import { ExitStatus } from '../exit-status';
import { showPath, standardOutput } from '../output';
import { printDiagnostics } from '../print-diagnostics';
import { fileAt } from './file-at';
import { sameEncoding } from './same-encoding';

/** `mu format`. It names each file that it changes, or with `check` would change. A folder means all its Mu files. */
export function formatCommand(paths: readonly string[], options: { readonly check?: boolean }): number {
  const workspace = diskWorkspace();
  const files = paths
    .map((path) => resolve(path))
    .flatMap((path) => (statSync(path).isDirectory() ? filesUnder(workspace, path).filter(hasMuExtension) : path))
    .map((path) => fileAt(workspace, path));
  const trees = [...new Set(files)].filter(({ text }) => dialectOf(text) === 'mu').map((file) => parse(file));

  const obstacles = trees.flatMap((tree) => obstacleTo(tree) ?? []);
  printDiagnostics(obstacles);
  const changes = trees.map((tree) => ({ file: tree.file, edits: format(tree) })).filter(({ edits }) => edits.length);
  for (const { file, edits } of changes) {
    if (!options.check) save(file, edits);
    standardOutput().write(`${printable(showPath(file.path))}\n`);
  }
  return obstacles.length > 0 || (options.check && changes.length > 0) ? ExitStatus.failed : ExitStatus.ok;
}

function save({ path, text }: SourceFile, edits: readonly Edit[]): void {
  accessSync(path, constants.W_OK);
  writeAtomically(path, sameEncoding(readFileSync(path), text)(applyEdits(text, edits)));
}
