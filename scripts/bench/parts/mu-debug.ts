import { Adapter } from '../adapter';
import { figure, geometricMean, median, milliseconds, ratio } from '../figures';
import { checkOutput, speedOf, type Workload, workloadPath, workloads } from '../mu-workloads';
import type { Part } from '../part';
import { upstreamMu } from '../processes';

const INSTRUCTIONS = 10_000_000;
const REPEATS = 3;
const longList: Workload = { name: 'long-list', path: workloadPath('long-list.mu'), perRound: 1000 };

interface Run {
  readonly rounds: number;
  readonly instructions: number;
  /** From starting the adapter's process to the stop. */
  readonly seconds: number;
  readonly stepBack: number;
  readonly megabytes: number | undefined;
}

export const part: Part = {
  summary: 'the Mu debugger: 10 million instructions to a breakpoint with history on, then a step back',
  async run({ reference, seconds }) {
    const rows = [['workload', 'rounds/s', 'upstream', 'ratio', 'run', 'step back', 'share', 'peak memory']];
    const ratios: number[] = [];
    for (const workload of [...workloads, longList]) {
      const run = await medianRun(workload);
      const speed = run.rounds / run.seconds;
      // Upstream overflows its stack when it frees the long list.
      const theirs =
        reference && workload !== longList
          ? speedOf(workload, seconds, (...args) => upstreamMu(reference, ...args))
          : undefined;
      if (theirs) ratios.push(speed / theirs);
      const cells = [figure(speed), figure(theirs), ratio(speed, theirs), milliseconds(run.seconds)];
      const back = [milliseconds(run.stepBack), figure((100 * run.stepBack) / run.seconds, '%')];
      rows.push([workload.name, ...[...cells, ...back, figure(run.megabytes, 'MB')].map((cell) => cell ?? '-')]);
    }
    return [...rows, ['mean of the five', '', '', reference && ratio(geometricMean(ratios), 1)]];
  },
};

async function medianRun(workload: Workload): Promise<Run> {
  const [one, two] = [await debug(workload, 1), await debug(workload, 2)];
  const rounds = Math.ceil(INSTRUCTIONS / (two.instructions - one.instructions));
  const runs: Run[] = [];
  while (runs.length < REPEATS) runs.push(await debug(workload, rounds));
  const middle = (key: 'seconds' | 'stepBack'): number => median(runs.map((run) => run[key]));
  return { ...runs[0], seconds: middle('seconds'), stepBack: middle('stepBack') };
}

async function debug(workload: Workload, rounds: number): Promise<Run> {
  const adapter = new Adapter();
  try {
    const seconds = await timed(() => adapter.runTo(workload.path, [String(rounds)], '$print'));
    const instructions = await adapter.instructionsRun();
    const stepBack = await timed(() => adapter.move('stepBack'));
    const megabytes = adapter.peakMegabytes();
    await adapter.move('continue');
    await adapter.finish();
    checkOutput(workload, rounds, adapter.output);
    return { rounds, instructions, seconds, stepBack, megabytes };
  } finally {
    await adapter.stop();
  }
}

async function timed(action: () => Promise<void>): Promise<number> {
  const start = performance.now();
  await action();
  return (performance.now() - start) / 1000;
}
