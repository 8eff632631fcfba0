import type { Checkpoint } from './target';

export interface Moment extends Checkpoint {
  readonly time: number;
  readonly journalPosition: number;
}

const MAX_BYTES = 128 * 2 ** 20;
const MAX_COUNT = 200;
const MIN_INTERVAL = 100_000;

/**
 * How many instructions to run before saving again. A large machine is saved less often, since saving it is slow; but
 * while the run is short, a step back must still replay only a small part of it.
 */
export function intervalAfter({ time, bytes }: Moment): number {
  return Math.ceil(Math.max(MIN_INTERVAL, bytes / 64, Math.min(bytes / 4, time / 48)));
}

/** The checkpoints of one run, in bounded memory: close together near the present, and ever sparser away from it. */
export class Checkpoints {
  /** In order of time. The first is never thinned out. */
  private moments: Moment[];

  constructor(first: Moment) {
    this.moments = [first];
  }

  get first(): Moment {
    return this.moments[0];
  }

  /** The last one at or before `time`, or else the first. */
  before(time: number): Moment {
    return this.moments.findLast((moment) => moment.time <= time) ?? this.first;
  }

  add(moment: Moment): void {
    this.moments = [...this.moments.filter(({ time }) => time !== moment.time), moment].sort((a, b) => a.time - b.time);
    while (this.moments.length > 1 && (this.moments.length > MAX_COUNT || this.bytes > MAX_BYTES)) {
      this.moments.splice(this.leastUseful(moment.time), 1);
    }
  }

  forgetAfter(time: number): void {
    this.moments = this.moments.filter((moment) => moment.time <= time);
  }

  /** Moves the start of history forward, if there is a later checkpoint to start from. */
  forgetFirst(): void {
    if (this.moments.length > 1) this.moments.shift();
  }

  private get bytes(): number {
    return this.moments.reduce((sum, { bytes }) => sum + bytes, 0);
  }

  /** The one whose loss leaves the smallest gap for its distance from `now`. */
  private leastUseful(now: number): number {
    const losses = this.moments.map(({ time }, i) => {
      if (i === 0) return Infinity;
      const gap = (this.moments.at(i + 1)?.time ?? time) - this.moments[i - 1].time;
      return gap / (1 + Math.abs(now - time));
    });
    return losses.indexOf(Math.min(...losses));
  }
}
