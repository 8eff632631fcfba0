import { Fault } from '../primitives/fault';
import type { Locations } from '../primitives/runtime';
import { headerSize } from '../program/edition';
import { showNumber } from '../program/show-number';
import type { AddressType } from '../program/type';
import type { Checkpoint } from './checkpoint';
import { MAX_LOCATION, pastLimit } from './limits';
import type { Observer } from './observer';

/** Locations below this are for programs to use by number. The heap starts here. */
export const RESERVED = 1000;

/** The system hands out pages only as they are touched, so room that is never used costs nothing. */
const FIRST_CAPACITY = 1 << 25;
const GROWTH = 8;
/** A program may use a location that it never allocated, up to here. */
const LAST_STRAY = 1 << 22;
/** Only the start of a value is checked against `reach`, so its end may lie this far beyond. */
const OVERHANG = 1 << 17;
const MOST_ZEROED = 1 << 23;
const PAGE = 1 << 11;

/** The pages that are not all zeros, by their first location. */
type Pages = ReadonlyMap<number, Float64Array>;

/** Mu's memory: a number at each location. */
export class Memory implements Locations {
  /** Plain code has this very array built in, so whoever owns that code must notice when it is replaced. */
  cells = new Float64Array(FIRST_CAPACITY);
  reach = RESERVED;
  observer: Observer | undefined = undefined;
  private lastPages: Pages = new Map();

  read(location: number): number {
    const value = this.cells[location];
    this.observer?.reading?.(location, value);
    return value;
  }

  write(location: number, value: number): void {
    this.observer?.writing?.(location, value);
    this.cells[location] = value;
  }

  readAll(start: number, size: number): number[] {
    if (size >= 1) this.within(start + size - 1);
    const data: number[] = [];
    for (let offset = 0; offset < size; offset++) data.push(this.read(start + offset));
    return data;
  }

  writeAll(start: number, data: readonly number[]): void {
    if (data.length > 0) this.within(start + data.length - 1);
    for (let offset = 0; offset < data.length; offset++) this.write(start + offset, data[offset]);
  }

  payloadOf(address: number, type: AddressType): number {
    return this.within(address) + headerSize(type.pointer);
  }

  within(location: number): number {
    return location >= 1 && location < this.reach ? location | 0 : this.expose(location);
  }

  /** Brings every location below `end` within reach. */
  extend(end: number): void {
    if (end + OVERHANG > MAX_LOCATION) throw pastLimit(`out of memory: addresses end at ${MAX_LOCATION}`);
    if (end + OVERHANG > this.cells.length) this.grow(end + OVERHANG);
    this.reach = Math.max(this.reach, end);
  }

  clear(): void {
    // Zeroing a wide stretch would make the system supply all its pages, though most were never touched.
    if (this.reach > MOST_ZEROED) this.cells = allocateCells(FIRST_CAPACITY);
    else this.cells.fill(0, 0, this.reach + OVERHANG);
    this.reach = RESERVED;
  }

  /** It shares with the checkpoint before it the pages that have not changed. */
  checkpoint(): Checkpoint {
    const { reach } = this;
    const pages = new Map<number, Float64Array>();
    let bytes = 0;
    for (const start of this.usedPages()) {
      const [page, last] = [this.cells.subarray(start, start + PAGE), this.lastPages.get(start)];
      const isShared = last !== undefined && haveSameBits(page, last);
      pages.set(start, isShared ? last : page.slice());
      // Once the checkpoint that paid for a page is dropped, this one keeps it alive.
      bytes += page.byteLength / (isShared ? 2 : 1);
    }
    this.lastPages = pages;
    return { bytes, restore: () => this.restore(pages, reach) };
  }

  private restore(pages: Pages, reach: number): void {
    for (const start of this.usedPages()) if (!pages.has(start)) this.cells.fill(0, start, start + PAGE);
    for (const [start, page] of pages) this.cells.set(page, start);
    this.reach = reach;
    this.lastPages = pages;
  }

  private expose(location: number): number {
    if (!(location >= 1 && location <= LAST_STRAY)) {
      throw new Fault(`location ${showNumber(location)} is outside memory`);
    }
    this.reach = (location | 0) + 1;
    return location | 0;
  }

  private grow(needed: number): void {
    let capacity = this.cells.length;
    while (capacity < needed) capacity = Math.min(capacity * GROWTH, MAX_LOCATION);
    const cells = allocateCells(capacity);
    for (const start of this.usedPages()) cells.set(this.cells.subarray(start, start + PAGE), start);
    this.cells = cells;
  }

  private usedPages(): number[] {
    const starts: number[] = [];
    for (let start = 0; start < this.reach + OVERHANG; start += PAGE) {
      if (!isBlank(this.cells.subarray(start, start + PAGE))) starts.push(start);
    }
    return starts;
  }
}

function allocateCells(capacity: number): Float64Array<ArrayBuffer> {
  try {
    return new Float64Array(capacity);
  } catch {
    throw pastLimit(`out of memory: this computer has no room for ${capacity} locations`);
  }
}

function bitsOf(page: Float64Array): Int32Array {
  return new Int32Array(page.buffer, page.byteOffset, 2 * page.length);
}

function isBlank(page: Float64Array): boolean {
  const bits = bitsOf(page);
  for (let index = 0; index < bits.length; index++) if (bits[index] !== 0) return false;
  return true;
}

function haveSameBits(a: Float64Array, b: Float64Array): boolean {
  const [ours, theirs] = [bitsOf(a), bitsOf(b)];
  for (let index = 0; index < ours.length; index++) if (ours[index] !== theirs[index]) return false;
  return true;
}
