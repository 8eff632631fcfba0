import { pending } from '../primitives/host';
import { type Action, entered, type Runtime, transferred, type Value } from '../primitives/runtime';
import type { Instruction } from '../program/recipe';
import { type Code, type Frame, receivingEntry } from './frame';
import { memoryMoved } from './heap';
import type { Linker } from './linker';
import type { Observer } from './observer';
import type { Parcel } from './parcel';
import type { Scheduler } from './scheduler';

/** Why generated code has returned before its call ended. */
const Exit = {
  /** It has too little fuel to go on, or the observer wants a pause. */
  stopped: -1,
  /** The routine's top frame is to go on from its `pc`. */
  continues: -2,
  /** The routine's top frame is to store the products that wait for it. */
  receives: -3,
  waitsForHost: -4,
} as const;

/** Fuel stays among V8's small integers. */
const MOST_FUEL = 1 << 29;
/** A prime, so that it keeps in step with no loop. */
const SAMPLE_EVERY = 10_007;
/** Enough for most blocks, so that a sample seldom has to be taken inside one. */
const LEAST_GRANT = 64;

/** Runs the current routine for a stretch, and serves the generated code that it runs. */
export class Driver {
  /** How many steps have run. */
  time = 0;
  private deadline = 0;
  /** The fuel that was left when `time` was last brought up to date. */
  private granted = 0;
  private isFirstStep = false;
  private isPaused = false;
  private isUnwinding = false;
  private nextSample = 0;

  constructor(
    private readonly runtime: Runtime,
    private readonly scheduler: Scheduler,
    private readonly results: Parcel,
    private readonly observer: Observer | undefined,
    private readonly linker: Linker,
    private cells = runtime.memory.cells,
  ) {}

  get isSliceOver(): boolean {
    this.settle(0);
    return this.scheduler.allowance === 0;
  }

  startRun(budget: number): void {
    this.deadline = this.time + Math.min(budget, MOST_FUEL);
    this.nextSample = Math.min(this.nextSample, this.time + SAMPLE_EVERY);
    this.isFirstStep = true;
    this.isPaused = false;
  }

  /**
   * Runs until the slice or the budget is used up, or the observer pauses. Throws what the failing instruction did,
   * and leaves the routine's top frame at it.
   */
  runSlice(): 'stopped' | 'waiting' {
    const routine = this.scheduler.current;
    let isReceiving = false;
    for (let frame = routine.top; frame; frame = routine.top) {
      const left = this.resume(frame, isReceiving);
      if (left === Exit.waitsForHost) return 'waiting';
      if (left === Exit.stopped && (this.isPaused || this.fuel === 0)) break;
      isReceiving = left >= 0 || left === Exit.receives;
      if (left < 0) continue;
      this.settle(left);
      routine.top = frame.caller;
    }
    return 'stopped';
  }

  // What follows is for generated code. Each `fuel` is what that code has left.

  suspend(frame: Frame, pc: number, fuel: number): number {
    this.standAt(frame, pc);
    this.settle(fuel);
    return Exit.stopped;
  }

  enter(frame: Frame, fuel: number): number {
    this.suspend(frame, 0, fuel);
    return Exit.continues;
  }

  /** Each call on JavaScript's stack passes the error on, and the innermost says where it arose. */
  failedAt(frame: Frame, pc: number, fuel: number, error: unknown): unknown {
    if (!this.isUnwinding) this.suspend(frame, pc, fuel);
    this.isUnwinding = true;
    return error;
  }

  /** For after something that may have changed how long the routine may run. */
  refuel(fuel: number): number {
    this.settle(fuel);
    return this.grant();
  }

  perform(frame: Frame, pc: number, fuel: number, action: Action, ingredients: readonly Value[]): number {
    this.suspend(frame, pc, fuel + 1);
    const outcome = action(this.runtime, ingredients, frame.recipe.steps[pc] as Instruction);
    if (outcome === pending) return Exit.waitsForHost;
    this.settle(fuel);
    if (outcome === entered) return Exit.continues;
    if (outcome === transferred) return Exit.receives;
    this.results.fill((outcome ?? []).map((product) => (typeof product === 'object' ? product : [Number(product)])));
    return this.cells === this.runtime.memory.cells ? this.grant() : Exit.receives;
  }

  pausesAt(frame: Frame, pc: number): boolean {
    this.standAt(frame, pc);
    if (!this.isFirstStep && this.observer?.pausesAt?.(frame)) return (this.isPaused = true);
    this.isFirstStep = false;
    this.observer?.stepping?.(frame);
    return false;
  }

  receiving(frame: Frame, pc: number): void {
    this.standAt(frame, pc);
    this.observer?.receiving?.(frame);
  }

  private resume(frame: Frame, isReceiving: boolean): number {
    if (this.cells !== this.runtime.memory.cells) this.linker.recompileAll();
    this.cells = this.runtime.memory.cells;
    this.isUnwinding = false;
    const { code, pc } = frame;
    if (this.nextSample - this.time < LEAST_GRANT) this.sample(code);
    const { hot } = code;
    const fuel = this.grant();
    try {
      if (isReceiving) return code.run(frame, fuel, receivingEntry(code.recipe, pc));
      if (!hot || fuel >= hot.costs[pc]) return code.run(frame, fuel, pc);
      return hot.bySteps(frame, (this.granted = Math.min(fuel, hot.straight[pc])), pc);
    } catch (error) {
      if (error === memoryMoved) return Exit.continues;
      throw error;
    }
  }

  /** Where a run stands every so many steps shows where it spends its time. */
  private sample(code: Code): void {
    this.linker.warm(code, SAMPLE_EVERY);
    this.nextSample = this.time + SAMPLE_EVERY;
  }

  private standAt(frame: Frame, pc: number): void {
    frame.pc = pc;
    this.scheduler.current.top = frame;
  }

  private settle(fuel: number): void {
    const steps = this.granted - fuel;
    this.time += steps;
    this.scheduler.charge(steps);
    this.granted = fuel;
  }

  private get fuel(): number {
    return Math.min(this.deadline - this.time, this.scheduler.allowance) | 0;
  }

  private grant(): number {
    return (this.granted = Math.min(this.fuel, this.nextSample - this.time) | 0);
  }
}
