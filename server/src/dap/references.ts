import { DebugError } from '../debug/debug-error';

const MAX_REFERENCE = 2 ** 31 - 1;

/** The numbers by which an editor names frames or values. They expire on resume, and are not soon used again. */
export class References<Item> {
  private readonly items = new Map<number, Item>();
  private readonly byIdentity = new Map<string, number>();
  private last = 0;

  constructor(private readonly what: string) {}

  /** Items with one identity get one number. */
  add(item: Item, identity?: string): number {
    const known = identity === undefined ? undefined : this.byIdentity.get(identity);
    if (known !== undefined) return known;
    this.last = (this.last % MAX_REFERENCE) + 1;
    this.items.set(this.last, item);
    if (identity !== undefined) this.byIdentity.set(identity, this.last);
    return this.last;
  }

  get(reference: number): Item {
    const item = this.items.get(reference);
    if (item === undefined) throw new DebugError(`There is no ${this.what} ${reference}: the program has moved on.`);
    return item;
  }

  expire(): void {
    this.items.clear();
    this.byIdentity.clear();
  }
}
