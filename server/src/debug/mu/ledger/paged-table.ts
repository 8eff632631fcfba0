const PAGE_BITS = 12;
const PAGE_LENGTH = 1 << PAGE_BITS;

/** Successive snapshots share the pages that did not change. */
export type Pages = readonly Int32Array[];

/** A growing array of integers whose snapshots cost only what has changed since the last one. */
export class PagedTable {
  private values = new Int32Array(PAGE_LENGTH);
  private changed = new Uint8Array([1]);
  private saved: Pages = [];

  get(index: number): number {
    return this.values[index];
  }

  set(index: number, value: number): void {
    if (index >= this.values.length) this.grow(index);
    this.values[index] = value;
    this.changed[index >> PAGE_BITS] = 1;
  }

  /** Of the first `length` integers. `bytes` is what it does not share with the snapshot before. */
  snapshot(length: number): { readonly pages: Pages; readonly bytes: number } {
    let bytes = 0;
    const pages = Array.from({ length: Math.ceil(length / PAGE_LENGTH) }, (_, page) => {
      if (!this.changed[page] && page < this.saved.length) return this.saved[page];
      bytes += PAGE_LENGTH * Int32Array.BYTES_PER_ELEMENT;
      return this.values.slice(page * PAGE_LENGTH, (page + 1) * PAGE_LENGTH);
    });
    this.settleOn(pages);
    return { pages, bytes };
  }

  /** What lies past the snapshot's length is left as it is. */
  restore(pages: Pages): void {
    pages.forEach((copy, page) => {
      if (this.changed[page] || this.saved[page] !== copy) this.values.set(copy, page * PAGE_LENGTH);
    });
    this.settleOn(pages);
  }

  private settleOn(pages: Pages): void {
    this.saved = pages;
    this.changed.fill(0);
  }

  private grow(index: number): void {
    const pages = 2 * ((index >> PAGE_BITS) + 1);
    const [values, changed] = [new Int32Array(pages * PAGE_LENGTH), new Uint8Array(pages)];
    values.set(this.values);
    changed.set(this.changed);
    [this.values, this.changed] = [values, changed];
  }
}
