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

/** Which addresses exist. It is never changed, so a checkpoint can simply keep it. */
export class AddressSpace {
  /** `mappings` are in order of address. */
  constructor(
    readonly mappings: readonly Mapping[] = [],
    private readonly mappedBytes = 0,
  ) {}

  mappingAt(address: number): Mapping | undefined {
    const mapping = this.mappings[this.countUpTo(address) - 1];
    return mapping && address < mapping.end ? mapping : undefined;
  }

  /** `pages` must be free. */
  with(pages: Range & { readonly writable: boolean }): AddressSpace {
    const total = this.mappedBytes + pages.end - pages.start;
    if (total > MAX_MAPPED_BYTES) {
      const limit = mebibytes(MAX_MAPPED_BYTES);
      throw new Fault('memory-limit', `the program would have ${mebibytes(total)} of memory; the limit is ${limit}`);
    }
    if (this.mappings.length >= MAX_MAPPINGS) {
      throw new Fault('memory-limit', `the program would have more than ${MAX_MAPPINGS} mappings`);
    }
    const mapping = { ...pages, offset: PAGE_SIZE + this.mappedBytes };
    return new AddressSpace(this.mappings.toSpliced(this.countUpTo(pages.start), 0, mapping), total);
  }

  /** Free pages for `size` bytes, with a page left out on each side so that running off either end is caught. */
  freePages(size: number): Range {
    const last = this.mappings[this.countUpTo(STACK_BOTTOM - 1) - 1];
    const start = Math.max(HEAP_START, (last?.end ?? 0) + PAGE_SIZE);
    const pages = pagesAround(start, size);
    // What is too large for any address space is left for `with` to refuse, since it can name the limit.
    if (pages.end >= STACK_BOTTOM && size <= MAX_MAPPED_BYTES) {
      throw new Fault('memory-limit', `there is no room for ${mebibytes(size)} between the segments and the stack`);
    }
    return pages;
  }

  /** How many mappings start at or before `address`. */
  private countUpTo(address: number): number {
    let [low, high] = [0, this.mappings.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.mappings[middle].start <= address) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
