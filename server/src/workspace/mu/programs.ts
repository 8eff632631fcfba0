import type { Analysis, Sources } from '../../mu/check/analysis';
import { analyze } from '../../mu/check/analyze';
import { editionNamed, editions, type EditionYear } from '../../mu/program/edition';
import { parse } from '../../mu/syntax/parse';
import type { SyntaxTree } from '../../mu/syntax/tree';
import type { SourceFile } from '../../source/source-file';
import type { Workspace } from '../workspace';
import { editionOf } from './edition';
import { editionOfLibraryFile, libraryFiles, libraryTrees } from './library';
import { programFiles } from './program-files';

/**
 * The Mu programs of a workspace. Each is analysed on request, from its last analysis, and is the same object for as
 * long as none of its files or settings changes.
 */
export class MuPrograms {
  /** The latest tree of each path, whose forms the next version of that file takes over. */
  private readonly trees = new Map<string, SyntaxTree>();
  /** The latest analysis of each list of paths. */
  private readonly analyses = new Map<string, Analysis>();
  private readonly answers = new WeakMap<SourceFile, { readonly revision: number; readonly analysis: Analysis }>();

  constructor(readonly workspace: Workspace) {}

  tree(file: SourceFile): SyntaxTree {
    const previous = this.trees.get(file.path);
    const tree = previous?.file === file ? previous : parse(file, previous);
    this.trees.set(file.path, tree);
    return tree;
  }

  /** The program that `file` is part of. That of a file of the bundled library is the library alone. */
  of(file: SourceFile): Analysis {
    const { revision } = this.workspace;
    const known = this.answers.get(file);
    if (known?.revision === revision) return known.analysis;
    const analysis = this.workspace.isInLibrary(file.path)
      ? this.loadLibrary(editionOfLibraryFile(file.path))
      : this.load(programFiles(this.workspace, file));
    this.answers.set(file, { revision, analysis });
    return analysis;
  }

  /** Exactly these files, with the library. `edition` overrides the setting, which overrides what the text tells. */
  load(files: readonly SourceFile[], edition?: EditionYear): Analysis {
    const year = edition ?? this.editionSetting(files) ?? editionOf(this.workspace, files);
    return this.analyse(files, { library: libraryTrees(this.workspace, year), edition: editions[year] });
  }

  editionSetting(files: readonly SourceFile[]): EditionYear | undefined {
    return editionNamed(this.workspace.settingsFor(files.at(0)?.path ?? '').edition);
  }

  private loadLibrary(year: EditionYear): Analysis {
    return this.analyse(libraryFiles(this.workspace, year), { library: [], areLibrary: true, edition: editions[year] });
  }

  private analyse(files: readonly SourceFile[], rest: Omit<Sources, 'files'>): Analysis {
    const sources: Sources = { ...rest, files: files.map((file) => this.tree(file)) };
    const key = files.map(({ path }) => path).join('\0');
    const previous = this.analyses.get(key);
    if (previous && areSame(previous.sources, sources)) return previous;
    if (!previous) this.forgetClosed();
    const analysis = analyze(sources, previous);
    this.analyses.set(key, analysis);
    return analysis;
  }

  private forgetClosed(): void {
    const open = new Set(this.workspace.openFiles.map(({ path }) => path));
    for (const [key, { sources }] of this.analyses) {
      if (!sources.files.some(({ file }) => open.has(file.path))) this.analyses.delete(key);
    }
  }
}

function areSame(a: Sources, b: Sources): boolean {
  const sameTrees = (x: readonly SyntaxTree[], y: readonly SyntaxTree[]): boolean =>
    x.length === y.length && x.every((tree, index) => tree === y[index]);
  return a.edition === b.edition && sameTrees(a.files, b.files) && sameTrees(a.library, b.library);
}
