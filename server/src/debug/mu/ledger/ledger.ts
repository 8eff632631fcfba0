import type { PointerShape } from '../../../mu/program/edition';
import type { Recipe } from '../../../mu/program/recipe';
import type { Type } from '../../../mu/program/type';
import type { Checkpoint } from '../../target';
import type { Block, BlockEvent, Origin } from '../model';
import { ALLOCATED, EventLog, FREED } from './event-log';
import { PagedTable } from './paged-table';

/** What blocks of one kind have in common. */
export interface Shape {
  readonly type: Type;
  readonly pointer: PointerShape;
  readonly spaceOf: Recipe | undefined;
}

const [ADDRESS, SIZE, SHAPE, SERIAL, ALLOCATED_AT, FREED_AT, FIELDS] = [0, 1, 2, 3, 4, 5, 6];
const LIVE = -1;
const HISTORY_LENGTH = 200;

/**
 * What memory does not say about its blocks: their types, and who allocated, counted and freed them. A block has a row
 * of integers, so that a million of them cost no objects. A spot is the number of an instruction.
 */
export class Ledger {
  private readonly rows = new PagedTable();
  private readonly log = new EventLog();
  private readonly shapes: Shape[] = [];
  private readonly shapeIds = new Map<Type | Recipe, number>();
  /**
   * The row for each location. A place keeps its row when it is reused, so going back in time need not undo this: a
   * row from the future is past `blockCount`, or is elsewhere.
   */
  private rowAt = new Int32Array(0);
  private totals = { blocks: 0, live: 0, allocations: 0 };

  constructor(private readonly originOf: (spot: number) => Origin) {}

  get blockCount(): number {
    return this.totals.blocks;
  }

  get liveCount(): number {
    return this.totals.live;
  }

  allocated(address: number, size: number, shape: Shape, spot: number): void {
    const { rows, totals } = this;
    const known = this.rowContaining(address);
    const isReused = known >= 0 && rows.get(known * FIELDS + ADDRESS) === address;
    const row = isReused ? known : totals.blocks++;
    const at = row * FIELDS;
    if (!isReused || rows.get(at + FREED_AT) !== LIVE) totals.live++;
    if (!isReused || rows.get(at + SIZE) < size) this.cover(address, size, row);
    rows.set(at + FREED_AT, LIVE);
    rows.set(at + ADDRESS, address);
    rows.set(at + SIZE, size);
    rows.set(at + SHAPE, this.idOf(shape));
    rows.set(at + SERIAL, ++totals.allocations);
    rows.set(at + ALLOCATED_AT, spot);
    this.log.add(address, ALLOCATED, spot);
  }

  counted(address: number, count: number, spot: number): void {
    this.log.add(address, Math.max(0, count), spot);
  }

  freed(address: number, spot: number): void {
    const row = this.rowContaining(address);
    if (row < 0) return;
    if (this.rows.get(row * FIELDS + FREED_AT) === LIVE) this.totals.live--;
    this.rows.set(row * FIELDS + FREED_AT, spot);
    this.log.add(address, FREED, spot);
  }

  isFreed(location: number): boolean {
    const row = this.rowContaining(location);
    return row >= 0 && this.rows.get(row * FIELDS + FREED_AT) !== LIVE;
  }

  block(row: number): Block {
    const field = (offset: number): number => this.rows.get(row * FIELDS + offset);
    return {
      address: field(ADDRESS),
      size: field(SIZE),
      ...this.shapes[field(SHAPE)],
      serial: field(SERIAL),
      allocated: this.originOf(field(ALLOCATED_AT)),
      freed: field(FREED_AT) === LIVE ? undefined : this.originOf(field(FREED_AT)),
    };
  }

  blockContaining(location: number): Block | undefined {
    const row = this.rowContaining(location);
    return row < 0 ? undefined : this.block(row);
  }

  liveAddresses(): Int32Array {
    const addresses = new Int32Array(this.liveCount);
    for (let at = 0, found = 0; at < this.blockCount * FIELDS; at += FIELDS) {
      if (this.rows.get(at + FREED_AT) === LIVE) addresses[found++] = this.rows.get(at + ADDRESS);
    }
    return addresses.sort();
  }

  history(address: number): BlockEvent[] {
    const events = this.log.latestAt(address, HISTORY_LENGTH).map(({ what, spot }): BlockEvent => ({
      kind: what === ALLOCATED ? 'allocated' : what === FREED ? 'freed' : 'count',
      count: Math.max(0, what),
      ...this.originOf(spot),
    }));
    // The log may have lost the two ends of a long life, but the row has not.
    const block = this.blockContaining(address);
    const lacks = (kind: BlockEvent['kind']): boolean => !events.some((event) => event.kind === kind);
    if (block && lacks('allocated')) events.unshift({ kind: 'allocated', count: 0, ...block.allocated });
    if (block?.freed && lacks('freed')) events.push({ kind: 'freed', count: 0, ...block.freed });
    return events;
  }

  checkpoint(): Checkpoint {
    const [totals, position] = [{ ...this.totals }, this.log.position];
    const { pages, bytes } = this.rows.snapshot(totals.blocks * FIELDS);
    return {
      bytes,
      restore: () => {
        this.totals = { ...totals };
        this.rows.restore(pages);
        this.log.seek(position);
      },
    };
  }

  /** -1 if there is none. */
  private rowContaining(location: number): number {
    const row = this.rowAt[location];
    if (!(row < this.totals.blocks)) return -1;
    const offset = location - this.rows.get(row * FIELDS + ADDRESS);
    return offset >= 0 && offset < this.rows.get(row * FIELDS + SIZE) ? row : -1;
  }

  private cover(address: number, size: number, row: number): void {
    if (address + size > this.rowAt.length) {
      const grown = new Int32Array(Math.ceil(1.5 * (address + size)));
      grown.set(this.rowAt);
      this.rowAt = grown;
    }
    this.rowAt.fill(row, address, address + size);
  }

  private idOf(shape: Shape): number {
    const key = shape.spaceOf ?? shape.type;
    const known = this.shapeIds.get(key);
    if (known !== undefined && this.shapes[known].pointer === shape.pointer) return known;
    this.shapeIds.set(key, this.shapes.length);
    return this.shapes.push(shape) - 1;
  }
}
