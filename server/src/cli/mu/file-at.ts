import { accessSync, constants, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { printable } from '../../source/excerpt';
import type { SourceFile } from '../../source/source-file';
import { numberedFiles } from '../../workspace/mu/program-files';
import type { Workspace } from '../../workspace/workspace';
import { WrongCall } from '../failure';
import { showPath } from '../output';

/** The file at an absolute path from the command line. It is a wrong call if that cannot be read. */
export function fileAt(workspace: Workspace, path: string): SourceFile {
  accessSync(path, constants.R_OK);
  const file = workspace.file(path);
  if (!file) throw new WrongCall(`${printable(showPath(path))}: not a regular file`);
  return file;
}

/** The files that paths on the command line name, each once. A folder means its numbered files, and must have some. */
export function filesAt(workspace: Workspace, paths: readonly string[]): SourceFile[] {
  const files = paths.flatMap((path) => {
    if (!statSync(path).isDirectory()) return fileAt(workspace, resolve(path));
    const numbered = numberedFiles(workspace, resolve(path));
    if (numbered.length === 0) throw new WrongCall(`${printable(path)}: this folder has no numbered Mu files`);
    return numbered;
  });
  return [...new Set(files)];
}
