import type { Stop } from './stop';
import type { Target } from './target';
import type { Timeline, Work } from './timeline';
import type { Hit, Traps } from './traps';

/** What to look for in the past. */
export interface Quarry {
  readonly traps: Traps;
  /** Whether the instruction just run is one. The search then lands just before it, so that its line shows. */
  ofHits?(hits: readonly Hit[]): Stop | undefined;
  /** Whether the present position is one. */
  ofPosition?(): Stop | undefined;
  /** Whether there is no point in looking before the present. */
  beginsHere?(): boolean;
}

export interface Find {
  readonly time: number;
  readonly stop: Stop;
  /** The time just after the instruction, if it was found by its hits. */
  readonly hitTime?: number;
}

/** Most searches end a few instructions back, and pausing at each trap is slow, so the first windows are short. */
const FIRST_WINDOW = 1024;
const WINDOW_GROWTH = 16;

/**
 * The last time before `now` at which `quarry` is found. A machine only runs forwards, so this replays one window of
 * time after another, each earlier than the last. It leaves the target anywhere.
 */
export function* searchBack(target: Target, timeline: Timeline, quarry: Quarry, now: number): Work<Find | undefined> {
  let end = now;
  for (let window = FIRST_WINDOW; end > timeline.start; window *= WINDOW_GROWTH) {
    const checkpoint = timeline.checkpointBefore(end);
    const start = Math.max(checkpoint, end - window);
    yield* timeline.seek(start);
    if (window === FIRST_WINDOW && start > checkpoint) timeline.save();
    const isLast = quarry.beginsHere?.();
    const find = yield* lastFind(target, timeline, quarry, end);
    if (find || isLast) return find;
    end = start;
  }
  return undefined;
}

function* lastFind(target: Target, timeline: Timeline, quarry: Quarry, end: number): Work<Find | undefined> {
  let find: Find | undefined;
  while (target.time < end) {
    const atPosition = quarry.ofPosition?.();
    if (atPosition) find = { time: target.time, stop: atPosition };
    const { hits } = timeline.replay(quarry.traps, end);
    const atHits = quarry.ofHits?.(hits);
    if (atHits) find = { time: target.time - 1, stop: atHits, hitTime: target.time };
    yield 'busy';
  }
  return find;
}
