import { Fault } from '../primitives/fault';
import { countedSlots, isActive } from '../program/pointers';
import type { Recipe } from '../program/recipe';
import { showNumber } from '../program/show-number';
import type { Type } from '../program/type';
import type { Continuations } from './continuations';
import type { Heap } from './heap';
import { type Layout, layoutOf, type Reference } from './layout';
import type { Memory } from './memory';
import type { Observer } from './observer';

/** Counts the references to blocks, and frees a block when its last one goes. */
export class Refcounts {
  observer: Observer | undefined = undefined;
  /**
   * What is still to do in a release, last first, since a list may be too long for recursion. An address is one to let
   * go of; a negative one is a block to free, now that all it pointed at has been let go of.
   */
  private readonly addresses: number[] = [];
  private readonly layouts: Layout[] = [];
  private readonly holders: (Reference | undefined)[] = [];
  private pending = 0;

  constructor(
    private readonly memory: Memory,
    private readonly heap: Heap,
    private readonly continuations: Continuations,
    /** The layout of a recipe's space, if its calls hold a reference to that. */
    private readonly ownedSpace: (recipe: Recipe) => Layout | undefined,
  ) {}

  retain(address: number): void {
    if (address === 0) return;
    const count = this.memory.cells[this.memory.within(address)]++;
    this.observer?.counted?.(address, count, count + 1);
  }

  release(address: number, layout: Layout): void {
    if (address === 0 || this.survives(this.memory.within(address))) return;
    if (layout.references.length > 0) return this.releaseAll(address, layout);
    this.markDead(address, layout);
    this.free(address, layout);
  }

  releaseContinuation(id: number, layout: Layout): void {
    if (id !== 0) this.releaseAll(id, layout);
  }

  /** For a value of any type, which starts at `start` of `cells`. */
  retainValue(type: Type, cells: ArrayLike<number>, start: number): void {
    for (const slot of countedSlots(type)) {
      if (!isActive(slot, cells, start)) continue;
      if (slot.type.kind === 'address') this.retain(cells[start + slot.offset] | 0);
      else this.continuations.retain(cells[start + slot.offset]);
    }
  }

  releaseValue(type: Type, location: number): void {
    const { cells } = this.memory;
    for (const slot of countedSlots(type)) {
      const address = isActive(slot, cells, location) ? cells[location + slot.offset] | 0 : 0;
      if (address !== 0) this.releaseAll(address, layoutOf(slot.type));
    }
  }

  /** Frees a block whatever its count, and lets go of nothing. */
  abandon(address: number, layout: Layout): void {
    if (address !== 0) this.heap.free(this.memory.within(address), this.sizeOf(address, layout));
  }

  /** Takes one off a block's count, unless that is its last. */
  private survives(address: number): boolean {
    const { cells } = this.memory;
    const count = cells[address];
    if (!(count > 1)) return false;
    cells[address] = count - 1;
    this.observer?.counted?.(address, count, count - 1);
    return true;
  }

  private releaseAll(first: number, firstLayout: Layout): void {
    this.pending = 0;
    this.pushRelease(first, firstLayout, undefined);
    while (this.pending > 0) {
      const top = --this.pending;
      const address = this.addresses[top];
      const layout = this.layouts[top];
      const variable = this.holders[top]?.variable;
      if (variable) this.observer?.reclaiming?.(variable);
      if (address < 0) this.free(-address, layout);
      else if (layout.kind === 'continuation') this.dropContinuation(address);
      else if (layout.references.length === 0) this.release(address, layout);
      else if (!this.survives(this.memory.within(address))) this.dismantle(address, layout);
    }
  }

  private dismantle(address: number, layout: Layout): void {
    this.markDead(address, layout);
    this.push(-address, layout, undefined);
    const { references, kind, size } = layout;
    const { cells } = this.memory;
    const first = address + layout.start;
    const end = address + this.sizeOf(address, layout, cells[first - 1]);
    for (let start = kind === 'array' ? end - size : first; start >= first; start -= size) {
      for (let index = references.length - 1; index >= 0; index--) {
        const reference = references[index];
        const held = start + reference.offset < end ? cells[start + reference.offset] | 0 : 0;
        if (held === 0 || (reference.conditions.length > 0 && !isActive(reference, cells, start))) continue;
        this.pushRelease(held, reference.target, reference);
      }
    }
  }

  private dropContinuation(id: number): void {
    for (const { code, space } of this.continuations.release(id).toReversed()) {
      const layout = space === 0 ? undefined : this.ownedSpace(code.recipe);
      if (layout) this.pushRelease(space, layout, undefined);
    }
  }

  private markDead(address: number, layout: Layout): void {
    const { cells } = this.memory;
    if (cells[address] !== 1) {
      throw new Fault(`Negative refcount!!! ${address} ${showNumber(cells[address] - 1)}`, { unprefixed: true });
    }
    cells[address] = 0;
    // Upstream's trace has a space let go of its variables first, and only then lose its last reference.
    if (layout.kind !== 'space') this.observer?.counted?.(address, 1, 0);
  }

  private free(address: number, layout: Layout): void {
    if (layout.kind === 'space') this.observer?.counted?.(address, 1, 0);
    this.heap.free(address, this.sizeOf(address, layout));
  }

  /** A space that was made larger than its recipe's names need goes on the free list for that need, as upstream's does. */
  private sizeOf(address: number, { kind, start, size }: Layout, slots = size): number {
    if (kind === 'value') return start + size;
    const length = Math.max(this.memory.cells[address + start - 1] | 0, 0);
    const total = start + (kind === 'array' ? length * size : Math.min(length, slots));
    return this.memory.within(address + total - 1) - address + 1;
  }

  /** No real address is negative, so `within` refuses one that would pass for a block to free. */
  private pushRelease(address: number, layout: Layout, holder: Reference | undefined): void {
    this.push(address < 0 ? this.memory.within(address) : address, layout, holder);
  }

  private push(address: number, layout: Layout, holder: Reference | undefined): void {
    const top = this.pending++;
    this.addresses[top] = address;
    this.layouts[top] = layout;
    this.holders[top] = holder;
  }
}
