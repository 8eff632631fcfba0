import type { TestOptions, TestProblem, TestResult } from '../../source/test-result';
import type { Analysis, Scenario } from '../check/analysis';
import { APP_DEPTH, type TraceLine } from '../primitives/runtime';
import type { Program } from '../program/program';
import { type Equipment, Machine } from '../vm/machine';
import { allOf } from '../vm/observer';
import { errorsAgainst, needsFullTrace, scenarioStart } from './launch';
import { StepCounter, TraceRecorder } from './recording';
import type { OpenStage, Stage } from './stage';

const MOST_ERRORS = 10;
const MOST_OUTPUT = 1 << 20;
/** The last ones are kept, being nearest to whatever went wrong. */
const MOST_STASHES = 10_000;

/** Runs scenarios, each on a clean machine. Those that need no observer share generated code. */
export class ScenarioRunner {
  /** The machine of the latest scenario, for its trace. */
  latest: Machine | undefined;
  private plain: Machine | undefined;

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
    const counter = record === 'coverage' ? new StepCounter() : undefined;
    const recorder = record === 'trace' ? new TraceRecorder() : undefined;
    const machine = this.machineFor(program, stage, {
      observer: allOf([counter ?? [], recorder ?? []].flat()),
      tracesEverything: record === 'trace' || needsFullTrace(program, scenario),
    });
    machine.start(program, scenarioStart(program, scenario));
    const failure: TestProblem | undefined = await stage.play(machine, interruption);
    return {
      ...result,
      status: failure ? 'failed' : 'passed',
      problems: failure ? [failure] : [],
      output: withStashes(output, machine.trace.lines()),
      coverage: counter?.coverage(analysis),
      trace: recorder?.entries(program),
    };
  }

  private machineFor(program: Program, { host }: Stage, equipment: Equipment): Machine {
    const isPlain = !equipment.observer && !equipment.tracesEverything;
    this.latest = isPlain ? (this.plain ??= new Machine(program, host)) : new Machine(program, host, equipment);
    this.latest.host = host;
    return this.latest;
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
