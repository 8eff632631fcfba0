import { Unit } from '../../compiled-mu/unit';
import { dialectOf } from '../../source/dialect';
import type { SourceFile } from '../../source/source-file';
import type { Workspace } from '../workspace';

/** The workspace's compiled Mu files, each parsed once for as long as it stays the same. */
export class CompiledMuUnits {
  private readonly units = new WeakMap<SourceFile, Unit>();
  private readonly otherDialects = new WeakSet<SourceFile>();

  constructor(private readonly workspace: Workspace) {}

  of(file: SourceFile): Unit {
    const unit = this.units.get(file) ?? new Unit(file);
    this.units.set(file, unit);
    return unit;
  }

  /** The file at `path`, if it is compiled Mu. */
  at(path: string): Unit | undefined {
    const file = /\.mu$/i.test(path) ? this.workspace.file(path) : undefined;
    if (!file || this.otherDialects.has(file)) return undefined;
    if (this.units.has(file) || dialectOf(file.text) === 'compiled-mu') return this.of(file);
    this.otherDialects.add(file);
    return undefined;
  }
}
