import type { Analysis, Scenario } from '../../mu/check/analysis';
import type { Host } from '../../mu/primitives/host';
import { APP_DEPTH, type TraceLine } from '../../mu/primitives/runtime';
import { needsFullTrace } from '../../mu/scenario/launch';
import { isStash } from '../../mu/scenario/runner';
import type { Failure } from '../../mu/vm/failure';
import type { Frame as Call } from '../../mu/vm/frame';
import { Machine, type Start } from '../../mu/vm/machine';
import { renderFailure } from '../../source/render-problem';
import { DebugError } from '../debug-error';
import type { ByteMemory, Checkpoint, CustomRequest, Fault, Halt, Statement, Target } from '../target';
import type { Hit, Position, Traps, Watchpoint } from '../traps';
import type { Thread } from '../view';
import { BYTES, byteMemory } from './bytes';
import { Evaluator } from './expression/evaluate';
import { parseExpression } from './expression/parse';
import { inspectorRequests } from './inspector';
import { Lookout } from './lookout';
import type { Writer } from './model';
import { Statements } from './statements';
import { viewOf, writerFor } from './subject';
import { type CallFrame, framesOf, threadOf } from './threads';
import { MAX_RANGE } from './values';
import { watchpointNamed } from './watchpoint-names';

export interface MuProgram {
  readonly analysis: Analysis;
  readonly start: Start;
  /** Undefined for `main`. */
  readonly scenario: Scenario | undefined;
}

/** A Mu program under the debugger. */
export class MuTarget implements Target {
  readonly memory: ByteMemory;
  readonly requests: ReadonlyMap<string, CustomRequest>;
  private readonly statements: Statements;
  private readonly lookout: Lookout;
  private readonly machine: Machine;
  private readonly writer: Writer;
  private readonly scenario: Scenario | undefined;
  /**
   * A stale address is fatal, but the user may want to mend it first. So its instruction counts as run and is told as a
   * problem, which the debugger goes back before. This is what comes if the run goes on instead.
   */
  private doom: Fault | undefined;

  constructor({ analysis, start, scenario }: MuProgram, host: Host, showStash: (text: string) => void) {
    const { program } = analysis;
    const tracesEverything = scenario && needsFullTrace(program, scenario);
    const traced = (line: TraceLine): void => {
      if (isStash(line)) showStash(line.text);
      // A plain run of `main` keeps no trace, so this must not meet the limit on one.
      if (!scenario) this.machine.trace.clear();
    };
    this.scenario = scenario;
    this.statements = new Statements(analysis);
    this.statements.chartOf(start.recipe);
    this.lookout = new Lookout(
      this.statements,
      (observer) => new Machine(program, host, { observer, tracesEverything }),
      traced,
    );
    this.machine = this.lookout.machine;
    this.writer = writerFor(this.machine);
    this.memory = byteMemory(this.lookout.subject.heap, this.writer);
    this.requests = new Map<string, CustomRequest>([
      ...inspectorRequests(this.lookout.subject),
      ['mu/time', () => ({ instructions: this.time })],
      ['mu/inlineValues', (_, { thread, index }) => ({ values: this.frames(thread)[index].inlineValues() })],
    ]);
    this.machine.start(program, { traceDepth: APP_DEPTH, ...start });
  }

  get time(): number {
    return this.machine.time + (this.doom ? 1 : 0);
  }

  run(budget: number, traps: Traps): Halt {
    const { machine, lookout } = this;
    if (this.doom) return this.doom;
    lookout.post(traps);
    const outcome = machine.run(budget);
    if (outcome.kind === 'paused') return { kind: 'paused', hits: lookout.sentry.hits() };
    if (outcome.kind === 'waiting') return outcome;
    if (outcome.kind === 'finished') return this.end();
    const { staleBlock } = outcome.failure;
    if (staleBlock === undefined) return faultOf(outcome.failure);
    this.doom = faultOf(outcome.failure);
    if (traps.filters.has('error')) lookout.sentry.usedAfterFree(staleBlock);
    return { kind: 'paused', hits: lookout.sentry.hits() };
  }

  position(): Position {
    return this.lookout.positionOf(this.top);
  }

  checkpoint(): Checkpoint {
    const { doom } = this;
    const parts = [this.machine.checkpoint(), this.lookout.ledger.checkpoint()];
    return {
      bytes: parts[0].bytes + parts[1].bytes,
      restore: () => {
        for (const part of parts) part.restore();
        this.doom = doom;
      },
    };
  }

  statementAt(path: string, line: number): Statement | undefined {
    return this.statements.at(path, line);
  }

  entriesOf(name: string): readonly Statement[] {
    return this.statements.entriesOf(name);
  }

  watchpointNamed(name: string): Watchpoint | undefined {
    const watchpoint = watchpointNamed(name);
    return watchpoint?.kind === 'range' && watchpoint.count > MAX_RANGE * BYTES ? undefined : watchpoint;
  }

  holds(condition: string, hit: Hit | undefined): boolean {
    const bound = hit?.kind === 'watchpoint' ? hit.change : undefined;
    return new Evaluator({ subject: this.lookout.subject, call: viewOf(this.top), bound }).holds(
      parseExpression(condition),
    );
  }

  threads(): readonly Thread[] {
    return this.machine.scheduler.live.map(threadOf);
  }

  frames(thread: number): readonly CallFrame[] {
    const routine = this.machine.scheduler.live.find(({ id }) => id === thread);
    if (!routine) throw new DebugError(`There is no routine ${thread}.`);
    return framesOf(routine, this.lookout.subject, this.writer);
  }

  /** After a deadlock the last routine to run may be gone, and the first is then the one to show. */
  private get top(): Call {
    const { current, all } = this.machine.scheduler;
    const top = current.top ?? all[0].top;
    if (!top) throw new DebugError('The program has ended.');
    return top;
  }

  private end(): Halt {
    const exitCode = this.machine.registers.exitStatus & 0xff;
    if (this.scenario) return { kind: 'ended', exitCode: 0, report: `${this.scenario.name}: passed` };
    return {
      kind: 'ended',
      exitCode,
      report: exitCode === 0 ? undefined : `The program exited with status ${exitCode}.`,
    };
  }
}

function faultOf(failure: Failure): Fault {
  const filter = failure.kind === 'expectation' ? 'expectation' : 'error';
  return { kind: 'fault', filter, message: failure.message, report: renderFailure(failure, {}) };
}
