import type { Program } from '../../compiled-mu/program';
import type { Unit } from '../../compiled-mu/unit';
import type { SourceFile } from '../../source/source-file';
import { listedProgram } from '../listed-program';
import { folderOf, nameOf } from '../paths';
import { allPaths } from '../search';
import type { Workspace } from '../workspace';
import { CompiledMuUnits } from './units';

/** How many folders up from a file we look for its library. */
const LIBRARY_DISTANCE = 4;

export interface LinkedProgram extends Program {
  /** The SubX files that it may be built with, the likeliest first. */
  readonly subxPaths: readonly string[];
}

/**
 * Which files go with a compiled Mu file. Upstream builds a program from the files named on the command line and the
 * numbered files of the folder that it is run in. So a file sees the numbered files at or above it, and those of its
 * neighbours that are not another program.
 */
export class CompiledMuPrograms {
  readonly units: CompiledMuUnits;
  private readonly known = new WeakMap<SourceFile, { readonly revision: number; readonly program: LinkedProgram }>();

  constructor(readonly workspace: Workspace) {
    this.units = new CompiledMuUnits(workspace);
  }

  /** The same object for as long as none of its files changes. */
  of(file: SourceFile): LinkedProgram {
    const { revision } = this.workspace;
    const known = this.known.get(file);
    if (known?.revision === revision) return known.program;
    const found = this.find(this.units.of(file));
    const program = known && isSame(known.program, found) ? known.program : found;
    this.known.set(file, { revision, program });
    return program;
  }

  /** Every compiled Mu file that has `name` in it: of `program`, of the workspace, or open. */
  mentioning(name: string, program: Program): Unit[] {
    const nearby = program.units.flatMap(({ file }) => folderOf(file.path) ?? []);
    const paths = [...[...new Set(nearby)].flatMap((at) => this.workspace.filesIn(at)), ...allPaths(this.workspace)];
    const units = new Set([...program.units, ...this.unitsAt(paths)]);
    return [...units].filter(({ file }) => file.text.includes(name));
  }

  private find(unit: Unit): LinkedProgram {
    const listed = listedProgram(this.workspace, unit.file.path);
    if (listed) {
      const units = [...new Set([unit, ...this.unitsAt(listed)])];
      return { units, hasLibrary: true, subxPaths: listed.filter(isSubx) };
    }
    const folder = folderOf(unit.file.path);
    const beside = folder === undefined ? [] : this.workspace.filesIn(folder);
    const above = this.libraryFolders(folder).flatMap((at) => this.workspace.filesIn(at));
    const library = this.unitsAt(above.filter(isNumbered));
    const neighbours = this.unitsAt(beside);
    const mains = hasMain(unit) ? [] : neighbours.filter(hasMain);
    return {
      units: [...new Set([unit, ...library, ...neighbours.filter((other) => !hasMain(other)), ...mains])],
      hasLibrary: library.some(({ tree }) => tree.declarations.some(({ kind }) => kind === 'signature')),
      subxPaths: [...new Set([...above.filter(isNumbered), ...beside, ...above])].filter(isSubx),
    };
  }

  /** The search ends at numbered SubX, which is one platform's base: what lies above it is for another platform. */
  private libraryFolders(start: string | undefined): string[] {
    const folders: string[] = [];
    for (let at = start, up = 0; at !== undefined && up <= LIBRARY_DISTANCE; at = folderOf(at), up++) {
      const numbered = this.workspace.filesIn(at).filter(isNumbered);
      if (numbered.some(isSubx)) return [...folders, at];
      if (numbered.length > 0) folders.push(at);
    }
    return folders;
  }

  private unitsAt(paths: readonly string[]): Unit[] {
    return paths.flatMap((path) => this.units.at(path) ?? []);
  }
}

function isNumbered(path: string): boolean {
  return /^\d{3}.*\.(?:mu|subx)$/i.test(nameOf(path));
}

function isSubx(path: string): boolean {
  return /\.subx$/i.test(path);
}

function hasMain(unit: Unit): boolean {
  return unit.functions.has('main');
}

function isSame(a: LinkedProgram, b: LinkedProgram): boolean {
  const sameItems = <T>(x: readonly T[], y: readonly T[]): boolean =>
    x.length === y.length && x.every((item, i) => item === y[i]);
  return a.hasLibrary === b.hasLibrary && sameItems(a.units, b.units) && sameItems(a.subxPaths, b.subxPaths);
}
