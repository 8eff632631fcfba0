import { hex } from '../x86/hex';
import { EAX, EBX, ECX, EDX, ESP } from '../x86/registers';
import { CallStack } from './call-stack';
import { CodeCache, instructionAt, type Site } from './code-cache';
import { type Executable, load } from './executable';
import { Fault } from './fault';
import type { Host } from './host';
import { Memory, type MemorySnapshot } from './memory';
import { EIP, initialState, PREVIOUS } from './state';
import { System } from './system-calls';

/** Why `run` stopped. After an exit, a wait or a fault, the instruction in question is still the next to run. */
export type Outcome =
  | { readonly kind: 'exited'; readonly status: number }
  | { readonly kind: 'returned' | 'out-of-budget' | 'waiting' | 'at-barrier' | 'paused' }
  | { readonly kind: 'fault'; readonly fault: Fault };

export interface Checkpoint {
  readonly executed: number;
  readonly state: Int32Array;
  readonly calls: Uint32Array;
  readonly memory: MemorySnapshot;
}

export interface MachineOptions {
  readonly args: readonly string[];
  /** Without one, the program gets no further than its first request. */
  readonly host?: Host;
  /** How often an instruction is stepped before a region is compiled from it. */
  readonly hotAfter?: number;
}

/** New code starts in V8's interpreter, slower than our steps, so compiling pays only for code that is run a lot. */
const HOT_AFTER = 500;
/** Keeps fuel a small integer, and returns from a long loop often enough for V8 to swap in optimised code. */
const MAX_FUEL = 1 << 20;
/** The return address of a function started by `call`. It is in the kernel's part of memory, so no code is there. */
const OUTSIDE = 0xfffffff0 | 0;
const LINUX_INTERRUPT = 0x80;

/** One i386 process. It does no I/O and never blocks, and given the same answers from its host it does the same. */
export class Machine {
  readonly state = initialState();
  readonly memory = new Memory();
  readonly calls = new CallStack();
  /** How many instructions have completed. */
  executed = 0;
  /** Just above the last word of the stack that belongs to the outermost function. */
  stackEnd: number;
  private readonly code = new CodeCache(this);
  private readonly system: System;
  private readonly hotAfter: number;
  private pauseWanted = false;
  private wasCalled = false;

  constructor(
    executable: Executable,
    { args, host = { answer: () => undefined }, hotAfter = HOT_AFTER }: MachineOptions,
  ) {
    this.system = new System(this.memory, host);
    this.hotAfter = hotAfter;
    const top = load(executable, args, this.memory);
    this.state[ESP] = top;
    this.stackEnd = top + 4 * (1 + args.length);
    this.state[EIP] = this.state[PREVIOUS] = executable.entry;
  }

  /** The address of the next instruction. */
  get address(): number {
    return this.state[EIP] >>> 0;
  }

  /** The next instruction or, if the program has strayed to where none is, the one that took it there. */
  get culprit(): number {
    return instructionAt(this.memory, this.address) ? this.address : this.state[PREVIOUS] >>> 0;
  }

  /** Whether the function started by `call` has ended. */
  get hasReturned(): boolean {
    return this.wasCalled && this.state[EIP] === OUTSIDE;
  }

  setHost(host: Host): void {
    this.system.host = host;
  }

  /** `run` stops on arriving at one of these addresses, though not for starting at one. */
  setBarriers(addresses: Iterable<number>): void {
    this.code.setBarriers(new Set(addresses));
  }

  /** For a watch on memory: makes `run` stop after the instruction under way. */
  pause(): void {
    this.pauseWanted = true;
  }

  /** Abandons the calls in progress and starts a function, whose return `run` will report. */
  call(address: number, args: readonly number[] = []): void {
    for (const word of [OUTSIDE, ...args].reverse()) this.memory.writeWord((this.state[ESP] -= 4), word);
    this.stackEnd = this.state[ESP] >>> 0;
    this.calls.depth = 0;
    this.wasCalled = true;
    this.state[EIP] = address;
  }

  /**
   * Runs at most `budget` instructions, and exactly that many unless something else stops it. It pauses once only
   * `floor` calls are left in progress, which must be fewer than there are now.
   */
  run(budget: number, floor = -1): Outcome {
    this.pauseWanted = false;
    for (const end = this.executed + budget; this.executed < end;) {
      const outcome = this.burn(Math.min(end - this.executed, MAX_FUEL), floor);
      if (outcome) return outcome;
      if (this.code.isBarrier(this.address)) return { kind: 'at-barrier' };
    }
    return { kind: 'out-of-budget' };
  }

  checkpoint(): Checkpoint {
    const { executed, state, calls, memory } = this;
    return { executed, state: state.slice(), calls: calls.snapshot(), memory: memory.snapshot() };
  }

  /** Goes to any checkpoint of this machine, earlier or later. */
  restore({ executed, state, calls, memory }: Checkpoint): void {
    this.executed = executed;
    this.state.set(state);
    this.calls.restore(calls);
    this.memory.restore(memory);
  }

  private burn(tank: number, floor: number): Outcome | undefined {
    const { state, code, calls } = this;
    let fuel = tank;
    try {
      while (fuel > 0) {
        const site = code.siteAt(state[EIP]);
        if (site.region) {
          const before = fuel;
          fuel = site.region(fuel);
          if (calls.depth <= floor) return { kind: 'paused' };
          if (fuel < before) continue;
        } else if (site.isBarrier && fuel < tank) return undefined;
        else if (++site.heat === this.hotAfter && code.compile(site)) continue;

        const interrupted = site.step(site.here, site.next, site.displacement, site.constant);
        const outcome = interrupted ? this.interrupt(site) : undefined;
        if (outcome) return outcome;
        fuel--;
        if (this.pauseWanted || calls.depth <= floor) return { kind: 'paused' };
      }
      return undefined;
    } catch (fault) {
      if (!(fault instanceof Fault)) throw fault;
      return this.hasReturned ? { kind: 'returned' } : { kind: 'fault', fault };
    } finally {
      this.executed += tank - fuel;
    }
  }

  private interrupt({ constant, next }: Site): Outcome | undefined {
    if (constant !== LINUX_INTERRUPT) {
      const hint = `system calls use ${hex(LINUX_INTERRUPT)}`;
      throw new Fault('unknown-interrupt', `unimplemented interrupt code ${hex(constant)}`, hint);
    }
    const { state } = this;
    const result = this.system.call(state[EAX], state[EBX], state[ECX], state[EDX]);
    if (result === undefined) return { kind: 'waiting' };
    if (typeof result === 'object') return { kind: 'exited', status: result.exitStatus };
    state[EAX] = result;
    state[EIP] = next;
    return undefined;
  }
}
