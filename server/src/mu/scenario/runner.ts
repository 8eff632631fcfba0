import type { TestOptions, TestProblem, TestResult } from '../../source/test-result';
import type { Analysis, Scenario } from '../check/analysis';
import { APP_DEPTH, type TraceLine } from '../primitives/runtime';
import type { Program } from '../program/program';
import { Machine } from '../vm/machine';
import { errorsAgainst, needsFullTrace, scenarioStart } from './launch';
import { StepCounter, TraceRecorder } from './recording';
import type { OpenStage, Stage } from './stage';

const MOST_ERRORS = 10;
const MOST_OUTPUT = 1 << 20;
/** The last ones are kept, being nearest to whatever went wrong. */
const MOST_STASHES = 10_000;

/** Runs scenarios, each on a clean machine. Those that are recorded alike share generated code. */
export class ScenarioRunner {
  /** The machine of the latest scenario, for its trace. */
  latest: Machine | undefined;
  private readonly machines = new Map<string, Machine>();
  private readonly counter = new StepCounter();
  private readonly recorder = new TraceRecorder();

  constructor(private readonly openStage: OpenStage) {}

  async run(analysis: Analysis, scenario: Scenario, { record, interruption }: TestOptions = {}): Promise<TestResult> {
    const { program } = analysis;
    const result = { name: scenario.name, place: program.locate(scenario.site), output: '' };
    if (scenario.pending) return { ...result, status: 'skipped', problems: [{ message: 'it is pending' }] };
    const errors = errorsAgainst(analysis, scenario).slice(0, MOST_ERRORS);
    if (errors.length > 0) {
      return { ...result, status: 'failed', problems: errors.map(({ message, place }) => ({ message, place })) };
    }

    let output = '';
    const stage = this.openStage((text) => void (output += output.length < MOST_OUTPUT ? text : ''));
    const { counter, recorder } = this;
    counter.counts.clear();
    recorder.clear();
    const machine = this.machineFor(program, stage, record, record === 'trace' || needsFullTrace(program, scenario));
    machine.start(program, scenarioStart(program, scenario));
    const failure: TestProblem | undefined = await stage.play(machine, interruption);
    return {
      ...result,
      status: failure ? 'failed' : 'passed',
      problems: failure ? [failure] : [],
      output: withStashes(output, machine.trace.lines()),
      coverage: record === 'coverage' ? counter.coverage(analysis) : undefined,
      trace: record === 'trace' ? recorder.entries(program) : undefined,
    };
  }

  private machineFor(
    program: Program,
    { host }: Stage,
    record: TestOptions['record'],
    tracesEverything: boolean,
  ): Machine {
    const key = `${record} ${tracesEverything}`;
    const observer = record && { coverage: this.counter, trace: this.recorder }[record];
    const machine = this.machines.get(key) ?? new Machine(program, host, { observer, tracesEverything });
    this.machines.set(key, machine);
    machine.host = host;
    return (this.latest = machine);
  }
}

export function isStash({ depth, label }: TraceLine): boolean {
  return depth === APP_DEPTH && label === 'app';
}

function withStashes(output: string, lines: readonly TraceLine[]): string {
  const stashes = lines.filter(isStash).slice(-MOST_STASHES);
  const separator = stashes.length > 0 && output !== '' && !output.endsWith('\n') ? '\n' : '';
  return output + separator + stashes.map(({ text }) => `app: ${text}\n`).join('');
}
