import type { EditionYear } from '../../mu/program/edition';
import { outline } from '../../mu/syntax/outline';
import type { SyntaxTree } from '../../mu/syntax/tree';
import type { SourceFile } from '../../source/source-file';
import { childPath, folderOf, nameOf } from '../paths';
import type { Workspace } from '../workspace';
import { hasMuExtension } from './program-files';

/** The folders under `editions/` whose files load after the common ones. */
const ADDITIONS: ReadonlyMap<EditionYear, readonly string[]> = new Map([
  [2016, ['before-2017']],
  [2015, ['before-2017', '2015']],
  [2018, ['2018']],
]);

const outlines = new WeakMap<SourceFile, SyntaxTree>();

/** The bundled library of an edition, in the order that it loads. */
export function libraryFiles(workspace: Workspace, year: EditionYear): readonly SourceFile[] {
  const common = workspace.libraryFolder;
  const additions = (ADDITIONS.get(year) ?? []).map((name) => childPath(childPath(common, 'editions'), name));
  return [common, ...additions]
    .flatMap((folder) => workspace.filesIn(folder))
    .filter(hasMuExtension)
    .flatMap((path) => workspace.file(path) ?? []);
}

/** The same trees at each call, so that the checker can keep what it knows of them. */
export function libraryTrees(workspace: Workspace, year: EditionYear): readonly SyntaxTree[] {
  return libraryFiles(workspace, year).map((file) => {
    const tree = outlines.get(file) ?? outline(file);
    outlines.set(file, tree);
    return tree;
  });
}

/** The edition that a file of the library is read in. */
export function editionOfLibraryFile(path: string): EditionYear {
  const folder = nameOf(folderOf(path) ?? '');
  return [...ADDITIONS].find(([, additions]) => additions.includes(folder))?.[0] ?? 2017;
}
