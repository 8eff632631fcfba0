import { showNumber } from '../../mu/program/show-number';
import type { Hit, RangeWatchpoint, Traps, Watchpoint } from '../traps';
import { locationsOf } from './bytes';
import { freedAccess, showBlock, showOrigin } from './freed-access';
import { leafAt } from './leaves';
import type { Block, Origin, Subject } from './model';
import { shortType } from './summary';
import { abbreviated, type BlockWatchpoint } from './watchpoint-names';

const MOST_CHANGES_TOLD = 4;

interface Range {
  readonly watchpoint: RangeWatchpoint;
  readonly start: number;
  readonly end: number;
}

/** What one instruction has done to a range so far. */
interface Touch {
  readonly origin: Origin;
  /** What each location that it wrote held before. */
  readonly before: Map<number, number>;
}

/** Tells which watchpoints an instruction sets off, and what there is to say of each. */
export class Sentry {
  private watchpoints: readonly Watchpoint[] = [];
  private ranges: readonly Range[] = [];
  private blockWatches: readonly BlockWatchpoint[] = [];
  private readonly touches = new Map<Range, Touch>();
  private readonly found = new Map<Watchpoint | 'problem', Hit>();

  constructor(
    private readonly subject: Subject,
    private readonly here: () => Origin,
  ) {}

  get isAlerted(): boolean {
    return this.touches.size > 0 || this.found.size > 0;
  }

  get watchesRanges(): boolean {
    return this.ranges.length > 0;
  }

  /** Starts afresh, with these to watch. */
  post({ watchpoints }: Traps): void {
    this.touches.clear();
    this.found.clear();
    if (watchpoints === this.watchpoints) return;
    this.watchpoints = watchpoints;
    this.ranges = watchpoints.flatMap((each) =>
      each.kind === 'range' ? { watchpoint: each, ...locationsOf(each) } : [],
    );
    this.blockWatches = watchpoints.filter((each): each is BlockWatchpoint => each.kind === 'event');
  }

  /** For once the instruction is done. */
  hits(): Hit[] {
    return [...this.found.values(), ...[...this.touches].map(([range, touch]) => this.describe(range, touch))];
  }

  reading(location: number): void {
    for (const range of this.ranges) if (range.watchpoint.access !== 'write') this.touch(range, location);
  }

  writing(location: number, old: number): void {
    for (const range of this.ranges) {
      const before = range.watchpoint.access === 'read' ? undefined : this.touch(range, location)?.before;
      if (before && !before.has(location)) before.set(location, old);
    }
  }

  counted(address: number, from: number, to: number): void {
    this.writing(address, from);
    for (const { watchpoint, block } of this.watchesOf('count', address)) {
      const earlier = this.found.get(watchpoint);
      const old = (earlier?.kind === 'watchpoint' ? earlier.change?.old : undefined) ?? from;
      this.report(watchpoint, `The refcount of ${showBlock(block)} went from ${old} to ${to}`, { old, new: to });
    }
  }

  allocated(address: number, isReused: boolean): void {
    for (const { watchpoint, block } of this.watchesOf('allocation', address)) {
      if (isReused) this.report(watchpoint, `Reused ${showBlock(block)} from the free list`);
      else if (watchpoint.location === undefined) this.report(watchpoint, `Allocated ${showBlock(block)}`);
    }
  }

  /** A variable is gone with its block, but a plain location lives on and is zeroed. */
  freeing(address: number, size: number): void {
    for (const { watchpoint, block } of this.watchesOf('release', address))
      this.report(watchpoint, `Freed ${showBlock(block)}`);
    for (const { watchpoint, start, end } of this.ranges) {
      if (watchpoint.lifetime !== undefined) continue;
      const last = Math.min(end, address + size);
      for (let at = Math.max(start, address); at < last; at++) this.writing(at, this.subject.heap.cells[at]);
    }
  }

  usedAfterFree(address: number): void {
    const { heap } = this.subject;
    const block = heap.blockContaining(address);
    if (block)
      this.found.set('problem', {
        kind: 'problem',
        filter: 'error',
        description: `This uses ${freedAccess(heap, block)}`,
      });
  }

  private watchesOf(event: BlockWatchpoint['event'], address: number): { watchpoint: BlockWatchpoint; block: Block }[] {
    const watches = this.blockWatches.filter((each) => each.event === event && (each.location ?? address) === address);
    const block = watches.length > 0 ? this.subject.heap.blockContaining(address) : undefined;
    if (!block) return [];
    const suits = ({ type }: BlockWatchpoint): boolean => !type || type === abbreviated(shortType(block.type));
    return watches.filter(suits).map((watchpoint) => ({ watchpoint, block }));
  }

  private report(watchpoint: Watchpoint, what: string, change?: { old: number; new: number }): void {
    if (this.found.has(watchpoint) && !change) return;
    const description = `${what}, at ${showOrigin(this.here())}`;
    this.found.set(watchpoint, { kind: 'watchpoint', watchpoint, description, change });
  }

  private touch(range: Range, location: number): Touch | undefined {
    if (location < range.start || location >= range.end) return undefined;
    const { lifetime } = range.watchpoint;
    const block = lifetime === undefined ? undefined : this.subject.heap.blockContaining(location);
    if (block?.serial !== lifetime || block?.freed) return undefined;
    const touch = this.touches.get(range) ?? { origin: this.here(), before: new Map<number, number>() };
    this.touches.set(range, touch);
    return touch;
  }

  private describe({ watchpoint, start, end }: Range, { origin, before }: Touch): Hit {
    const now = (location: number): number => this.subject.heap.cells[location] ?? 0;
    const changes = [...before].filter(([location, old]) => !Object.is(old, now(location))).sort(([a], [b]) => a - b);
    const [first = start, old = now(first)] = changes.at(0) ?? [];
    const fromTo = (location: number, was: number): string => `from ${showNumber(was)} to ${showNumber(now(location))}`;
    const isOne = end - start === 1;
    let what = before.size === 0 ? 'was read' : 'was written';
    if (changes.length === 0 && isOne) what += `, and is ${before.size === 0 ? '' : 'still '}${showNumber(old)}`;
    else if (isOne) what = `changed ${fromTo(first, old)}`;
    else if (changes.length > 0) {
      const told = changes.slice(0, MOST_CHANGES_TOLD).map(([at, was]) => `${this.nameOf(at)} ${fromTo(at, was)}`);
      what = `changed: ${told.join(', ')}${changes.length > told.length ? ` and ${changes.length - told.length} more` : ''}`;
    }
    const description = `${watchpoint.label} ${what}, at ${showOrigin(origin)}`;
    return { kind: 'watchpoint', watchpoint, description, change: { old, new: now(first) } };
  }

  private nameOf(location: number): string {
    const name = leafAt(this.subject, location)?.name;
    return name && !/^\d+$/.test(name) ? `${name} (${location})` : `location ${location}`;
  }
}
