import { nameOf } from './paths';
import type { Workspace } from './workspace';

/** A home folder opened as a workspace must not stall the server. */
const MOST_FOLDERS = 2000;

/** Every file under `root`, nearest first, but for those in hidden folders and `node_modules`. */
export function filesUnder(workspace: Workspace, root: string): string[] {
  const folders = [root];
  for (const folder of folders) {
    const inner = workspace.foldersIn(folder).filter((path) => !/^(\.|node_modules$)/.test(nameOf(path)));
    folders.push(...inner.slice(0, MOST_FOLDERS - folders.length));
  }
  return folders.flatMap((folder) => workspace.filesIn(folder));
}

/** Every file of every workspace folder, and every open document. */
export function allPaths(workspace: Workspace): string[] {
  const inFolders = workspace.configuration.folders.flatMap((folder) => filesUnder(workspace, folder.path));
  return [...new Set([...inFolders, ...workspace.openFiles.map((file) => file.path)])];
}
