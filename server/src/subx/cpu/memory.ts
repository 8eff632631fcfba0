import { hexWord } from '../x86/hex';
import { AddressSpace, type Mapping, overlap, pagesAround, type Range } from './address-space';
import { Fault } from './fault';
import { PAGE_BITS, PAGE_SIZE, STACK_BOTTOM, STACK_BYTES, mebibytes } from './layout';
import { type Pages, PhysicalMemory } from './physical-memory';

export type Access = 'read' | 'write';

/** Told of each access of one kind that the program makes to its range, just before it happens. */
export interface Watch extends Range {
  readonly access: Access;
  notice(touched: Range): void;
}

export interface MemorySnapshot {
  readonly mappings: readonly Mapping[];
  readonly pages: Pages;
  /** About how many bytes it holds that the one before did not. */
  readonly cost: number;
}

/** The last place in a page at which a whole word fits. */
export const LAST_WORD = PAGE_SIZE - 4;
export const WITHIN_PAGE = PAGE_SIZE - 1;

/** An access this far below the stack is taken for an overflow rather than for a wild pointer. */
const OVERFLOW_REACH = 1 << 20;

/**
 * A program's view of memory. As in a real processor, two tables remember the pages that need no more checking, and
 * generated code reads them directly. Whatever must be noticed (a fault, a watched page, a page's first change since
 * the last snapshot) is noticed because the page is missing from its table.
 */
export class Memory {
  readonly space = new AddressSpace();
  readonly physical = new PhysicalMemory();
  /** By page number, that page's offset in physical memory, or 0. */
  readonly readable = new Int32Array(2 ** (32 - PAGE_BITS));
  readonly writable = new Int32Array(this.readable.length);
  private admitted: number[] = [];
  private watches: readonly Watch[] = [];

  /** Maps free pages, full of zeroes but for `contents`. */
  map(address: number, size: number, access: Access, contents: Uint8Array = new Uint8Array()): void {
    this.space.add({ ...pagesAround(address, size), writable: access === 'write' });
    this.copyIn(address, contents);
  }

  readWord(address: number): number {
    const page = this.readable[address >>> PAGE_BITS];
    if (page !== 0 && (address & WITHIN_PAGE) <= LAST_WORD) {
      return this.physical.view.getInt32(page + (address & WITHIN_PAGE), true);
    }
    return wordOf(this.read(address, 4));
  }

  writeWord(address: number, value: number): void {
    const page = this.writable[address >>> PAGE_BITS];
    if (page !== 0 && (address & WITHIN_PAGE) <= LAST_WORD) {
      this.physical.view.setInt32(page + (address & WITHIN_PAGE), value, true);
    } else this.write(address, bytesOfWords([value]));
  }

  readByte(address: number): number {
    const page = this.readable[address >>> PAGE_BITS];
    return page === 0 ? this.read(address, 1)[0] : this.physical.bytes[page + (address & WITHIN_PAGE)];
  }

  writeByte(address: number, value: number): void {
    const page = this.writable[address >>> PAGE_BITS];
    if (page === 0) this.write(address, Uint8Array.of(value));
    else this.physical.bytes[page + (address & WITHIN_PAGE)] = value;
  }

  /** Reads as the program: all of it, or a fault. */
  read(address: number, size: number): Uint8Array {
    this.check(address >>> 0, size, 'read');
    return this.peek(address, size);
  }

  /** Writes as the program: all of it, or a fault and no change. */
  write(address: number, bytes: Uint8Array): void {
    this.check(address >>> 0, bytes.length, 'write');
    this.copyIn(address >>> 0, bytes);
  }

  /** How many of `size` bytes from `address` on allow `access`. */
  extent(address: number, size: number, access: Access): number {
    const start = address >>> 0;
    let end = start;
    while (end < start + size) {
      const mapping = this.space.mappingAt(end);
      if (!mapping || (access === 'write' && !mapping.writable)) break;
      end = mapping.end;
    }
    return Math.min(size, end - start);
  }

  /** Reads from outside, unnoticed, as far as there is memory. */
  peek(address: number, size: number): Uint8Array {
    const bytes = new Uint8Array(this.extent(address, size, 'read'));
    this.forEachPage(address >>> 0, bytes.length, (offset, done, length) => {
      bytes.set(this.physical.bytes.subarray(offset, offset + length), done);
    });
    return bytes;
  }

  peekWord(address: number): number | undefined {
    const bytes = this.peek(address, 4);
    return bytes.length === 4 ? wordOf(bytes) : undefined;
  }

  /** Writes from outside, unnoticed, as far as memory is writable, and gives the number of bytes written. */
  poke(address: number, bytes: Uint8Array): number {
    const size = this.extent(address, bytes.length, 'write');
    this.copyIn(address >>> 0, bytes.subarray(0, size));
    return size;
  }

  setWatches(watches: readonly Watch[]): void {
    this.watches = watches;
    this.forgetPages();
  }

  snapshot(): MemorySnapshot {
    this.forgetPages();
    const cost = this.physical.snapshotBytes;
    return { mappings: this.space.snapshot(), pages: this.physical.snapshot(), cost };
  }

  restore({ mappings, pages }: MemorySnapshot): void {
    this.forgetPages();
    this.space.restore(mappings);
    this.physical.restore(pages);
  }

  private check(start: number, size: number, access: Access): void {
    const allowed = this.extent(start, size, access);
    if (allowed < size) throw this.faultAt(start + allowed, access);
    if (size === 0) return;
    const touched = { start, end: start + size };
    for (const watch of this.watches) if (watch.access === access && overlap(watch, touched)) watch.notice(touched);
    this.admit(start, access);
  }

  /** Generated code also reads through `writable`, so a page that is watched for reads stays out of both tables. */
  private admit(address: number, access: Access): void {
    const page = pagesAround(address, 1);
    if (this.watches.some((watch) => overlap(watch, page) && (watch.access === 'read' || access === 'write'))) return;
    const number = address >>> PAGE_BITS;
    if (this.readable[number] === 0) this.admitted.push(number);
    this.readable[number] = this.offsetOf(page.start);
    if (access === 'write') this.writable[number] = this.readable[number];
  }

  private forgetPages(): void {
    for (const number of this.admitted) this.readable[number] = this.writable[number] = 0;
    this.admitted = [];
  }

  private copyIn(address: number, bytes: Uint8Array): void {
    this.forEachPage(address, bytes.length, (offset, done, length) => {
      this.physical.willChange(offset & ~WITHIN_PAGE);
      this.physical.bytes.set(bytes.subarray(done, done + length), offset);
    });
  }

  private forEachPage(
    address: number,
    size: number,
    visit: (offset: number, done: number, length: number) => void,
  ): void {
    for (let done = 0; done < size;) {
      const length = Math.min(size - done, PAGE_SIZE - ((address + done) & WITHIN_PAGE));
      visit(this.offsetOf(address + done), done, length);
      done += length;
    }
  }

  private offsetOf(address: number): number {
    const mapping = this.space.mappingAt(address);
    return mapping ? mapping.offset + address - mapping.start : 0;
  }

  private faultAt(address: number, access: Access): Fault {
    if (this.space.mappingAt(address)) {
      const hint = "only data segments can be written: is a '== data' line missing?";
      return new Fault('read-only-memory', `tried to write to read-only memory at address ${hexWord(address)}`, hint);
    }
    if (address < STACK_BOTTOM && address >= STACK_BOTTOM - OVERFLOW_REACH) {
      const hint = `it holds ${mebibytes(STACK_BYTES)}: look for endless recursion, or for pushes that are never popped`;
      return new Fault('stack-overflow', 'the stack overflowed its segment', hint);
    }
    const hint = address < PAGE_SIZE ? 'this looks like a null pointer, or a number used as an address' : undefined;
    return new Fault('unmapped-address', `tried to ${access} unmapped memory at address ${hexWord(address)}`, hint);
  }
}

export function wordOf(bytes: Uint8Array): number {
  return bytes[0] | (bytes[1] << 8) | (bytes[2] << 16) | (bytes[3] << 24);
}

/** Least significant byte first, as x86 stores them. */
export function bytesOfWords(words: readonly number[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(4 * words.length));
  words.forEach((word, index) => view.setInt32(4 * index, word, true));
  return new Uint8Array(view.buffer);
}
