import { headerSize } from '../../../mu/program/edition';
import { showNumber } from '../../../mu/program/show-number';
import { extentOf } from '../data';
import type { Block } from '../model';
import { blockTitle } from '../summary';
import { partAt } from './contents';
import { excerpt, gap } from './excerpt';
import type { Cell, CellRole, Diagram, Gap, Stretch } from './picture';
import { freeLinkOf, type Scene, selectedBlock, selectedCall, stateOf } from './scene';

const MAX_BLOCKS = 14;
/** How many blocks on each side of the selected one are shown, and how many that changed. */
const NEIGHBOURS = 2;
const CHANGED = 6;
const MAX_NUMBERED_RUNS = 4;
/** How many locations of one block are shown. */
const CELLS = { selected: 24, other: 12 };

/** Memory in the order of its locations: all of a small heap, and of a large one the blocks that matter now. */
export function locationMap(scene: Scene, diagram: Diagram): (Stretch | Gap)[] {
  const { addresses } = scene.survey;
  const indices = chosenBlocks(scene, diagram).map((address) => addresses.indexOf(address));
  const items = numberedStretches(scene);
  let next = 0;
  for (const index of [...indices.sort((a, b) => a - b), addresses.length]) {
    // A gap opens on the side that is nearest to the selection, so that the heap can be paged both ways.
    const opensAt = addresses[index] <= (scene.selected ?? 0) ? index - 1 : next;
    if (index > next) items.push(gap(addresses[opensAt], index - next, 'block'));
    const block = index < addresses.length ? scene.subject.heap.blockContaining(addresses[index]) : undefined;
    if (block) items.push(blockStretch(scene, block));
    next = index + 1;
  }
  return items.sort((a, b) => a.location - b.location);
}

function chosenBlocks(scene: Scene, { blocks }: Diagram): number[] {
  const { addresses } = scene.survey;
  if (addresses.length <= MAX_BLOCKS) return [...addresses];
  const selected = addresses.indexOf(selectedBlock(scene)?.address ?? -1);
  const wanted = [
    ...(selected < 0 ? [] : addresses.subarray(Math.max(0, selected - NEIGHBOURS), selected + NEIGHBOURS + 1)),
    scene.subject.heap.blockContaining(selectedCall(scene)?.space ?? 0)?.address,
    ...scene.changes.blocks(CHANGED).map(({ address }) => address),
    ...blocks.map(({ address }) => address),
  ];
  return [...new Set(wanted.filter((address) => address !== undefined))].slice(0, MAX_BLOCKS);
}

function blockStretch(scene: Scene, block: Block): Stretch {
  const { address, size } = block;
  const state = stateOf(scene, block);
  return {
    kind: 'stretch',
    location: address,
    label: state === 'live' ? blockTitle(block) : state === 'free' ? 'free' : `leaked ${blockTitle(block)}`,
    state,
    cells: cellsIn(scene, address, address + size, block),
  };
}

/** The runs of locations that are in use outside the heap, and the selected one wherever it is. */
function numberedStretches(scene: Scene): (Stretch | Gap)[] {
  const { subject, selected } = scene;
  const { heap } = subject;
  const runs: { start: number; end: number }[] = [];
  for (const slot of subject.numbered().toSorted((a, b) => a.location - b.location)) {
    if (heap.blockContaining(slot.location)) continue;
    const [last, end] = [runs.at(-1), slot.location + extentOf(heap, slot)];
    if (last && slot.location <= last.end) last.end = Math.max(last.end, end);
    else runs.push({ start: slot.location, end });
  }
  const shown = runs.slice(0, MAX_NUMBERED_RUNS);
  const holdsSelection = ({ start, end }: (typeof runs)[number]): boolean =>
    selected !== undefined && start <= selected && selected < end;
  if (selected !== undefined && !selectedBlock(scene) && !shown.some(holdsSelection)) {
    shown.push(runs.find(holdsSelection) ?? { start: selected, end: selected + 1 });
  }
  const hidden = runs.filter((run) => !shown.includes(run));
  const stretches = shown.map(({ start, end }): Stretch => {
    const cells = cellsIn(scene, start, end, undefined);
    return { kind: 'stretch', location: start, label: end - start > 1 ? 'numbered' : '', state: 'numbered', cells };
  });
  const following = hidden.find(({ start }) => start > (selected ?? 0)) ?? hidden.at(0);
  return following ? [...stretches, gap(following.start, hidden.length, 'numbered range')] : stretches;
}

function cellsIn(scene: Scene, start: number, end: number, block: Block | undefined): (Cell | Gap)[] {
  const { selected = -1 } = scene;
  const most = selected >= start && selected < end ? CELLS.selected : CELLS.other;
  return excerpt(scene, start, end, most).flatMap((part): (Cell | Gap)[] =>
    part.kind === 'gap'
      ? [part]
      : Array.from({ length: part.end - part.start }, (_, offset) => cellAt(scene, part.start + offset, block)),
  );
}

export function cellAt(scene: Scene, location: number, block: Block | undefined): Cell {
  const former = scene.changes.formerCells(location, 1);
  const value = showNumber(scene.subject.heap.cells[location] ?? 0);
  const was = former && showNumber(former[location] ?? 0);
  return { kind: 'cell', location, value, was, ...purposeOf(scene, location, block) };
}

function purposeOf({ subject }: Scene, location: number, block: Block | undefined): { role: CellRole; name: string } {
  if (block?.freed && location === freeLinkOf(block)) return { role: 'free-link', name: 'next free' };
  if (block && location === block.address && block.pointer.header !== 'none') {
    return { role: block.pointer.header, name: block.pointer.header.replace('-', ' ') };
  }
  if (block?.freed) return { role: 'unused', name: 'cleared' };
  if (block?.type.kind === 'array' && location === block.address + headerSize(block.pointer)) {
    return { role: 'length', name: 'length' };
  }
  const part = partAt(subject, location);
  if (!part) return { role: 'unused', name: 'unused' };
  return { role: part.type.kind === 'address' ? 'address' : 'payload', name: part.name || 'payload' };
}
