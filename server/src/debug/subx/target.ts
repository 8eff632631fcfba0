import type { Machine, Outcome } from '../../subx/cpu/machine';
import { backtrace, renderFault } from '../../subx/run/backtrace';
import { Checks } from '../../subx/run/checks';
import type { ProgramSymbol, SourceMap } from '../../subx/translate/source-map';
import { hexWord } from '../../subx/x86/hex';
import { DebugError } from '../debug-error';
import type { ByteMemory, Checkpoint, Disassembled, Halt, Statement, Target } from '../target';
import { type Hit, type Position, reaches, type StepGoal, type Traps, type Watchpoint } from '../traps';
import type { Frame, Thread } from '../view';
import { Context } from './context';
import { disassembleAround } from './disassembly';
import { evaluate } from './expression/evaluate';
import { framesOf } from './frames';
import type { ReplayableHost } from './replayable-host';
import { Sentry } from './sentry';
import { slotNamed } from './slots';

const THREAD = 1;

export interface SubxProgram {
  /** It stands before the first instruction of `Entry` or of `test`. */
  readonly machine: Machine;
  readonly map: SourceMap;
  readonly test?: ProgramSymbol;
}

/** A SubX program under the debugger. */
export class SubxTarget implements Target {
  private readonly machine: Machine;
  private readonly map: SourceMap;
  private readonly test: ProgramSymbol | undefined;
  private readonly checks: Checks;
  private readonly sentry: Sentry;

  constructor(
    { machine, map, test }: SubxProgram,
    private readonly host: ReplayableHost,
  ) {
    [this.machine, this.map, this.test] = [machine, map, test];
    this.checks = new Checks(machine.memory, map);
    this.sentry = new Sentry(machine, this.checks);
    machine.setHost(this.checks.overhearing(host));
  }

  get time(): number {
    return this.machine.executed;
  }

  run(budget: number, traps: Traps): Halt {
    const { machine, sentry } = this;
    sentry.post(traps);
    for (const end = this.time + budget; ;) {
      const outcome = sentry.guard(() => this.stride(end - this.time, traps.goal));
      if (machine.hasReturned) return this.endOfTest();
      if (outcome.kind === 'exited') return this.exit(outcome.status);
      if (outcome.kind === 'waiting') return { kind: 'waiting' };
      if (outcome.kind === 'fault') {
        const report = renderFault(outcome.fault, backtrace(machine, this.map), {});
        return { kind: 'fault', filter: 'error', message: outcome.fault.explanation, report };
      }
      const { hits } = sentry;
      const hasArrived = traps.points.has(machine.address) || (traps.goal && reaches(traps.goal, this.position()));
      if (hits.length > 0 || hasArrived || this.time >= end) return { kind: 'paused', hits };
    }
  }

  position(): Position {
    const { address, calls } = this.machine;
    const startsStatement = this.map.statementAt(address)?.address === address;
    return { thread: THREAD, depth: calls.depth + 1, point: address, startsStatement, inLibrary: false };
  }

  checkpoint(): Checkpoint {
    const { machine, host, checks } = this;
    const [saved, input, printed] = [machine.checkpoint(), host.inputPosition, checks.printed];
    return {
      bytes: saved.calls.byteLength + saved.memory.cost,
      restore() {
        machine.restore(saved);
        host.inputPosition = input;
        checks.printed = printed;
      },
    };
  }

  statementAt(path: string, line: number): Statement | undefined {
    const statement = this.map.statementFrom(path, line);
    return statement && { point: statement.address, place: statement.place };
  }

  /** Any label in the code will do, a local one too. */
  entriesOf(name: string): readonly Statement[] {
    const label = this.map.symbolNamed(name);
    if (!label || label.kind === 'global') return [];
    return [{ point: label.address, place: this.map.placeAt(label.address) ?? label.place }];
  }

  /** Registers and flags have no address, so they are watched by name. */
  watchpointNamed(name: string): Watchpoint | undefined {
    return slotNamed(name) && name !== 'eip' ? { kind: 'event', label: name } : undefined;
  }

  holds(condition: string, hit: Hit | undefined): boolean {
    const change = hit?.kind === 'watchpoint' ? hit.change : undefined;
    return evaluate(condition, new Context(this.machine, this.map, 0), change).number !== 0;
  }

  threads(): readonly Thread[] {
    return [{ id: THREAD, name: this.test?.name ?? 'Entry' }];
  }

  frames(thread: number): readonly Frame[] {
    if (thread !== THREAD) throw new DebugError(`There is no thread ${thread}.`);
    return framesOf(this.machine, this.map);
  }

  readonly memory: ByteMemory = {
    read: ({ address, count }) => (address < 2 ** 32 ? this.machine.memory.peek(address, count) : new Uint8Array()),
    write: (address, bytes) => {
      const { memory } = this.machine;
      const writable = address === address >>> 0 ? memory.extent(address, bytes.length, 'write') : 0;
      if (writable < bytes.length) throw new DebugError(`Memory at ${hexWord(address + writable)} cannot be written.`);
      return () => memory.poke(address, bytes);
    },
  };

  disassemble(address: number, offset: number, count: number): readonly Disassembled[] {
    return disassembleAround({ memory: this.machine.memory, map: this.map }, address, offset, count);
  }

  /** Calls that are too deep for the goal run at full speed. Any other instruction may be the one to stop after. */
  private stride(budget: number, goal: StepGoal | undefined): Outcome {
    const { machine } = this;
    if (this.sentry.watchesRegisters) return machine.run(1);
    if (!goal) return machine.run(budget);
    return machine.calls.depth >= goal.depth ? machine.run(budget, goal.depth - 1) : machine.run(1);
  }

  private exit(exitCode: number): Halt {
    if (this.test && exitCode === 0) return this.endOfTest();
    return { kind: 'ended', exitCode, report: `The program exited with status ${exitCode}.` };
  }

  private endOfTest(): Halt {
    const [exitCode, verdict] = this.checks.failures === 0 ? [0, 'passed'] : [1, 'failed'];
    return { kind: 'ended', exitCode, report: `${this.test?.name} ${verdict}.` };
  }
}
