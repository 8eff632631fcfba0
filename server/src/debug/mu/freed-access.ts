import { nameOf } from '../../workspace/paths';
import type { Block, Heap, Origin } from './model';
import { blockTitle } from './summary';

/** `pets.mu:17`. */
export function showOrigin({ place }: Origin): string {
  return `${nameOf(place.file.path)}:${place.file.positionAt(place.start).line + 1}`;
}

/** `block 1003 (ticket)`. */
export function showBlock(block: Block): string {
  return `block ${block.address} (${blockTitle(block)})`;
}

/** The story of a block that a dangling address points to. If it is live, it has been reused since. */
export function freedAccess(heap: Heap, block: Block): string {
  if (block.freed) {
    return `${showBlock(block)}, which was allocated at ${showOrigin(block.allocated)} and freed at ${showOrigin(block.freed)}`;
  }
  const [allocated, freed] = heap
    .history(block.address)
    .filter(({ kind }) => kind !== 'count')
    .slice(0, -1)
    .slice(-2);
  const before = freed ? `allocated at ${showOrigin(allocated)}, freed at ${showOrigin(freed)}` : 'freed';
  return `block ${block.address}, which was ${before} and reused at ${showOrigin(block.allocated)}`;
}
