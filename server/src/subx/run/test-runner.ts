import type { TestOptions, TestProblem, TestResult } from '../../source/test-result';
import type { Host } from '../cpu/host';
import type { Checkpoint, Machine, Outcome } from '../cpu/machine';
import type { Image } from '../translate/image';
import type { ProgramSymbol, SourceMap } from '../translate/source-map';
import { backtrace } from './backtrace';
import { CapturedStreams } from './captured-streams';
import { Checks, PASSING_MARK } from './checks';
import { type Recording, startRecording } from './recording';
import { prepareForTests } from './test-machine';

/** A test that runs longer is taken to be endless. */
const MAX_INSTRUCTIONS = 2_000_000_000;
const MAX_OUTPUT = 1 << 20;
const MAX_PROBLEMS = 100;
const MAX_STACK = 100;
/** How many instructions run between two chances to be interrupted. */
const SLICE = 100_000;

/** Runs a program's `test-` functions, each alone: none sees what another did to memory. */
export class TestRunner {
  private readonly machine: Machine;
  private readonly start: Checkpoint;

  /** Throws a `BadExecutable` if the image's segments cannot be put in memory. */
  constructor(private readonly image: Image) {
    this.machine = prepareForTests(image);
    this.start = this.machine.checkpoint();
  }

  /** `host` serves files and the clock. Standard input is empty, and output goes into the result. */
  run(test: ProgramSymbol, host: Host, options: TestOptions = {}): TestResult {
    this.machine.restore(this.start);
    return new TestRun(this.machine, this.image.map, test, options).finish(host);
  }
}

class TestRun {
  private readonly checks: Checks;
  private readonly recording: Recording | undefined;
  /** Each write to the count of failures, with the count before it. */
  private readonly counted: { readonly before: number; readonly problem: TestProblem }[] = [];
  private output = '';

  constructor(
    private readonly machine: Machine,
    private readonly map: SourceMap,
    private readonly test: ProgramSymbol,
    private readonly options: TestOptions,
  ) {
    this.checks = new Checks(machine.memory, map);
    this.recording = options.record && startRecording(options.record, map);
  }

  finish(host: Host): TestResult {
    const { machine, checks, test } = this;
    machine.setHost(checks.overhearing(new CapturedStreams(host, (_, text) => this.print(text))));
    machine.memory.setWatches(checks.watches(() => this.noteCounting()));
    machine.call(test.address);

    const failuresBefore = checks.failures;
    const complaint = this.runToEnd();
    // A test of the checks themselves makes one fail, and then takes it off the count.
    const problems = [
      ...(checks.failures > failuresBefore ? this.failedChecks() : []),
      ...(complaint === undefined ? [] : [this.problemHere(complaint)]),
    ];
    const status = problems.length === 0 ? 'passed' : 'failed';
    return { name: test.name, place: test.place, status, problems, output: this.output, ...this.recording?.result() };
  }

  /** Gives the reason, if the test did not end well. */
  private runToEnd(): string | undefined {
    while (this.machine.executed < MAX_INSTRUCTIONS) {
      const outcome = this.runSlice();
      if (outcome.kind === 'returned') return undefined;
      if (outcome.kind === 'exited') return outcome.status === 0 ? undefined : `exited with status ${outcome.status}`;
      if (outcome.kind === 'fault') return outcome.fault.explanation;
      const interruption = this.options.interruption?.();
      if (interruption !== undefined) return interruption;
    }
    return `still running after ${MAX_INSTRUCTIONS.toLocaleString('en')} instructions`;
  }

  private runSlice(): Outcome {
    const { machine, recording } = this;
    if (!recording) return machine.run(SLICE);
    for (let left = SLICE; ; left--) {
      recording.note(machine);
      const outcome = machine.run(1);
      if (outcome.kind !== 'out-of-budget' || left === 0) return outcome;
    }
  }

  /** The line to show is the test's own, not that of the function that did the checking. */
  private noteCounting(): void {
    if (this.counted.length === MAX_PROBLEMS) return;
    const problem = this.problemHere(this.checks.message);
    const inTest = problem.stack?.find(({ name }) => name === this.test.name);
    this.counted.push({ before: this.checks.failures, problem: { ...problem, place: inTest?.place ?? problem.place } });
  }

  private failedChecks(): TestProblem[] {
    const { counted, checks } = this;
    return counted.flatMap(({ before, problem }, index) =>
      (counted.at(index + 1)?.before ?? checks.failures) > before ? problem : [],
    );
  }

  private problemHere(message: string): TestProblem {
    const stack = backtrace(this.machine, this.map, MAX_STACK).map(({ name, place }) => ({ name, place }));
    return { message, place: stack[0].place ?? this.test.place, stack };
  }

  private print(text: string): void {
    if (text !== PASSING_MARK) this.output += text.slice(0, MAX_OUTPUT - this.output.length);
  }
}
