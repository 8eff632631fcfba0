import type { Storage } from './view';

export type ExceptionFilter = 'error' | 'expectation';

/** Names a spot in the code. In SubX it is an address, so that an instruction breakpoint is one too. */
export type Point = number;

export interface Position {
  readonly thread: number;
  /** How many frames that thread has. */
  readonly depth: number;
  readonly point: Point;
  /** False for the later instructions of one statement, and for code that has no source. */
  readonly startsStatement: boolean;
  readonly inLibrary: boolean;
}

/** Where a run should pause. It never changes, so a target may cache what it derives from one by identity. */
export interface Traps {
  /** Pause before the instruction at any of these. */
  readonly points: ReadonlySet<Point>;
  /** Pause after an instruction that sets off any of these. */
  readonly watchpoints: readonly Watchpoint[];
  /** The problems to pause for, among those that the program survives. */
  readonly filters: ReadonlySet<ExceptionFilter>;
  /** Pause where `reaches` holds, and when the goal's thread has ended. */
  readonly goal?: StepGoal;
}

export const noTraps: Traps = { points: new Set(), watchpoints: [], filters: new Set() };

export interface StepGoal {
  /** Undefined means any. */
  readonly thread: number | undefined;
  /** The most frames that the thread may have. */
  readonly depth: number;
  readonly granularity: 'statement' | 'instruction';
  readonly library: 'enter' | 'skip';
}

export function reaches(goal: StepGoal, position: Position): boolean {
  return (
    position.depth <= goal.depth &&
    (goal.thread === undefined || goal.thread === position.thread) &&
    (goal.granularity === 'instruction' || position.startsStatement) &&
    (goal.library === 'enter' || !position.inLibrary)
  );
}

export type Access = 'read' | 'write' | 'readWrite';

export type Watchpoint = RangeWatchpoint | EventWatchpoint;

export interface RangeWatchpoint extends Storage {
  readonly kind: 'range';
  readonly access: Access;
  /** What the user knows it as, such as `p.x`. */
  readonly label: string;
}

/** Something that only the target understands. It comes from `Target.watchpointNamed`. */
export interface EventWatchpoint {
  readonly kind: 'event';
  readonly label: string;
}

export type Hit = WatchpointHit | ProblemHit;

export interface WatchpointHit {
  readonly kind: 'watchpoint';
  /** The very object that `Traps` held. */
  readonly watchpoint: Watchpoint;
  /** Such as `p.x changed from 3 to 4`. */
  readonly description: string;
  /** What `old` and `new` mean in a condition. */
  readonly change?: { readonly old: number; readonly new: number };
}

/** A mistake that the program survives. The debugger goes back to just before its instruction, to show it intact. */
export interface ProblemHit {
  readonly kind: 'problem';
  readonly filter: ExceptionFilter;
  readonly description: string;
}
