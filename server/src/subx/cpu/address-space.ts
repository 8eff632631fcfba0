import { lastAtOrBelow } from '../search';
import { Fault } from './fault';
import { HEAP_START, MAX_MAPPED_BYTES, mebibytes, PAGE_SIZE, pageStart, STACK_BOTTOM, wholePages } from './layout';

/** Addresses from `start` up to, but not including, `end`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Whole pages that a program may use. */
export interface Mapping extends Range {
  readonly writable: boolean;
  /** Where `start` lies in physical memory. */
  readonly offset: number;
}

export function overlap(a: Range, b: Range): boolean {
  return a.start < b.end && b.start < a.end;
}

/** The pages that hold `size` bytes from `address` on. */
export function pagesAround(address: number, size: number): Range {
  return { start: pageStart(address), end: wholePages(address + size) };
}

/** Linux's own default limit is about the same. */
const MAX_MAPPINGS = 0x10000;

/** Which addresses exist. */
export class AddressSpace {
  /** In order of address. */
  private mappings: Mapping[] = [];
  private mappedBytes = 0;
  private saved: readonly Mapping[] | undefined;

  mappingAt(address: number): Mapping | undefined {
    const mapping = this.mappings[this.indexAt(address)];
    return mapping && address < mapping.end ? mapping : undefined;
  }

  /** `pages` must be free. */
  add(pages: Range & { readonly writable: boolean }): void {
    const total = this.mappedBytes + pages.end - pages.start;
    if (total > MAX_MAPPED_BYTES) {
      const limit = mebibytes(MAX_MAPPED_BYTES);
      throw new Fault('memory-limit', `the program would have ${mebibytes(total)} of memory; the limit is ${limit}`);
    }
    if (this.mappings.length >= MAX_MAPPINGS) {
      throw new Fault('memory-limit', `the program would have more than ${MAX_MAPPINGS} mappings`);
    }
    const { start, end, writable } = pages;
    this.mappings.splice(this.indexAt(start) + 1, 0, { start, end, writable, offset: PAGE_SIZE + this.mappedBytes });
    this.mappedBytes = total;
    this.saved = undefined;
  }

  /** Free pages for `size` bytes, with a page left out on each side so that running off either end is caught. */
  freePages(size: number): Range {
    const last = this.mappings[this.indexAt(STACK_BOTTOM - 1)];
    const start = Math.max(HEAP_START, (last?.end ?? 0) + PAGE_SIZE);
    const pages = pagesAround(start, size);
    // What is too large for any address space is left for `add` to refuse, since it can name the limit.
    if (pages.end >= STACK_BOTTOM && size <= MAX_MAPPED_BYTES) {
      throw new Fault('memory-limit', `there is no room for ${mebibytes(size)} between the segments and the stack`);
    }
    return pages;
  }

  /** The same array until the next change. */
  snapshot(): readonly Mapping[] {
    return (this.saved ??= [...this.mappings]);
  }

  restore(mappings: readonly Mapping[]): void {
    if (mappings === this.saved) return;
    this.saved = mappings;
    this.mappings = [...mappings];
    this.mappedBytes = mappings.reduce((sum, { start, end }) => sum + end - start, 0);
  }

  /** The index of the last mapping that starts at or before `address`, or -1. */
  private indexAt(address: number): number {
    return lastAtOrBelow(this.mappings.length, (index) => this.mappings[index].start, address);
  }
}
