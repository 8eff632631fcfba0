import { blockTitle } from '../summary';
import type { FreeList, Picture } from './picture';
import type { Scene } from './scene';

const LISTS_SHOWN = 24;
const LINKS_SHOWN = 6;

export function freeListsOf({
  subject: { heap },
  changes,
  frame,
}: Scene): Pick<Picture, 'freeLists' | 'hiddenFreeLists'> {
  const isOwn = (routine: number | undefined): number => Number(routine === frame.thread);
  const lists = heap.freeLists().toSorted((a, b) => isOwn(b.routine) - isOwn(a.routine));
  const namesRoutines = lists.some(({ routine }) => routine !== undefined && routine !== frame.thread);
  const freeLists = lists.slice(0, LISTS_SHOWN).map((list): FreeList => {
    const { routine, size } = list;
    const addresses = list.chain();
    const blocks = addresses.slice(0, LINKS_SHOWN).map((location) => {
      const block = heap.blockContaining(location);
      return { location, label: block ? blockTitle(block) : 'nothing', isNew: !!block && changes.hasTurned(block) };
    });
    return { size, routine: namesRoutines ? routine : undefined, blocks, length: addresses.length };
  });
  return { freeLists, hiddenFreeLists: lists.length - freeLists.length };
}
