/** Stand where a count would. */
export const ALLOCATED = -1;
export const FREED = -2;

export interface LoggedEvent {
  /** The new refcount, or `ALLOCATED` or `FREED`. */
  readonly what: number;
  readonly spot: number;
}

const CAPACITY = 1 << 20;
const [ADDRESS, WHAT, SPOT, LAP, FIELDS] = [0, 1, 2, 3, 4];

/**
 * The latest million things that happened to blocks, in a ring. A replay logs the same events in the same places, so a
 * checkpoint need keep only `position`. Each entry carries its lap, which shows whether another time has overwritten it.
 */
export class EventLog {
  private readonly entries = new Int32Array(CAPACITY * FIELDS);
  private next = 0;
  private lap = 1;

  get position(): number {
    return this.lap * CAPACITY + this.next;
  }

  seek(position: number): void {
    this.lap = Math.floor(position / CAPACITY);
    this.next = position % CAPACITY;
  }

  add(address: number, what: number, spot: number): void {
    const { entries } = this;
    const at = this.next * FIELDS;
    entries[at + ADDRESS] = address;
    entries[at + WHAT] = what;
    entries[at + SPOT] = spot;
    entries[at + LAP] = this.lap;
    if (++this.next < CAPACITY) return;
    this.next = 0;
    this.lap++;
  }

  /** Oldest first. */
  latestAt(address: number, most: number): LoggedEvent[] {
    const { entries } = this;
    const events: LoggedEvent[] = [];
    for (let back = 1; back <= CAPACITY && events.length < most; back++) {
      const lap = back <= this.next ? this.lap : this.lap - 1;
      const at = ((this.next - back) & (CAPACITY - 1)) * FIELDS;
      if (lap === 0 || entries[at + LAP] !== lap) break;
      if (entries[at + ADDRESS] === address) events.push({ what: entries[at + WHAT], spot: entries[at + SPOT] });
    }
    return events.reverse();
  }
}
