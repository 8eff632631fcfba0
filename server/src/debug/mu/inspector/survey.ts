import type { Recipe } from '../../../mu/program/recipe';
import type { AddressType } from '../../../mu/program/type';
import { follow, payloadOf } from '../data';
import type { Block, CallView, Datum, Slot, Subject } from '../model';
import { forEachAddress, slotsOfSpace } from './contents';

const UNSEEN = 0;
const REACHED = 1;
const LEAKED = 2;

/** One walk over the whole heap: what points at what, and what the program can no longer reach. */
export class Survey {
  /** Of every block, live or free, in rising order. */
  readonly addresses: Int32Array;
  readonly leaks: number[] = [];
  readonly lastSerial: number;
  /** By address: the block's serial, negative if it is free. */
  private readonly lives: Float64Array;
  /** By address. */
  private readonly marks: Uint8Array;
  /** Each address in memory, as where it is kept and the block that it points into. */
  private readonly sources: number[] = [];
  private readonly targets: number[] = [];
  /** A deep recursion has many spaces that are all laid out alike. Locations are from the space's address. */
  private readonly spaceLayouts = new Map<Recipe, readonly Slot[]>();

  constructor(private readonly subject: Subject) {
    const { heap } = subject;
    const serials = new Float64Array(heap.blockCount);
    const unsorted = new Int32Array(heap.blockCount).map((_, index) => {
      const block = heap.block(index);
      serials[index] = lifeOf(block);
      return block.address;
    });
    this.lastSerial = serials.reduce((last, serial) => Math.max(last, Math.abs(serial)), 0);
    this.addresses = unsorted.toSorted();
    this.marks = new Uint8Array((this.addresses.at(-1) ?? 0) + 1);
    this.lives = new Float64Array(this.marks.length);
    unsorted.forEach((address, index) => (this.lives[address] = serials[index]));
    this.markReachable();
    this.findLeaks();
  }

  isLeaked(address: number): boolean {
    return this.marks[address] === LEAKED;
  }

  /** Whether the same allocation was there, and as live or as free as it is now. */
  saw(block: Block): boolean {
    return this.lives[block.address] === lifeOf(block);
  }

  /** The locations that hold an address of the block, those nearest to a variable first. */
  referrersOf(address: number): number[] {
    return [...new Set(this.sources.filter((_, index) => this.targets[index] === address))];
  }

  private markReachable(): void {
    const { subject } = this;
    const queue: number[] = [];
    const reach = (block: Block | undefined): void => {
      if (!block || block.freed || this.marks[block.address] !== UNSEEN) return;
      this.marks[block.address] = REACHED;
      queue.push(block.address);
    };
    const calls: CallView[] = [...subject.routines().flatMap(({ calls }) => calls), ...subject.capturedCalls()];
    for (const call of calls) {
      const space = subject.heap.blockContaining(call.space);
      reach(space);
      if (space?.spaceOf !== call.recipe) this.scan(slotsOfSpace(subject, call.space, call.recipe), reach);
      this.scan(call.ingredients(), reach);
    }
    this.scan(subject.numbered(), reach);
    for (const address of queue) this.scan(this.contentsAt(address), reach);
  }

  private findLeaks(): void {
    const { heap } = this.subject;
    for (const address of this.addresses) {
      if (this.marks[address] !== UNSEEN || this.lives[address] < 0) continue;
      this.scan(this.contentsAt(address));
      const block = heap.blockContaining(address);
      // Without refcounts, an edition never frees the space of a call that has returned. That is not the program's fault.
      if (block?.spaceOf && block.pointer.header !== 'refcount') continue;
      this.marks[address] = LEAKED;
      this.leaks.push(address);
    }
  }

  private scan(data: readonly Datum[], reach?: (block: Block | undefined) => void): void {
    const { heap } = this.subject;
    const visit = (datum: Datum, type: AddressType): void => {
      const { block, state } = follow(heap, datum, type);
      if (!block || state === 'stale') return;
      reach?.(block);
      if (!('location' in datum)) return;
      this.sources.push(datum.location);
      this.targets.push(block.address);
    };
    for (const datum of data) forEachAddress(heap, datum, visit);
  }

  private contentsAt(address: number): readonly Slot[] {
    const block = this.subject.heap.blockContaining(address);
    if (!block?.spaceOf) return block ? [payloadOf(block)] : [];
    const layout =
      this.spaceLayouts.get(block.spaceOf) ??
      slotsOfSpace(this.subject, address, block.spaceOf).map((slot) => ({
        ...slot,
        location: slot.location - address,
      }));
    this.spaceLayouts.set(block.spaceOf, layout);
    return layout.flatMap(({ location, type }) =>
      location < block.size ? { location: address + location, type } : [],
    );
  }
}

function lifeOf({ serial, freed }: Block): number {
  return freed ? -serial : serial;
}
