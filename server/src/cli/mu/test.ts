import { existsSync } from 'node:fs';
import { diskWorkspace } from '../../host/disk-workspace';
import { stageIn } from '../../host/mu/stage';
import { writeAtomically } from '../../host/write-atomically';
import type { EditionYear } from '../../mu/program/edition';
import { ScenarioRunner } from '../../mu/scenario/runner';
import { traceCasesIn } from '../../mu/scenario/trace-cases';
import { TraceRunner } from '../../mu/scenario/trace-runner';
import type { Machine } from '../../mu/vm/machine';
import { printable } from '../../source/excerpt';
import { plural } from '../../source/plural';
import type { SourceFile } from '../../source/source-file';
import { similarNames } from '../../source/suggest';
import type { TestOptions as RunOptions, TestResult } from '../../source/test-result';
import { MuPrograms } from '../../workspace/mu/programs';
import type { Workspace } from '../../workspace/workspace';
import { WrongCall } from '../failure';
import { formatOf } from '../output';
import { TestReport } from '../test-report';
import { filesAt } from './file-at';
import { loadOrRefuse } from './load';

export interface TestOptions {
  readonly json?: boolean;
  readonly trace?: boolean;
  readonly edition?: EditionYear;
  /** In seconds. */
  readonly timeLimit: number;
}

interface Test {
  readonly name: string;
  readonly runner: { readonly latest: Machine | undefined };
  run(options: RunOptions): Promise<TestResult>;
}

const TRACE_SCENARIOS = /\.(?:cc|scenarios)$/i;

/** `mu test [PATH...] [NAME]`. Gives the exit status. */
export async function testCommand(operands: readonly string[], options: TestOptions): Promise<number> {
  const name = operands.slice(-1).find(isScenarioName);
  const workspace = diskWorkspace();
  const files = filesAt(workspace, name === undefined ? operands : operands.slice(0, -1));
  const all = testsIn(workspace, files, options.edition);
  const tests = name === undefined ? all : testsNamed(name, all);

  const report = new TestReport(formatOf(options), tests.length);
  let hasSavedFailure = false;
  for (const test of tests) {
    report.starting(test.name);
    const result = await test.run({
      record: options.trace ? 'trace' : undefined,
      interruption: limit(options.timeLimit),
    });
    report.add(result);
    if (!options.trace || hasSavedFailure || (result.status !== 'failed' && test !== tests.at(-1))) continue;
    writeAtomically('last_run', test.runner.latest?.trace.format() ?? '');
    hasSavedFailure = true;
  }
  return report.finish();
}

function testsIn(workspace: Workspace, files: readonly SourceFile[], edition: EditionYear | undefined): Test[] {
  const stage = stageIn(process.cwd());
  const [layers, sources] = [true, false].map((is) => files.filter(({ path }) => TRACE_SCENARIOS.test(path) === is));
  const tests: Test[] = [];
  if (layers.length > 0) {
    const runner = new TraceRunner(new MuPrograms(workspace).load([], edition).sources, stage);
    for (const each of layers.flatMap(traceCasesIn)) {
      tests.push({ name: each.name, runner, run: (options) => runner.run(each, options) });
    }
  }
  if (sources.length > 0 || layers.length === 0) {
    const [analysis, runner] = [loadOrRefuse(workspace, sources, edition), new ScenarioRunner(stage)];
    for (const each of analysis.scenarios.filter(({ inLibrary }) => inLibrary === (sources.length === 0))) {
      tests.push({ name: each.name, runner, run: (options) => runner.run(analysis, each, options) });
    }
  }
  return tests;
}

function isScenarioName(operand: string): boolean {
  return !existsSync(operand) && !/[\\/]|\.(?:mu|cc|scenarios)$/i.test(operand);
}

function testsNamed(name: string, all: readonly Test[]): Test[] {
  const tests = all.filter((test) => test.name === name);
  if (tests.length > 0) return tests;
  const [similar] = similarNames(
    name,
    all.map((test) => test.name),
  );
  const advice = similar ? `; did you mean '${similar}'?` : '';
  throw new WrongCall(printable(`there is no file, folder or scenario named '${name}'${advice}`));
}

function limit(seconds: number): RunOptions['interruption'] {
  let deadline: number | undefined;
  return () =>
    Date.now() < (deadline ??= Date.now() + 1000 * seconds)
      ? undefined
      : `stopped here after ${plural(seconds, 'second')}; if it needs longer, raise --time-limit`;
}
