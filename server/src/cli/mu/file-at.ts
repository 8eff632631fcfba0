import { accessSync, constants } from 'node:fs';
import { printable } from '../../source/excerpt';
import type { SourceFile } from '../../source/source-file';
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
