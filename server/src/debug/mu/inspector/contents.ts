import { headerSize } from '../../../mu/program/edition';
import { pointerSlots } from '../../../mu/program/pointers';
import type { Recipe } from '../../../mu/program/recipe';
import { addressOf, type AddressType, arrayOf, locationType } from '../../../mu/program/type';
import { elementOf, fieldsOf, lengthOf, variablesIn } from '../data';
import { leafAt } from '../leaves';
import type { Datum, Heap, NamedSlot, Subject } from '../model';
import { localsOf } from '../names';

// What a space or a value holds.

/** A slot that the program did not name, such as the one where a text literal waits to be passed. */
export type SpaceSlot = NamedSlot & { readonly isImplicit?: true };

/** Everything in a space, or for a call with none, the plain locations that stand for its variables. */
export function slotsOfSpace(subject: Subject, space: number, recipe: Recipe): SpaceSlot[] {
  const written = localsOf(subject, { recipe, space, ingredients: () => [] });
  if (space === 0) return written;
  const { pointer } = subject.program.edition;
  const header = headerSize(pointer);
  const link = { name: 'enclosing', location: space + header + 1, type: addressOf(arrayOf(locationType), pointer) };
  const temporaries = variablesIn(subject.heap, space, recipe, header).map((slot) => ({ ...slot, name: 'temporary' }));
  const taken = new Set(written.map(({ location }) => location));
  const implicit = [link, ...temporaries.filter(({ location }) => location !== link.location)];
  return [
    ...written.map((slot) => (slot.location === link.location && slot.name === '0' ? link : slot)),
    ...implicit.filter(({ location }) => !taken.has(location)).map((slot) => ({ ...slot, isImplicit: true as const })),
  ];
}

/** Like `leafAt`, but it also knows the slots of a space that have no name of their own. */
export function partAt(subject: Subject, location: number): NamedSlot | undefined {
  const block = subject.heap.blockContaining(location);
  const leaf = leafAt(subject, location);
  if (!block?.spaceOf || block.freed) return leaf;
  const slot = slotsOfSpace(subject, block.address, block.spaceOf).find(
    ({ location: first, type }) =>
      type.kind !== 'container' &&
      type.kind !== 'array' &&
      location >= first &&
      location < first + (type.kind === 'address' ? type.pointer.width : 1),
  );
  return slot ?? leaf;
}

export function forEachAddress<T extends Datum>(
  heap: Heap,
  datum: T,
  visit: (address: T, type: AddressType) => void,
): void {
  const { type } = datum;
  if (type.kind === 'address') visit(datum, type);
  if (type.kind === 'container' && pointerSlots(type).length > 0) {
    for (const field of fieldsOf(heap, datum, type)) forEachAddress<T>(heap, field, visit);
  }
  if (type.kind === 'array' && pointerSlots(type.element).length > 0) {
    const length = lengthOf(heap, datum, type);
    for (let index = 0; index < length; index++) forEachAddress(heap, elementOf(datum, type, index), visit);
  }
}
