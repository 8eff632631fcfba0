import { type Primitive, PRIMITIVES } from '../../compiled-mu/primitives';
import { findFunction, findType, type Program } from '../../compiled-mu/program';
import type { Binding } from '../../compiled-mu/scope';
import type { Occurrence } from '../../compiled-mu/symbols';
import type { Callable, TypeDefinition, Variable } from '../../compiled-mu/tree';
import { BUILT_IN_TYPES } from '../../compiled-mu/types';
import type { Declared, Unit } from '../../compiled-mu/unit';
import { type Place, touches } from '../../source/span';

/** What a name stands for in a program. */
export type Target =
  | { readonly kind: 'local'; readonly unit: Unit; readonly binding: Binding }
  | ({ readonly kind: 'function' } & Declared<Callable>)
  | ({ readonly kind: 'type' } & Declared<TypeDefinition>)
  | ({ readonly kind: 'field'; readonly field: Variable } & Declared<TypeDefinition>)
  | { readonly kind: 'primitive'; readonly primitive: Primitive }
  | { readonly kind: 'built-in-type'; readonly name: string }
  | { readonly kind: 'number'; readonly text: string };

export function occurrenceAt({ units: [unit] }: Program, offset: number): Occurrence | undefined {
  return unit.occurrences.find(({ word }) => touches(word, offset));
}

export function targetAt(program: Program, offset: number): Target | undefined {
  const occurrence = occurrenceAt(program, offset);
  return occurrence && targetOf(program, occurrence);
}

/** `occurrence` is in the program's first file. */
export function targetOf(program: Program, { word, meaning }: Occurrence): Target | undefined {
  switch (meaning.kind) {
    case 'local':
      return { kind: 'local', unit: program.units[0], binding: meaning.binding };
    case 'function':
      return operationNamed(program, word.text);
    case 'type':
      return typeNamed(program, word.text);
    case 'field': {
      const type = findType(program, meaning.container);
      const field = type?.declaration.fields.find(({ name }) => name.text === word.text);
      return type && field && { kind: 'field', field, ...type };
    }
    case 'number':
      return { kind: 'number', text: word.text };
    default:
      return undefined;
  }
}

/** A function may share a primitive's name, and then takes the calls that fit none of the primitive's forms. */
export function operationNamed(program: Program, name: string): Target | undefined {
  const declared = findFunction(program, name);
  if (declared) return { kind: 'function', ...declared };
  const primitive = PRIMITIVES.get(name);
  return primitive && { kind: 'primitive', primitive };
}

export function typeNamed(program: Program, name: string): Target | undefined {
  const declared = findType(program, name);
  if (declared) return { kind: 'type', ...declared };
  return BUILT_IN_TYPES.has(name) ? { kind: 'built-in-type', name } : undefined;
}

/** The name where it is declared, unless the compiler itself knows it. */
export function declarationOf(target: Target | undefined): Place | undefined {
  switch (target?.kind) {
    case 'local':
      return target.unit.placeOf(target.binding.name);
    case 'field':
      return target.unit.placeOf(target.field.name);
    case 'function':
    case 'type':
      return target.unit.placeOf(target.declaration.name);
    default:
      return undefined;
  }
}
