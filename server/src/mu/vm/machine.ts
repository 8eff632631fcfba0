import { Fault } from '../primitives/fault';
import type { Host } from '../primitives/host';
import type { Blocks, Registers, Routines, Runtime, Value } from '../primitives/runtime';
import { newTextBlock, ownedPointerTo, textTypeIn } from '../primitives/values';
import type { Program } from '../program/program';
import type { Recipe } from '../program/recipe';
import { CallStack, fillWith } from './calls';
import type { Checkpoint } from './checkpoint';
import { observed, plain } from './code/flavour';
import { Continuations } from './continuations';
import { Driver } from './driver';
import { describeFault, type Failure, messageOf } from './failure';
import { Frame, framesFrom } from './frame';
import { Heap, type HeapSettings } from './heap';
import { layoutOf, ownsSpace, spaceLayout } from './layout';
import { Linker } from './linker';
import { Memory } from './memory';
import { allOf, type Observer } from './observer';
import { Parcel } from './parcel';
import { Refcounts } from './refcounts';
import { Scheduler } from './scheduler';
import { ERROR_DEPTH, FULL_DEPTH, Trace } from './trace';
import { Tracer } from './tracer';

/** What is fixed for a machine's life, because its generated code depends on it. */
export interface Equipment {
  readonly observer?: Observer;
  /** Its trace has every instruction and every access to memory. */
  readonly tracesEverything?: boolean;
}

/** One run. */
export interface Start extends HeapSettings {
  readonly recipe: Recipe;
  readonly args?: readonly string[];
  /** Deeper lines of the program's own are dropped. Without this, all but errors are. */
  readonly traceDepth?: number;
  readonly timeSlice?: number;
  readonly registers?: Partial<Registers>;
}

export type Outcome =
  | { readonly kind: 'finished' }
  /** Out of budget, or where the observer asked. */
  | { readonly kind: 'paused' }
  /** For the host. The instruction that asked has not run. */
  | { readonly kind: 'waiting' }
  /** The calls still show the instruction at fault, which is not counted in `time`. */
  | { readonly kind: 'failed'; readonly failure: Failure };

const RESET_REGISTERS: Registers = {
  inScenario: false,
  savesTrace: false,
  errorsHidden: false,
  exitStatus: 0,
  cursor: undefined,
  watched: undefined,
  outsideSandbox: undefined,
  recentProducts: '',
};

/** Mu's virtual machine. It can run one program after another, and keeps the code of the recipes that they share. */
export class Machine implements Runtime {
  readonly memory = new Memory();
  readonly trace = new Trace();
  readonly allocator = new Heap(this.memory, this.trace);
  readonly continuations = new Continuations(this.trace);
  readonly scheduler = new Scheduler(this.memory, this.allocator, this.trace);
  readonly counts = new Refcounts(this.memory, this.allocator, this.continuations, (recipe) =>
    ownsSpace(recipe) && this.program.edition.pointer.header === 'refcount'
      ? spaceLayout(this.program, recipe)
      : undefined,
  );
  readonly registers = { ...RESET_REGISTERS };
  readonly results = new Parcel();
  readonly heap = blocksOf(this.allocator, this.counts, this.continuations);
  readonly linker: Linker;
  readonly routines: Routines;
  readonly calls = new CallStack(this);
  private readonly driver: Driver;

  constructor(
    program: Program,
    public host: Host,
    private readonly equipment: Equipment = {},
  ) {
    const { memory, trace, allocator: heap, counts, continuations, results } = this;
    const tracers = equipment.tracesEverything ? [new Tracer(trace)] : [];
    const observer = allOf([...(equipment.observer ? [equipment.observer] : []), ...tracers]);
    memory.observer = trace.observer = heap.observer = counts.observer = observer;
    const parts = { runtime: this, memory, trace, heap, counts, continuations, results, observer };
    const globals = (): object => ({ ...parts, m: memory.cells, driver: this.driver, linker: this.linker });
    this.linker = new Linker(program, observer ? observed : plain, globals);
    this.driver = new Driver(this, this.scheduler, results, observer, this.linker);
    this.routines = routinesOf(this.scheduler, this.linker);
  }

  get program(): Program {
    return this.linker.program;
  }

  set program(program: Program) {
    this.linker.program = program;
  }

  /** How many steps have run. A label counts as one. */
  get time(): number {
    return this.driver.time;
  }

  /** Clears the machine, and stands before the first step of a recipe of `program`. */
  start(program: Program, start: Start): void {
    const { recipe, args = [], traceDepth = ERROR_DEPTH } = start;
    this.program = program;
    this.driver.time = 0;
    this.memory.clear();
    this.trace.reset(this.equipment.tracesEverything ? FULL_DEPTH : traceDepth);
    this.allocator.reset(program.edition.pointer, start);
    this.continuations.reset();
    this.scheduler.reset(start.timeSlice);
    Object.assign(this.registers, RESET_REGISTERS, start.registers);
    const frame = new Frame(undefined, this.linker.codeOf(recipe));
    this.scheduler.start(frame);
    this.scheduler.beginSlice();
    fillWith(
      frame,
      args.map((text) => this.argument(text, recipe)),
    );
  }

  /** Runs at most `budget` steps. */
  run(budget: number): Outcome {
    const { driver, scheduler } = this;
    driver.startRun(budget);
    while (scheduler.current.state === 'running') {
      try {
        if (driver.runSlice() === 'waiting') return { kind: 'waiting' };
        if (scheduler.allowance > 0) return { kind: 'paused' };
        if (scheduler.current.id === 1 && !scheduler.current.top) this.takeExitStatus();
        scheduler.endSlice();
      } catch (error) {
        if (!(error instanceof Fault)) throw error;
        const failure = this.handle(error);
        if (failure) return { kind: 'failed', failure };
      }
    }
    return this.ending();
  }

  /** The failure that it would be to stop the current routine here, for this reason. */
  interruption(reason: string): Failure {
    return this.describe(new Fault(reason, { unprefixed: true, fatal: true }), framesFrom(this.scheduler.current.top));
  }

  checkpoint(): Checkpoint {
    const { memory, trace, allocator, continuations, scheduler, program, time } = this;
    const parts = [memory, trace, allocator, continuations, scheduler].map((part) => part.checkpoint());
    const registers = { ...this.registers };
    return {
      bytes: parts.reduce((sum, { bytes }) => sum + bytes, 0),
      restore: () => {
        for (const part of parts) part.restore();
        Object.assign(this.registers, registers);
        this.program = program;
        this.driver.time = time;
      },
    };
  }

  /** A hidden error ends only its routine. */
  private handle(fault: Fault): Failure | undefined {
    const { scheduler, trace, registers } = this;
    const { kind, fatal, followOns = [] } = fault.details;
    const message = (kind === 'expectation' ? 'F - ' : '') + messageOf(fault, scheduler.current.top);
    for (const line of [message, ...followOns]) trace.add(ERROR_DEPTH, 'error', line);
    const isHidden = registers.errorsHidden && !fatal && (kind !== 'expectation' || trace.isInSandbox);
    if (!isHidden) return this.describe(fault, framesFrom(scheduler.current.top));
    this.driver.time++;
    scheduler.charge(1);
    scheduler.stop(scheduler.current.id);
    scheduler.endSlice();
    return undefined;
  }

  /** All other routines end with the first, so only its state matters. */
  private ending(): Outcome {
    const [{ state, top }] = this.scheduler.all;
    if (state === 'completed') return { kind: 'finished' };
    const calls = framesFrom(top).map(({ recipe, pc }, index) => ({ recipe, pc: index === 0 ? pc - 1 : pc }));
    const prefix = this.registers.inScenario ? calls.at(-1)?.recipe.messagePrefix : '';
    const message = `${prefix}${state === 'waiting' ? 'deadlock!' : 'some routines died with errors'}`;
    this.trace.add(ERROR_DEPTH, 'error', message);
    return { kind: 'failed', failure: this.describe(new Fault(message, { unprefixed: true }), calls) };
  }

  private describe(fault: Fault, calls: Parameters<typeof describeFault>[1]): Failure {
    return describeFault(fault, calls, this.program);
  }

  private takeExitStatus(): void {
    if (this.results.packing.count > 0) this.registers.exitStatus = this.results.values[0];
  }

  private argument(text: string, { site }: Recipe): Value {
    const type = textTypeIn(this);
    const home = { kind: 'raw', location: 0 } as const;
    const common = { name: text, text: `[${text}]`, type, properties: [], site };
    return {
      operand: { kind: 'variable', ...common, declared: type, lookups: 0, home, names: undefined, temporary: true },
      data: ownedPointerTo(this, newTextBlock(this, text), type),
    };
  }
}

function blocksOf(heap: Heap, counts: Refcounts, continuations: Continuations): Blocks {
  return {
    allocate: (type, length, spare) => heap.allocate(type, length, spare),
    retain: (address) => counts.retain(address),
    retainContinuation: (id) => continuations.retain(id),
    abandon: (address, type) => counts.abandon(address, layoutOf(type)),
  };
}

function routinesOf(scheduler: Scheduler, linker: Linker): Routines {
  return {
    get all() {
      return scheduler.all;
    },
    get current() {
      return scheduler.current;
    },
    start(recipe, prepare) {
      const frame = new Frame(undefined, linker.codeAt(recipe));
      const routine = scheduler.start(frame);
      fillWith(frame, prepare());
      return routine;
    },
    stop: (id) => scheduler.stop(id),
    restart: (id) => scheduler.restart(id),
    wait: (wait) => scheduler.wait(wait),
    yield: () => scheduler.yield(),
  };
}
