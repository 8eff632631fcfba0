import { type Dialect, dialectOf } from '../../source/dialect';
import type { SourceFile } from '../../source/source-file';
import { listedProgram } from '../listed-program';
import { folderOf, nameOf } from '../paths';
import type { Workspace } from '../workspace';

/**
 * The files that are loaded with `file`, in order and without the library: those that the `mu.programs` setting lists
 * with it; else, for a numbered file, its folder's numbered files; else itself alone.
 */
export function programFiles(workspace: Workspace, file: SourceFile): readonly SourceFile[] {
  const folder = isNumbered(file.path) ? folderOf(file.path) : undefined;
  const paths = listedProgram(workspace, file.path) ?? (folder ? numberedPaths(workspace, folder) : [file.path]);
  return paths.flatMap((path) => (path === file.path ? file : (muFileAt(workspace, path) ?? [])));
}

/** The program that a folder stands for. */
export function numberedFiles(workspace: Workspace, folder: string): readonly SourceFile[] {
  return numberedPaths(workspace, folder).flatMap((path) => muFileAt(workspace, path) ?? []);
}

export function hasMuExtension(path: string): boolean {
  return /\.mu$/i.test(path);
}

function numberedPaths(workspace: Workspace, folder: string): string[] {
  return workspace.filesIn(folder).filter(isNumbered);
}

function isNumbered(path: string): boolean {
  return /^\d/.test(nameOf(path)) && hasMuExtension(path);
}

/** Every keystroke asks this of all the neighbours, which have seldom changed. */
const dialects = new WeakMap<SourceFile, Dialect>();

function muFileAt(workspace: Workspace, path: string): SourceFile | undefined {
  const file = workspace.file(path);
  if (file && !dialects.has(file)) dialects.set(file, dialectOf(file.text));
  return file && dialects.get(file) === 'mu' ? file : undefined;
}
