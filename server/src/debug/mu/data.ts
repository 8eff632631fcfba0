import { headerSize } from '../../mu/program/edition';
import type { Recipe } from '../../mu/program/recipe';
import { type AddressType, type ArrayType, type ContainerType, sizeOf, type Type } from '../../mu/program/type';
import type { Block, Datum, Heap, NamedSlot, Slot } from './model';

// How values lie in memory. Memory may hold anything, since a program can write anywhere, so nothing here trusts it.

export type Named<T extends Datum> = T & { readonly name: string };

export function isSlot(datum: Datum): datum is Slot {
  return 'location' in datum;
}

export function cellOf(heap: Heap, datum: Datum, offset = 0): number {
  return (isSlot(datum) ? heap.cells[datum.location + offset] : datum.cells[offset]) ?? 0;
}

/** In locations. */
export function extentOf(heap: Heap, datum: Datum): number {
  const { type } = datum;
  return type.kind === 'array' ? 1 + lengthOf(heap, datum, type) * sizeOf(type.element) : sizeOf(type);
}

export function cellsOf(heap: Heap, datum: Datum): number[] {
  return Array.from({ length: extentOf(heap, datum) }, (_, offset) => cellOf(heap, datum, offset));
}

/** The length that an array claims, cut down to the room that it has. */
export function lengthOf(heap: Heap, array: Datum, type: ArrayType): number {
  const claimed = cellOf(heap, array);
  const room = Math.floor((roomOf(heap, array) - 1) / Math.max(1, sizeOf(type.element)));
  return Number.isInteger(claimed) ? Math.max(0, Math.min(claimed, type.length ?? Infinity, room)) : 0;
}

export function elementOf<T extends Datum>(array: T, type: ArrayType, index: number): T {
  return partOf(array, 1 + index * sizeOf(type.element), type.element);
}

/** The fields of a container. An exclusive one has only the variant that its tag names, or none if the tag is wrong. */
export function fieldsOf<T extends Datum>(heap: Heap, container: T, type: ContainerType): Named<T>[] {
  const tag = cellOf(heap, container);
  const fields = type.exclusive ? type.fields.filter((_, index) => index === tag) : type.fields;
  return fields.map(({ name, offset, type }) => ({ ...partOf(container, offset, type), name }));
}

/** Where an address points, and whether what it pointed at is still there. */
export interface Pointee {
  readonly address: number;
  /** Undefined if it points outside the heap. */
  readonly block: Block | undefined;
  /** `stale` means that the block has been freed and then given to someone else, which only an allocation id tells. */
  readonly state: 'null' | 'live' | 'freed' | 'stale';
  readonly payload: Slot;
}

export function follow(heap: Heap, datum: Datum, { pointer, payload }: AddressType): Pointee {
  const address = cellOf(heap, datum, pointer.width - 1);
  const block = heap.blockContaining(address);
  const isStale = block && pointer.header === 'allocation-id' && cellOf(heap, datum) !== heap.cells[address];
  return {
    address,
    block,
    state: address === 0 ? 'null' : block?.freed ? 'freed' : isStale ? 'stale' : 'live',
    payload: { location: address + headerSize(pointer), type: payload },
  };
}

export function payloadOf({ address, pointer, type }: Block): Slot {
  return { location: address + headerSize(pointer), type };
}

/** The variables of `recipe` that fit in the space at `address`, in slot order. Compiler temporaries are among them. */
export function variablesIn(heap: Heap, address: number, recipe: Recipe, header: number): NamedSlot[] {
  const length = heap.cells[address + header] ?? 0;
  return recipe.variables.flatMap(({ name, home, declared }) =>
    home.kind === 'slot' && home.slot < length
      ? { name, location: address + header + 1 + home.slot, type: declared }
      : [],
  );
}

function partOf<T extends Datum>(whole: T, offset: number, type: Type): T {
  return (
    isSlot(whole)
      ? { location: whole.location + offset, type }
      : { cells: whole.cells.slice(offset, offset + sizeOf(type)), type }
  ) as T;
}

function roomOf(heap: Heap, datum: Datum): number {
  if (!isSlot(datum)) return datum.cells.length;
  const block = heap.blockContaining(datum.location);
  return (block ? block.address + block.size : heap.cells.length) - datum.location;
}
