import type { Callable, TypeDefinition } from './tree';
import type { Declared, Unit } from './unit';

/** The files whose declarations one file can use. */
export interface Program {
  /** That file first. Where two declare a name, the earlier one counts. */
  readonly units: readonly Unit[];
  /** Whether the files that define Mu's standard functions are among them. */
  readonly hasLibrary: boolean;
}

export function findFunction({ units }: Program, name: string): Declared<Callable> | undefined {
  return firstDeclared(units, (unit) => unit.functions.get(name));
}

export function findType({ units }: Program, name: string | undefined): Declared<TypeDefinition> | undefined {
  return name === undefined ? undefined : firstDeclared(units, (unit) => unit.types.get(name));
}

export function functionNames({ units }: Program): Set<string> {
  return new Set(units.flatMap((unit) => [...unit.functions.keys()]));
}

export function typeNames({ units }: Program): Set<string> {
  return new Set(units.flatMap((unit) => [...unit.types.keys()]));
}

function firstDeclared<T extends Callable | TypeDefinition>(
  units: readonly Unit[],
  lookUp: (unit: Unit) => T | undefined,
): Declared<T> | undefined {
  for (const unit of units) {
    const declaration = lookUp(unit);
    if (declaration) return { unit, declaration };
  }
  return undefined;
}
