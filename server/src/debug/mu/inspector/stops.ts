import type { Block, Heap, Subject } from '../model';
import { Survey } from './survey';

/** Changes past this many locations go unmarked, which bounds the two copies of memory at 128 MB. */
const MAX_REMEMBERED = 8_000_000;

interface Snapshot {
  readonly time: number;
  readonly cells: Float64Array;
  readonly survey: Survey;
}

/** Remembers the last two stops that were inspected, to tell what changed between them. */
export class Stops {
  private latest: Snapshot | undefined;
  private previous: Snapshot | undefined;

  constructor(private readonly subject: Subject) {}

  visit(): { readonly survey: Survey; readonly changes: Changes } {
    const { heap, time } = this.subject;
    if (this.latest?.time !== time) [this.previous, this.latest] = [this.latest, undefined];
    // The user can set a value without time passing.
    if (!this.latest || firstChange(heap, this.latest.cells, 0, Infinity) !== undefined) {
      const survey = new Survey(this.subject);
      this.latest = { time, cells: heap.cells.slice(0, MAX_REMEMBERED), survey };
    }
    return { survey: this.latest.survey, changes: new Changes(heap, this.previous) };
  }
}

/** What the last step did, whichever way it went. At the first stop, nothing. */
export class Changes {
  constructor(
    private readonly heap: Heap,
    private readonly before: Snapshot | undefined,
  ) {}

  /** Memory as it was, if the step changed any of `size` locations. */
  formerCells(location: number, size: number): Float64Array | undefined {
    return this.firstIn(location, location + size) === undefined ? undefined : this.before?.cells;
  }

  firstIn(start: number, end: number): number | undefined {
    return this.before && firstChange(this.heap, this.before.cells, start, end);
  }

  /** Whether the step allocated or freed it, so that its former cells meant something else. */
  hasTurned(block: Block): boolean {
    return this.before !== undefined && !this.before.survey.saw(block);
  }

  /** Unlike a block that is live again because the step went back. */
  hasAllocated({ serial }: Block): boolean {
    return this.before !== undefined && serial > this.before.survey.lastSerial;
  }

  /** The first few blocks that the step wrote to, in address order. */
  blocks(most: number): Block[] {
    const blocks: Block[] = [];
    for (let location = this.firstIn(0, Infinity); location !== undefined && blocks.length < most;) {
      const block = this.heap.blockContaining(location);
      if (block) blocks.push(block);
      location = this.firstIn(block ? block.address + block.size : location + 1, Infinity);
    }
    return blocks;
  }
}

function firstChange({ cells }: Heap, former: Float64Array, start: number, end: number): number | undefined {
  const last = Math.min(end, MAX_REMEMBERED, Math.max(cells.length, former.length));
  for (let location = start; location < last; location++) {
    const now = location < cells.length ? cells[location] : 0;
    const then = location < former.length ? former[location] : 0;
    if (now !== then && !Object.is(now, then)) return location;
  }
  return undefined;
}
