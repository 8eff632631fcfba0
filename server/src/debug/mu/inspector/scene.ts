import type { FrameIndex } from '../../target';
import type { Block, CallView, Heap, Subject } from '../model';
import { blockTitle } from '../summary';
import type { BlockState, Reference } from './picture';
import type { Changes } from './stops';
import type { Survey } from './survey';

/** All that one picture is drawn from. */
export interface Scene {
  readonly subject: Subject;
  readonly frame: FrameIndex;
  readonly selected: number | undefined;
  readonly survey: Survey;
  readonly changes: Changes;
}

export function selectedCall({ subject, frame }: Scene): CallView | undefined {
  return subject.routines().find(({ id }) => id === frame.thread)?.calls[frame.index];
}

export function selectedBlock({ subject, selected }: Scene): Block | undefined {
  return selected === undefined ? undefined : subject.heap.blockContaining(selected);
}

export function stateOf({ survey }: Scene, block: Block): BlockState {
  if (block.freed) return 'free';
  return survey.isLeaked(block.address) ? 'leaked' : 'live';
}

export function referenceTo(heap: Heap, location: number): Reference {
  const block = heap.blockContaining(location);
  return { location, label: block ? `${blockTitle(block)} ${block.address}` : `location ${location}` };
}

/** Where a free block holds the address of the next. An allocation id keeps its place, to catch stale addresses. */
export function freeLinkOf({ address, pointer }: Block): number {
  return pointer.header === 'allocation-id' ? address + 1 : address;
}
