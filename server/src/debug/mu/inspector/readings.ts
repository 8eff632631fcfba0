import { isScalarNamed, sizeOf, type Type } from '../../../mu/program/type';
import { extentOf } from '../data';
import type { Block, Slot } from '../model';
import { showCharacter, showScalar } from '../summary';
import type { Header, Reading } from './picture';
import type { Scene } from './scene';

const MAX_CHARACTERS = 120;

export function isText(type: Type): boolean {
  return type.kind === 'array' && isScalarNamed(type.element, 'character');
}

/** A scalar, an address or a text, now and before the step. */
export function readingOf({ subject: { heap }, changes }: Scene, slot: Slot): Reading {
  const size = isText(slot.type) ? extentOf(heap, slot) : sizeOf(slot.type);
  const value = show(heap.cells, slot, size);
  const former = changes.formerCells(slot.location, size);
  if (!former) return { value };
  const block = heap.blockContaining(slot.location);
  // What a block held in another life is no earlier value of this.
  if (!block || !changes.hasTurned(block)) return { value, was: show(former, slot, size) };
  const cleared = show(new Float64Array(0), slot, size);
  return block.freed || value === cleared || isText(slot.type) ? { value } : { value, was: cleared };
}

export function headerOf({ subject: { heap }, changes }: Scene, block: Block): Header | undefined {
  const { address, pointer, freed } = block;
  if (pointer.header === 'none' || freed) return undefined;
  const was = changes.hasTurned(block) ? undefined : changes.formerCells(address, 1)?.[address];
  return { kind: pointer.header, value: String(heap.cells[address]), was: was?.toString() };
}

function show(cells: Float64Array, { location, type }: Slot, size: number): string {
  if (isText(type)) {
    const characters = cells.subarray(location + 1, location + Math.min(size, MAX_CHARACTERS + 1));
    return `[${Array.from(characters, showCharacter).join('')}${size > MAX_CHARACTERS + 1 ? '…' : ''}]`;
  }
  const last = cells[location + size - 1] ?? 0;
  if (type.kind !== 'address') return showScalar(last, type);
  if (last === 0) return 'null';
  return type.pointer.header === 'allocation-id' ? `${last} id ${cells[location]}` : String(last);
}
