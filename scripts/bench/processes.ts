import { spawnSync } from 'node:child_process';
import { dirname } from 'node:path';
import { median } from './figures';
import { projectPath } from './part';

export interface Call {
  readonly program: string;
  readonly args: readonly string[];
  readonly cwd?: string;
}

export interface Finished {
  /** Wall-clock time from start to exit, start-up included. */
  readonly seconds: number;
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** One of our built commands. */
export function ours(command: 'mu' | 'subx', ...args: string[]): Call {
  return { program: process.execPath, args: [projectPath('dist', `${command}.js`), ...args] };
}

/** Upstream's binary looks for its library in the current folder, so paths in `args` must be absolute. */
export function upstreamMu(reference: string, ...args: string[]): Call {
  return { program: reference, args, cwd: dirname(reference) };
}

/** Runs a whole process, and throws unless it ends with `expectedStatus`. */
export function timed(call: Call, expectedStatus = 0): Finished {
  const start = performance.now();
  const { error, status, stdout, stderr } = spawnSync(call.program, call.args, {
    cwd: call.cwd,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (error) throw error;
  if (status !== expectedStatus) {
    const printed = (stdout + stderr).slice(-2000);
    throw new Error(
      `${[call.program, ...call.args].join(' ')} ended with ${status}, not ${expectedStatus}\n${printed}`,
    );
  }
  return { seconds, status, stdout, stderr };
}

/** Each call's median time. The calls take turns, so that a busy moment slows them all alike. */
export function medianSeconds(calls: readonly Call[], repeats: number): number[] {
  const turns = Array.from({ length: repeats }, () => calls.map((call) => timed(call).seconds));
  return calls.map((_, index) => median(turns.map((turn) => turn[index])));
}

/** Start-up swamps a short run, so one run never says to try more than this many times its rounds. */
const MAX_GROWTH = 20;

/**
 * Raises the number of rounds until one run lasts about `seconds`, and gives that run's rounds a second.
 * `run` does that many rounds in a fresh process, checks the answer and gives the time.
 */
export function roundsPerSecond(seconds: number, run: (rounds: number) => number): number {
  for (let rounds = 1; ;) {
    const elapsed = run(rounds);
    if (elapsed >= seconds * 0.8) return rounds / elapsed;
    rounds = Math.ceil(rounds * Math.min(MAX_GROWTH, (seconds * 1.2) / elapsed));
  }
}
