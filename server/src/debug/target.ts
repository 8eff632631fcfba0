import type { Place } from '../source/span';
import type { ExceptionFilter, Hit, Point, Position, Traps, Watchpoint } from './traps';
import type { ByteRange, Edit, Frame, Thread } from './view';

/**
 * A machine as the debugger drives it. Stepping, conditions, hit counts and going back are all built on this, so a
 * target knows none of them. It must be repeatable: from one checkpoint, with the same answers from its `Journal`, the
 * same `time` is the same state, however the run was cut into budgets and whatever traps were set.
 */
export interface Target {
  /** How many instructions have run. */
  readonly time: number;
  /**
   * Runs at least one instruction and at most `budget`, and pauses once it has arrived at a trap. Pausing early for no
   * reason is harmless, since the caller looks at `position` itself.
   */
  run(budget: number, traps: Traps): Halt;
  /** Where the next instruction is. Called at every pause, so it should be cheap. */
  position(): Position;
  checkpoint(): Checkpoint;

  /** The first statement on or after a line, counted from 0. Undefined if the program has none there. */
  statementAt(path: string, line: number): Statement | undefined;
  /** Where each function of that name starts. */
  entriesOf(name: string): readonly Statement[];
  /** A watchpoint in the target's own words, such as `release of 1003`. */
  watchpointNamed?(name: string): Watchpoint | undefined;
  /** Whether a breakpoint's condition holds now. Throws a `DebugError` if it has no meaning. */
  holds(condition: string, hit: Hit | undefined): boolean;

  threads(): readonly Thread[];
  /** Innermost first. */
  frames(thread: number): readonly Frame[];
  readonly memory: ByteMemory;
  /** Exactly `count` instructions, from `offset` instructions after the one at `address`. `offset` may be negative. */
  disassemble?(address: number, offset: number, count: number): readonly Disassembled[];
  /** Requests beyond the protocol's, by name. They only look: none changes the machine. */
  readonly requests?: ReadonlyMap<string, CustomRequest>;
}

export type Halt =
  /** Out of budget, or at a trap. `hits` are those of the last instruction run. */
  | { readonly kind: 'paused'; readonly hits: readonly Hit[] }
  /** The host has no answer yet. The instruction that asked has not run. */
  | { readonly kind: 'waiting' }
  | Fault
  | { readonly kind: 'ended'; readonly exitCode: number; readonly report?: string };

/** The program cannot go on. The instruction at fault is not counted in `time`, and the frames still show it. */
export interface Fault {
  readonly kind: 'fault';
  readonly filter: ExceptionFilter;
  readonly message: string;
  /** For the console. */
  readonly report: string;
}

export interface Statement {
  /** Of its first instruction. */
  readonly point: Point;
  readonly place: Place;
}

export interface Checkpoint {
  /** Roughly what it costs to keep, which decides how many are kept and how far apart. */
  readonly bytes: number;
  /** May be called many times. */
  restore(): void;
}

export interface ByteMemory {
  /** Fewer bytes than asked for if the range runs into a gap, and none if it starts in one. */
  read(range: ByteRange): Uint8Array;
  /** Throws a `DebugError` if the range cannot be written. */
  write(address: number, bytes: Uint8Array): Edit;
}

export interface Disassembled {
  readonly address: number;
  /** Undefined pads the list where there is no code. */
  readonly code?: { readonly bytes: Uint8Array; readonly text: string };
  readonly label?: string;
  readonly place?: Place;
}

/** `frame` is the one that the request's `frameId` names, or else the innermost of the current thread. */
export type CustomRequest = (args: Readonly<Record<string, unknown>>, frame: FrameIndex) => object;

export interface FrameIndex {
  readonly thread: number;
  /** 0 is the innermost. */
  readonly index: number;
}
