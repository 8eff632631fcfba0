import { Fault } from '../primitives/fault';
import type { Checkpoint } from './checkpoint';
import type { SavedCall } from './frame';
import type { Trace } from './trace';

interface Continuation {
  /** Innermost first. */
  readonly calls: readonly SavedCall[];
  readonly count: number;
}

const BYTES_EACH = 64;

/** The calls that continuations have captured. Memory holds a continuation as its number, and 0 is none. */
export class Continuations {
  private table = new Map<number, Continuation>();
  private nextId = 1;

  constructor(private readonly trace: Trace) {}

  reset(): void {
    this.table = new Map();
    this.nextId = 1;
  }

  create(calls: readonly SavedCall[]): number {
    this.trace.note('run', `creating continuation ${this.nextId}`);
    this.table.set(this.nextId, { calls, count: 0 });
    return this.nextId++;
  }

  callsOf(id: number): readonly SavedCall[] | undefined {
    return this.table.get(id)?.calls;
  }

  allCalls(): SavedCall[] {
    return [...this.table.values()].flatMap(({ calls }) => calls);
  }

  retain(id: number): void {
    if (id !== 0) this.count(id, 1);
  }

  /** Gives its calls if that was the last reference to it, for their spaces to be let go of. */
  release(id: number): readonly SavedCall[] {
    const { calls, count } = this.count(id, -1);
    if (count > 0) return [];
    this.trace.note('run', `reclaiming continuation ${id}`);
    this.table.delete(id);
    return calls;
  }

  checkpoint(): Checkpoint {
    const [table, nextId] = [new Map(this.table), this.nextId];
    return {
      bytes: table.size * BYTES_EACH,
      restore: () => void Object.assign(this, { table: new Map(table), nextId }),
    };
  }

  private count(id: number, change: 1 | -1): Continuation {
    const before = this.table.get(id);
    if (!before) throw new Fault(`missing delimited continuation: ${id}`);
    const after = { calls: before.calls, count: before.count + change };
    const verb = change > 0 ? 'incrementing' : 'decrementing';
    this.trace.note('run', `${verb} refcount of continuation ${id}: ${before.count} -> ${after.count}`);
    this.table.set(id, after);
    return after;
  }
}
