import type { RoutineState, RoutineStatus, Wait } from '../primitives/runtime';
import type { Checkpoint } from './checkpoint';
import { type Frame, framesFrom, restoreCalls } from './frame';
import type { Arena, Heap } from './heap';
import { MAX_ROUTINES, pastLimit } from './limits';
import type { Memory } from './memory';
import type { Trace } from './trace';

export interface Routine extends RoutineStatus {
  state: RoutineState;
  instructionsRun: number;
  wait: Wait | undefined;
  /** Its innermost call. Undefined once its first call has ended. */
  top: Frame | undefined;
  readonly arena: Arena;
}

const TIME_SLICE = 500;
const BYTES_PER_CALL = 200;

/** Gives routines their turns, in the order that they started. */
export class Scheduler {
  all: Routine[] = [];
  /** Those that have not completed. */
  live: Routine[] = [];
  /** Set by the first `start`. */
  current!: Routine;
  private timeSlice = TIME_SLICE;
  /** How many steps the current routine has run in this slice. */
  private spent = 0;
  private hasYielded = false;

  constructor(
    private readonly memory: Memory,
    private readonly heap: Heap,
    private readonly trace: Trace,
  ) {}

  /** How many more steps the current routine may run. One that has nobody to take turns with need not stop. */
  get allowance(): number {
    const { state, limit, top } = this.current;
    if (state !== 'running' || this.hasYielded || !top) return 0;
    return this.live.length === 1 && limit < 0 && !this.trace.isDetailed ? Infinity : this.timeSlice - this.spent;
  }

  reset(timeSlice = TIME_SLICE): void {
    Object.assign(this, { all: [], live: [], timeSlice, spent: 0, hasYielded: false });
  }

  start(top: Frame): Routine {
    if (this.all.length >= MAX_ROUTINES) throw pastLimit(`a program can't start more than ${MAX_ROUTINES} routines`);
    const routine: Routine = {
      id: this.all.length + 1,
      parent: this.all.length === 0 ? 0 : this.current.id,
      state: 'running',
      instructionsRun: 0,
      limit: -1,
      blocked: false,
      wait: undefined,
      top,
      arena: this.heap.newArena(),
    };
    if (this.all.push(routine) === 1) this.current = routine;
    this.live.push(routine);
    return routine;
  }

  stop(id: number): void {
    const routine = this.routine(id);
    if (routine) routine.state = 'completed';
  }

  restart(id: number): void {
    const routine = this.routine(id);
    if (routine?.state === 'waiting') wake(routine);
    if (routine) routine.blocked = false;
  }

  wait(wait: Wait): void {
    this.current.state = 'waiting';
    this.current.wait = wait;
  }

  yield(): void {
    this.hasYielded = true;
  }

  charge(steps: number): void {
    this.spent += steps;
    if (this.spent <= this.timeSlice) return;
    const wholeSlices = this.spent - 1 - ((this.spent - 1) % this.timeSlice);
    this.current.instructionsRun += wholeSlices;
    this.spent -= wholeSlices;
  }

  beginSlice(): void {
    const { arena, top } = this.current;
    this.heap.arena = arena;
    if (!this.trace.isDetailed) return;
    const names = framesFrom(top).map(({ recipe }) => recipe.name);
    this.trace.note('schedule', names.join('/'));
  }

  /** Moves on to the next routine that can run. If there is none, `current` is not running. */
  endSlice(): void {
    const { current, live } = this;
    current.instructionsRun += this.spent;
    this.spent = 0;
    this.hasYielded = false;
    if (!current.top) current.state = 'completed';
    if (current.limit >= 0) this.applyLimit(current);
    if (live.some(isWaiting)) this.wakeWaiters();
    if (live.some(isCompleted)) this.retire();
    const next = this.live.find((each) => each.id > current.id && isRunning(each)) ?? this.live.find(isRunning);
    if (!next) return;
    this.current = next;
    this.beginSlice();
  }

  checkpoint(): Checkpoint {
    const { spent, hasYielded } = this;
    const index = this.current.id - 1;
    const live = new Set(this.live);
    const copy = (arena: Arena): Arena => ({ ...arena, heads: arena.heads.slice() });
    const saved = this.all.map((routine) => ({
      routine: { ...routine, top: undefined, arena: copy(routine.arena) },
      calls: framesFrom(routine.top).map((frame) => frame.save()),
      isLive: live.has(routine),
    }));
    return {
      bytes: saved.reduce(
        (sum, each) => sum + each.routine.arena.heads.byteLength + each.calls.length * BYTES_PER_CALL,
        0,
      ),
      restore: () => {
        const all = saved.map(({ routine, calls }) => ({
          ...routine,
          top: restoreCalls(calls, undefined),
          arena: copy(routine.arena),
        }));
        Object.assign(this, {
          all,
          live: all.filter((_, i) => saved[i].isLive),
          current: all[index],
          spent,
          hasYielded,
        });
        this.heap.arena = this.current.arena;
      },
    };
  }

  private routine(id: number): Routine | undefined {
    return this.all[Math.trunc(id) - 1];
  }

  private applyLimit(routine: Routine): void {
    if (routine.limit <= this.timeSlice) {
      this.trace.note('schedule', `discontinuing routine ${routine.id}`);
      routine.state = 'discontinued';
    }
    routine.limit = Math.max(0, routine.limit - this.timeSlice);
  }

  /** A routine that is woken for one reason no longer counts as blocked for the next, so the order matters. */
  private wakeWaiters(): void {
    for (const kind of ['reset', 'change', 'end', 'block'] as const) {
      for (const routine of this.live) {
        const { wait } = routine;
        if (!isWaiting(routine) || wait?.kind !== kind || !this.isOver(wait)) continue;
        const reason = wait.kind === 'block' ? ` because routine ${wait.routine} is blocked` : '';
        this.trace.note('schedule', `waking up routine ${routine.id}${reason}`);
        if (wait.kind === 'reset') this.memory.write(wait.location, 1);
        wake(routine);
      }
    }
  }

  private isOver(wait: Wait): boolean {
    if (wait.kind === 'reset') return this.memory.cells[wait.location] === 0;
    if (wait.kind === 'change') return this.memory.cells[wait.location] !== wait.value;
    const other = this.routine(wait.routine);
    if (!other) return false;
    return wait.kind === 'block' ? !isRunning(other) || other.blocked : !isRunning(other) && !isWaiting(other);
  }

  /** A routine ends with the one that started it, which always comes before it in the list. */
  private retire(): void {
    for (const routine of this.live) {
      if (this.routine(routine.parent)?.state === 'completed') routine.state = 'completed';
      if (isCompleted(routine)) routine.top = undefined;
    }
    this.live = this.live.filter((routine) => !isCompleted(routine));
  }
}

function wake(routine: Routine): void {
  routine.state = 'running';
  routine.wait = undefined;
}

const isRunning = ({ state }: Routine): boolean => state === 'running';
const isWaiting = ({ state }: Routine): boolean => state === 'waiting';
const isCompleted = ({ state }: Routine): boolean => state === 'completed';
