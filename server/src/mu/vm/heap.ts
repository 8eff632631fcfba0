import { Fault } from '../primitives/fault';
import { headerSize, type PointerShape } from '../program/edition';
import type { Recipe } from '../program/recipe';
import { showNumber } from '../program/show-number';
import { type AddressType, sizeOf } from '../program/type';
import type { Checkpoint } from './checkpoint';
import { MAX_HEAP, pastLimit } from './limits';
import { type Memory, RESERVED } from './memory';
import type { Observer } from './observer';
import type { Trace } from './trace';

/** A routine's share of the heap. */
export interface Arena {
  /** The part of its latest chunk that has never been allocated. */
  next: number;
  end: number;
  /** By size, the first block of each free list, or 0. */
  heads: Int32Array;
}

export interface HeapSettings {
  /** Where the first routine's chunk starts. */
  readonly heapStart?: number;
  /** How many locations a routine claims at a time. No block can be larger. */
  readonly chunkSize?: number;
}

/** Thrown at plain code when memory has moved to a larger array. Its instruction then starts again, in new code. */
export const memoryMoved = new Error('memory has moved');

const CHUNK_SIZE = 100_000;
/** With its header and its length, it fills a chunk. */
export const LONGEST_TEXT = CHUNK_SIZE - 2;
/** Every routine has room for the free lists of sizes below this. */
export const FIRST_HEADS = 64;
/** The allocation id of a freed block. */
const ABANDONED = -1;

export function blockSize({ payload, pointer }: AddressType, length: number | undefined): number {
  if (payload.kind !== 'array' || length === undefined) return headerSize(pointer) + sizeOf(payload);
  return headerSize(pointer) + 1 + elementsIn(length) * sizeOf(payload.element);
}

function elementsIn(length: number): number {
  if (length >= 0) return Math.trunc(length);
  throw new Fault(`can't make an array of length ${showNumber(length)}`);
}

/** Hands out blocks and takes them back. A freed block is zeroed, and holds the address of the next on its list. */
export class Heap {
  /** That of the running routine. */
  arena: Arena = { next: 0, end: 0, heads: new Int32Array() };
  observer: Observer | undefined = undefined;
  /** Where in a freed block that link is. An allocation id has to stay, to show that the block is gone. */
  linkOffset = 0;
  private chunkSize = CHUNK_SIZE;
  private frontier = RESERVED;
  private used = 0;
  private nextId = 0;

  constructor(
    private readonly memory: Memory,
    private readonly trace: Trace,
  ) {}

  reset(pointer: PointerShape, { heapStart = RESERVED, chunkSize = CHUNK_SIZE }: HeapSettings): void {
    this.linkOffset = pointer.header === 'allocation-id' ? 1 : 0;
    [this.frontier, this.chunkSize, this.used, this.nextId] = [heapStart, chunkSize, 0, 0];
  }

  newArena(): Arena {
    const arena = { next: 0, end: 0, heads: new Int32Array(FIRST_HEADS) };
    this.claimChunk(arena);
    return arena;
  }

  /** A zeroed block, with the length of an array filled in. */
  allocate(type: AddressType, length?: number, spare = 0, spaceOf?: Recipe): number {
    const size = blockSize(type, length) + spare;
    const recycled = this.recycle(size);
    const address = recycled || this.carve(size);
    this.observer?.allocated?.({ address, size, type, length, spaceOf, reused: recycled !== 0 });
    if (length !== undefined) this.memory.write(address + headerSize(type.pointer), length);
    return address;
  }

  /** A zeroed block, for plain code. */
  reserve(size: number): number {
    return this.recycle(size) || this.carveInPlace(size);
  }

  /** Gives a new block its allocation id. */
  stamp(address: number): number {
    return (this.memory.cells[address] = this.nextId++);
  }

  free(address: number, size: number): void {
    this.observer?.freeing?.(address, size);
    const { arena, linkOffset } = this;
    const { cells } = this.memory;
    for (let location = address; location < address + size; location++) cells[location] = 0;
    if (linkOffset !== 0) cells[address] = ABANDONED;
    // A block with no room for a link is lost.
    if (size <= linkOffset) return;
    if (size >= arena.heads.length) makeRoom(arena, size);
    cells[address + linkOffset] = arena.heads[size];
    arena.heads[size] = address;
  }

  checkpoint(): Checkpoint {
    const { frontier, used, nextId } = this;
    return { bytes: 0, restore: () => void Object.assign(this, { frontier, used, nextId }) };
  }

  /** The first block of a free list, or 0. */
  private recycle(size: number): number {
    const { heads } = this.arena;
    const address = size < heads.length ? heads[size] : 0;
    if (address === 0) return 0;
    const { cells } = this.memory;
    const link = this.memory.within(address) + this.linkOffset;
    heads[size] = cells[link];
    cells[address] = cells[link] = 0;
    for (let location = link + 1; location < address + size; location++) {
      if (cells[location] !== 0) throw writtenAfterFree(location, address);
    }
    return address;
  }

  private carveInPlace(size: number): number {
    const { cells } = this.memory;
    this.makeSpace(size);
    if (cells !== this.memory.cells) throw memoryMoved;
    return this.carve(size);
  }

  private carve(size: number): number {
    this.makeSpace(size);
    const address = this.arena.next;
    const { cells } = this.memory;
    for (let location = address; location < address + size; location++) cells[location] = 0;
    this.arena.next += size;
    this.used += size;
    return address;
  }

  private makeSpace(size: number): void {
    if (this.arena.next + size <= this.arena.end) return;
    if (size > this.chunkSize) {
      const message = `can't allocate ${showNumber(size)} locations, that's too much compared to ${this.chunkSize}.`;
      throw new Fault(message, { unprefixed: true });
    }
    if (this.used > MAX_HEAP) throw pastLimit(`out of memory: the heap has more than ${MAX_HEAP} locations`);
    this.claimChunk(this.arena);
  }

  private claimChunk(arena: Arena): void {
    this.memory.extend(this.frontier + this.chunkSize);
    arena.next = this.frontier;
    arena.end = this.frontier += this.chunkSize;
    this.trace.note('new', `routine allocated memory from ${arena.next} to ${arena.end}`);
  }
}

function makeRoom(arena: Arena, size: number): void {
  const heads = new Int32Array(Math.ceil(1.5 * size));
  heads.set(arena.heads);
  arena.heads = heads;
}

function writtenAfterFree(location: number, address: number): Fault {
  return new Fault(
    `memory in free list was not zeroed out: ${location}/${address}; somebody wrote to us after free!!!`,
  );
}
