import type { Block } from '../model';
import { blockTitle } from '../summary';
import type { Box, Diagram, Gap, Row } from './picture';
import { headerOf } from './readings';
import { rootsOf } from './roots';
import { rowsOfBlock } from './rows';
import { type Scene, selectedBlock, stateOf } from './scene';

/** How many blocks each reason for drawing them may add. */
const ROOM = { selection: 10, variables: 16, leaks: 4, free: 6 };
/** How many of the things that point at a block are followed from it. */
const REFERRERS_FOLLOWED = 4;
/** In a heap no larger than this, every free block is drawn if there is room for them all. */
const SMALL_HEAP = 64;

/** The calls, and the blocks that are nearest to them and to the selection. */
export function diagramOf(scene: Scene): Diagram {
  const { heap } = scene.subject;
  const { roots, hiddenCalls } = rootsOf(scene);
  const drawn = new Map(roots.flatMap((box) => (box.address === undefined ? [] : [[box.address, box] as const])));
  const blocks: Box[] = [];

  /** Draws up to `room` more blocks, breadth first from those at `seeds`. */
  const spread = (seeds: readonly number[], room: number, neighbours: (box: Box) => number[]): void => {
    const [queue, seen, limit] = [[...seeds], new Set<number>(), blocks.length + room];
    for (const location of queue) {
      const block = heap.blockContaining(location);
      if (!block || seen.has(block.address) || blocks.length >= limit) continue;
      seen.add(block.address);
      const box = drawn.get(block.address) ?? blockBox(scene, block);
      if (roots.includes(box)) continue;
      if (!drawn.has(block.address)) blocks.push(box);
      drawn.set(block.address, box);
      queue.push(...neighbours(box));
    }
  };

  const selectedFirst = roots.toSorted(
    (a, b) => Number(b.state === 'selected-call') - Number(a.state === 'selected-call'),
  );
  spread(selectedFirst.flatMap(pointedAtBy), ROOM.variables, pointedAtBy);
  spread(scene.survey.leaks.slice(0, ROOM.leaks), ROOM.leaks, pointedAtBy);
  spread(freeBlocksOfNote(scene), ROOM.free, () => []);
  const selected = selectedBlock(scene);
  const around = (box: Box): number[] => [...pointedAtBy(box), ...referrersOf(scene, box)];
  if (selected) spread([selected.address], ROOM.selection, around);

  const boxAt = (location: number): Box | undefined =>
    drawn.get(heap.blockContaining(location)?.address ?? NaN) ??
    roots.find(({ rows }) => rows.some((row) => row.kind === 'row' && row.location === location));
  const joinRow = (row: Row | Gap): Row | Gap =>
    row.kind === 'row' && row.arrow ? { ...row, arrow: { ...row.arrow, box: boxAt(row.arrow.location)?.id } } : row;
  const join = (box: Box): Box => ({ ...box, rows: box.rows.map(joinRow) });
  const liveDrawn = [...drawn.values()].filter(({ state }) => state !== 'free').length;
  const hiddenBlocks = Math.max(0, heap.liveCount - liveDrawn);
  return { roots: roots.map(join), blocks: blocks.map(join), hiddenCalls, hiddenBlocks };
}

function blockBox(scene: Scene, block: Block): Box {
  return {
    id: `block ${block.address}`,
    state: stateOf(scene, block),
    title: blockTitle(block),
    address: block.address,
    header: headerOf(scene, block),
    isNew: !block.freed && scene.changes.hasAllocated(block),
    rows: rowsOfBlock(scene, block),
  };
}

/** A free list is not followed, since it has a part of the picture to itself. */
function pointedAtBy({ rows }: Box): number[] {
  return rows.flatMap((row) =>
    row.kind === 'row' && row.arrow && row.arrow.kind !== 'free-list' ? row.arrow.location : [],
  );
}

function referrersOf({ survey }: Scene, { address }: Box): number[] {
  return address === undefined ? [] : survey.referrersOf(address).slice(0, REFERRERS_FOLLOWED);
}

/** A freed block keeps its place, so that its reuse can be seen. The spaces of finished calls would only be clutter. */
function freeBlocksOfNote({ subject: { heap }, changes }: Scene): number[] {
  const candidates =
    heap.blockCount <= SMALL_HEAP
      ? Array.from({ length: heap.blockCount }, (_, index) => heap.block(index))
      : changes.blocks(SMALL_HEAP);
  const free = candidates.filter(({ freed, spaceOf }) => freed && !spaceOf);
  return free.length <= ROOM.free ? free.map(({ address }) => address) : [];
}
