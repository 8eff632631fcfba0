import type { SourceFile } from '../../source/source-file';
import { contentsOf } from '../../subx/syntax/contents';
import { CODE, DATA, ENTRY, TEST_RUNNER } from '../../subx/syntax/names';
import type { Assembler } from '../../subx/translate/assembler';
import type { CompiledMuUnits } from '../compiled-mu/units';
import { folderOf, isSubxPath, nameOf } from '../paths';
import { remembered } from '../remembered';
import type { Workspace } from '../workspace';
import { functionsOf } from './foreign';
import { type Member, Selection } from './selection';

/** The function that the runtime of compiled Mu calls. */
const MAIN = 'main';

/** What a file leaves to others. */
interface Needs {
  readonly labels: readonly string[];
  readonly segments: readonly string[];
}

/**
 * The files in a folder and in its parent, taken the way a linker takes the members of an archive: one joins a program
 * only if it defines something that the program still needs.
 */
export class Archive {
  private readonly members = new WeakMap<SourceFile, Member>();
  private readonly needs = new WeakMap<SourceFile, Needs>();

  constructor(
    private readonly workspace: Workspace,
    private readonly assembler: Assembler,
    private readonly units: CompiledMuUnits,
  ) {}

  /** `root` and the files that it needs, the parent's first and each folder's by name. */
  filesFor(root: SourceFile): SourceFile[] {
    const selection = new Selection(this.subxMember(root), () => this.candidatesFor(root));
    const needsOfAll = (): Needs[] => selection.joined.map((member) => this.needsOf(member));
    for (let done = 0; done < selection.joined.length;) {
      for (; done < selection.joined.length; done++) {
        for (const name of this.needsOf(selection.joined[done]).labels) selection.needLabel(name);
      }
      const isNeeded = (name: string): boolean => needsOfAll().some(({ labels }) => labels.includes(name));
      if (isNeeded(TEST_RUNNER)) selection.needTests();
      if (isNeeded(MAIN) && !selection.defines(MAIN)) selection.join(this.applicationUnder(root));
      if (!selection.defines(ENTRY)) continue;
      for (const name of [CODE, DATA, ...needsOfAll().flatMap(({ segments }) => segments)]) selection.needAddress(name);
    }
    // Of several `Entry` labels the last one counts.
    const last = selection.joined[0].labels.has(ENTRY) ? root : undefined;
    const rank = (file: SourceFile): number => (file === last ? 2 : Number(isBeside(root, file)));
    return selection.joined.map(({ file }) => file).sort((a, b) => rank(a) - rank(b) || (a.path < b.path ? -1 : 1));
  }

  /** Libraries before programs, then the nearer first, and SubX before compiled Mu. */
  private candidatesFor(root: SourceFile): Member[] {
    const folder = folderOf(root.path);
    const folders = [folder, folder && folderOf(folder)].filter((each) => each !== undefined);
    const candidates = folders.flatMap((at) => {
      const paths = this.workspace.filesIn(at).filter((path) => path !== root.path);
      const subx = paths.filter(isSubxPath).flatMap((path) => this.workspace.file(path) ?? []);
      return [
        ...subx.map((file) => this.subxMember(file)),
        ...paths.flatMap((path) => this.compiledMember(path) ?? []),
      ];
    });
    return candidates.sort((a, b) => Number(a.isProgram) - Number(b.isProgram));
  }

  /** A runtime lies above its applications, any one of which gives it a `main`. */
  private applicationUnder(root: SourceFile): Member | undefined {
    const folder = folderOf(root.path);
    for (const inner of folder === undefined ? [] : this.workspace.foldersIn(folder)) {
      const path = this.workspace.filesIn(inner).find((each) => this.compiledMember(each)?.isProgram);
      if (path) return this.compiledMember(path);
    }
    return undefined;
  }

  private subxMember(file: SourceFile): Member {
    return remembered(this.members, file, () => {
      const contents = contentsOf(file.text);
      const isProgram = contents.labels.has(ENTRY) && !/^\d{3}/.test(nameOf(file.path));
      return { ...contents, file, language: 'subx', isProgram };
    });
  }

  private compiledMember(path: string): Member | undefined {
    const unit = this.units.at(path);
    if (!unit) return undefined;
    return remembered(this.members, unit.file, () => {
      const labels = new Set(functionsOf(unit).map(({ name }) => name));
      const isProgram = labels.has(MAIN);
      return { labels, placedSegments: new Set(), file: unit.file, language: 'compiled-mu', isProgram };
    });
  }

  /** What compiled Mu needs is for its own compiler to find. */
  private needsOf({ file, language, labels }: Member): Needs {
    return remembered(this.needs, file, () => {
      if (language !== 'subx') return { labels: [], segments: [] };
      const { uses, sections } = this.assembler.assemble(file);
      const names = new Set<string>();
      for (const { reference } of uses) if (reference.target.kind === 'label') names.add(reference.target.text);
      return {
        labels: [...names].filter((name) => !labels.has(name)),
        segments: sections.map(({ segment }) => segment),
      };
    });
  }
}

function isBeside(file: SourceFile, other: SourceFile): boolean {
  return folderOf(file.path) === folderOf(other.path);
}
