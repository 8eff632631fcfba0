import type { SourceFile } from '../source/source-file';
import type { Place, Span } from '../source/span';
import { parseCompiledMu } from './parser';
import { findOccurrences, type Occurrence } from './symbols';
import type { Callable, Declaration, Tree, TypeDefinition } from './tree';

/** A declaration, with the file that has it. */
export interface Declared<T extends Declaration = Declaration> {
  readonly unit: Unit;
  readonly declaration: T;
}

/** All that one file says by itself. */
export class Unit {
  readonly tree: Tree;
  /** The first declaration of each name. */
  readonly functions = new Map<string, Callable>();
  readonly types = new Map<string, TypeDefinition>();
  private cachedOccurrences: readonly Occurrence[] | undefined;

  constructor(readonly file: SourceFile) {
    this.tree = parseCompiledMu(file);
    for (const declaration of this.tree.declarations) {
      const name = declaration.name.text;
      if (name === '') continue;
      if (declaration.kind === 'type') this.types.set(name, this.types.get(name) ?? declaration);
      else this.functions.set(name, this.functions.get(name) ?? declaration);
    }
  }

  /** Worked out on demand: most files of a program are wanted only for their declarations. */
  get occurrences(): readonly Occurrence[] {
    return (this.cachedOccurrences ??= findOccurrences(this.tree));
  }

  placeOf({ start, end }: Span): Place {
    return { file: this.file, start, end };
  }
}
