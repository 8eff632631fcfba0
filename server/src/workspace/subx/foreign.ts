import type { Unit } from '../../compiled-mu/unit';
import type { ForeignFunction } from '../../subx/translate/program';

/** The labels that a compiled Mu file will define. A `sig` only promises one. */
export function functionsOf(unit: Unit): ForeignFunction[] {
  return unit.tree.declarations
    .filter(({ kind }) => kind === 'function')
    .map(({ name }) => ({ kind: 'foreign', name: name.text, place: unit.placeOf(name) }));
}
