import { detectEdition } from '../../mu/check/detect-edition';
import type { EditionYear } from '../../mu/program/edition';
import type { SourceFile } from '../../source/source-file';
import { folderOf } from '../paths';
import type { Workspace } from '../workspace';
import { numberedFiles } from './program-files';

/** What a program's own text tells, or else a library beside it. Upstream keeps that one folder above an app. */
export function editionOf(workspace: Workspace, files: readonly SourceFile[]): EditionYear {
  const folder = files.length > 0 ? folderOf(files[0].path) : undefined;
  const near = folder === undefined ? [] : [folder, folderOf(folder) ?? []].flat();
  const neighbours = near.flatMap((each) => numberedFiles(workspace, each)).filter((file) => !files.includes(file));
  return detectEdition(files, neighbours);
}
