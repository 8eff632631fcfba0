import picomatch from 'picomatch/posix';
import { childPath, folderOf, nameOf } from './paths';
import type { Workspace } from './workspace';

/** The files, in order, of the first program in the `mu.programs` setting that has `path` among them. */
export function listedProgram(workspace: Workspace, path: string): readonly string[] | undefined {
  const folder = workspace.folderHolding(path);
  if (!folder) return undefined;
  for (const patterns of folder.settings.programs) {
    const paths = new Set(patterns.flatMap((pattern) => expand(workspace, folder.path, pattern.split(/[\\/]+/))));
    if (paths.has(path)) return [...paths];
  }
  return undefined;
}

/** Follows a glob one part at a time, so that only the folders it names are listed. */
function expand(workspace: Workspace, folder: string, [part, ...rest]: readonly string[]): string[] {
  if (part === '') return [];
  if (rest.length === 0) return matching(workspace.filesIn(folder), part);
  if (part === '**') {
    const deeper = matching(workspace.foldersIn(folder), '*').flatMap((inner) =>
      expand(workspace, inner, [part, ...rest]),
    );
    return [...expand(workspace, folder, rest), ...deeper];
  }
  return foldersNamed(workspace, folder, part).flatMap((inner) => expand(workspace, inner, rest));
}

function foldersNamed(workspace: Workspace, folder: string, part: string): string[] {
  if (part === '.') return [folder];
  if (part === '..') return [folderOf(folder) ?? folder];
  return picomatch.scan(part).isGlob ? matching(workspace.foldersIn(folder), part) : [childPath(folder, part)];
}

function matching(paths: readonly string[], glob: string): string[] {
  const matches = picomatch(glob);
  return paths.filter((path) => matches(nameOf(path)));
}
