import { figure, geometricMean, ratio } from '../figures';
import { speedOf, workloads } from '../mu-workloads';
import type { Part } from '../part';
import { ours, upstreamMu } from '../processes';

export const part: Part = {
  summary: 'the five Mu workloads, in rounds a second',
  run({ reference, seconds }) {
    const our = workloads.map((workload) => speedOf(workload, seconds, (...args) => ours('mu', ...args)));
    const their = reference
      ? workloads.map((workload) => speedOf(workload, seconds, (...args) => upstreamMu(reference, ...args)))
      : undefined;
    return [
      ['workload', 'mu', 'upstream', 'ratio'],
      ...workloads.map(({ name }, index) => row(name, our[index], their?.[index])),
      row('geometric mean', geometricMean(our), their && geometricMean(their)),
    ];
  },
};

function row(name: string, our: number, their: number | undefined): (string | undefined)[] {
  return [name, figure(our), figure(their), ratio(our, their)];
}
