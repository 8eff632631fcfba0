import { projectPath } from './part';
import { type Call, roundsPerSecond, timed } from './processes';

/** A Mu program that takes a number of rounds and prints `perRound` times that number. */
export interface Workload {
  readonly name: string;
  readonly path: string;
  readonly perRound: number;
}

export const workloads: readonly Workload[] = Object.entries({
  calls: 1597,
  pipeline: 1500,
  sieve: 669,
  trees: 1023,
  words: 19900,
}).map(([name, perRound]) => ({ name, perRound, path: workloadPath(`${name}.mu`) }));

export function workloadPath(file: string): string {
  return projectPath('scripts', 'bench', 'workloads', file);
}

/** Rounds a second under the Mu command that `mu` calls. */
export function speedOf(workload: Workload, seconds: number, mu: (...args: string[]) => Call): number {
  return roundsPerSecond(seconds, (rounds) => {
    const finished = timed(mu(workload.path, '--', String(rounds)));
    checkOutput(workload, rounds, finished.stdout);
    return finished.seconds;
  });
}

export function checkOutput({ name, perRound }: Workload, rounds: number, output: string): void {
  if (Number(output) !== perRound * rounds) {
    throw new Error(`${rounds} rounds of ${name} printed '${output.trim()}', not ${perRound * rounds}`);
  }
}
