import { headerSize } from '../../../mu/program/edition';
import { sizeOf } from '../../../mu/program/type';
import { cellOf, extentOf, follow, payloadOf } from '../data';
import { leafAt } from '../leaves';
import type { Block, NamedSlot } from '../model';
import { shortType } from '../summary';
import { slotsOfSpace, type SpaceSlot } from './contents';
import { excerpt, gap } from './excerpt';
import type { Arrow, Gap, Row } from './picture';
import { isText, readingOf } from './readings';
import { freeLinkOf, type Scene } from './scene';

/** How many locations of one value are shown. An array's elements are alike, so a few tell enough. */
const SHOWN = { array: 7, container: 24 };

/** How a long list of variables is shortened: past `all` rows only those that it `keeps` are shown, up to `most`. */
export interface Brevity {
  readonly all: number;
  readonly most: number;
  keeps(row: Row): boolean;
}

export const inFull: Brevity = { all: 14, most: 40, keeps: (row) => !row.isBlank };
export const inBrief: Brevity = { all: 8, most: 8, keeps: (row) => row.arrow !== undefined };

export function rowsOfBlock(scene: Scene, block: Block): (Row | Gap)[] {
  if (block.freed) return [freeLinkRow(scene, block)];
  if (block.spaceOf) return rowsOfVariables(scene, slotsOfSpace(scene.subject, block.address, block.spaceOf), inFull);
  const payload = { ...payloadOf(block), name: '' };
  return rowsOfValue(scene, payload, block.size - headerSize(block.pointer));
}

export function rowsOfVariables(scene: Scene, slots: readonly SpaceSlot[], brevity: Brevity): (Row | Gap)[] {
  const { selected } = scene;
  const rows = slots.flatMap((slot) => {
    const parts = rowsOfValue(scene, slot, extentOf(scene.subject.heap, slot));
    return slot.isImplicit ? parts.filter((part) => part.kind === 'row' && part.arrow) : parts;
  });
  if (rows.length <= brevity.all) return rows;
  const kept = rows.filter((row) => row.kind === 'row' && (row.was !== undefined || brevity.keeps(row)));
  const shown = kept.slice(0, brevity.most);
  // Selecting what is hidden opens the list there.
  const wanted = rows.findIndex((row) => row.location === selected && !shown.includes(row));
  const first = Math.max(0, wanted - inFull.most / 2);
  const visible = wanted < 0 ? shown : rows.slice(first, first + inFull.most);
  const hidden = [...rows.slice(first), ...rows.slice(0, first)].filter((row) => !visible.includes(row));
  return hidden.length === 0 ? visible : [...visible, gap(hidden[0].location, hidden.length, 'value')];
}

function rowsOfValue(scene: Scene, slot: NamedSlot, size: number): (Row | Gap)[] {
  const { location: start, type } = slot;
  if (isText(type) || (type.kind !== 'array' && type.kind !== 'container')) return [rowOf(scene, slot, size)];
  let next = start;
  return excerpt(scene, start, start + size, SHOWN[type.kind]).flatMap((part): (Row | Gap)[] => {
    if (part.kind === 'gap') return [part];
    const rows: Row[] = [];
    for (next = Math.max(next, part.start); next < part.end;) {
      // A short variant leaves the rest of its container unused.
      const leaf = leafAt(scene.subject, next);
      if (leaf) rows.push(rowOf(scene, leaf, sizeOf(leaf.type)));
      next = leaf ? leaf.location + sizeOf(leaf.type) : next + 1;
    }
    return rows;
  });
}

function rowOf(scene: Scene, slot: NamedSlot, size: number): Row {
  const { location, name, type } = slot;
  const isBlank = cellOf(scene.subject.heap, slot, type.kind === 'address' ? size - 1 : 0) === 0;
  const arrow = arrowOf(scene, slot);
  return { kind: 'row', location, size, name, type: shortType(type), ...readingOf(scene, slot), isBlank, arrow };
}

function arrowOf({ subject: { heap } }: Scene, slot: NamedSlot): Arrow | undefined {
  if (slot.type.kind !== 'address') return undefined;
  const { address, state } = follow(heap, slot, slot.type);
  if (!Number.isSafeInteger(address) || address <= 0) return undefined;
  return { kind: state === 'live' ? 'address' : 'stale', location: address };
}

function freeLinkRow({ subject: { heap } }: Scene, block: Block): Row {
  const location = freeLinkOf(block);
  const next = heap.cells[location];
  const arrow = heap.blockContaining(next) && ({ kind: 'free-list', location: next } as const);
  return { kind: 'row', location, size: 1, name: 'next free', type: '', value: String(next), isBlank: !arrow, arrow };
}
