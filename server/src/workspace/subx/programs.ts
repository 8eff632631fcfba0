import type { SourceFile } from '../../source/source-file';
import { Assembler } from '../../subx/translate/assembler';
import { Program } from '../../subx/translate/program';
import { CompiledMuUnits } from '../compiled-mu/units';
import { listedProgram } from '../listed-program';
import { folderOf, isSubxPath, nameOf } from '../paths';
import { allPaths } from '../search';
import type { Workspace } from '../workspace';
import { Archive } from './archive';
import { functionsOf } from './foreign';

interface Known {
  readonly revision: number;
  readonly files: readonly SourceFile[];
  readonly program: Program;
}

/** Each SubX file's program: the files that the `mu.programs` setting lists with it, or else those that it needs. */
export class SubxPrograms {
  readonly assembler = new Assembler();
  private readonly archive: Archive;
  private readonly known = new WeakMap<SourceFile, Known>();

  constructor(
    readonly workspace: Workspace,
    private readonly units = new CompiledMuUnits(workspace),
  ) {
    this.archive = new Archive(workspace, this.assembler, units);
  }

  /** The same object for as long as none of its files changes. */
  of(file: SourceFile): Program {
    const { revision } = this.workspace;
    const known = this.known.get(file);
    if (known?.revision === revision) return known.program;
    const files = this.listedWith(file) ?? this.archive.filesFor(file);
    const isSame = known?.files.length === files.length && known.files.every((each, at) => each === files[at]);
    const program = isSame ? known.program : this.link(files, file);
    this.known.set(file, { revision, files, program });
    return program;
  }

  /** Links exactly `files`. Those in compiled Mu only lend the names of their functions, but `main` is always SubX. */
  link(files: readonly SourceFile[], main?: SourceFile): Program {
    const units = files.flatMap((file) => (file === main ? [] : (this.units.at(file.path) ?? [])));
    const subx = files.filter((file) => !units.some((unit) => unit.file === file));
    return new Program(this.assembler.assembleInOrder(subx), units.flatMap(functionsOf));
  }

  listedWith(file: SourceFile): readonly SourceFile[] | undefined {
    return listedProgram(this.workspace, file.path)
      ?.filter((path) => path === file.path || this.isLinkable(path))
      .flatMap((path) => this.workspace.file(path) ?? []);
  }

  /** The sources with `name` in them that could use what `definer` defines: those near it, and the workspace's. */
  mentioning(name: string, definer: SourceFile): SourceFile[] {
    const { workspace } = this;
    const folder = folderOf(definer.path);
    const near = folder === undefined ? [] : [folder, ...workspace.foldersIn(folder)];
    const paths = new Set([...near.flatMap((at) => workspace.filesIn(at)), ...allPaths(workspace)]);
    return [...paths]
      .filter((path) => this.isLinkable(path))
      .flatMap((path) => workspace.file(path) ?? [])
      .filter(({ text }) => text.includes(name));
  }

  private isLinkable(path: string): boolean {
    return isSubxPath(path) || this.workspace.languageIdOf(path) === 'subx' || this.units.at(path) !== undefined;
  }
}

/** Why the program cannot be run, if it is for want of a compiler. */
export function refusalToRun({ foreign }: Program): string | undefined {
  if (foreign.length === 0) return undefined;
  return `this program calls into ${nameOf(foreign[0].place.file.path)}, and running compiled Mu is not supported`;
}
