import { MAX_MAPPED_BYTES, PAGE_SIZE } from './layout';

/** Copies of all pages ever written, by offset. Successive snapshots share the pages that did not change. */
export type Pages = ReadonlyMap<number, Uint8Array>;

const MAP_ENTRY_BYTES = 40;

/** The bytes behind every mapping, in one buffer that never moves, so that generated code can treat it as a constant. */
export class PhysicalMemory {
  /** The first page is never used: offset 0 means "no page". */
  readonly bytes = new Uint8Array(PAGE_SIZE + MAX_MAPPED_BYTES);
  readonly view = new DataView(this.bytes.buffer);
  private saved: Pages = new Map();
  private readonly changed = new Set<number>();

  /** Must be told of a page before it is first written after a snapshot. */
  willChange(page: number): void {
    this.changed.add(page);
  }

  /** About how many bytes the next snapshot will take. */
  get snapshotBytes(): number {
    return this.changed.size * PAGE_SIZE + this.saved.size * MAP_ENTRY_BYTES;
  }

  snapshot(): Pages {
    const pages = new Map(this.saved);
    for (const page of this.changed) pages.set(page, this.bytes.slice(page, page + PAGE_SIZE));
    this.changed.clear();
    return (this.saved = pages);
  }

  restore(pages: Pages): void {
    if (pages !== this.saved) {
      for (const [page, copy] of this.saved) if (pages.get(page) !== copy) this.changed.add(page);
      for (const page of pages.keys()) if (!this.saved.has(page)) this.changed.add(page);
    }
    for (const page of this.changed) {
      const copy = pages.get(page);
      if (copy) this.bytes.set(copy, page);
      else this.bytes.fill(0, page, page + PAGE_SIZE);
    }
    this.changed.clear();
    this.saved = pages;
  }
}
