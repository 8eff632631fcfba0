import { basename } from 'node:path';
import { figure, ratio } from '../figures';
import type { Part } from '../part';
import { medianSeconds, ours, timed, upstreamMu } from '../processes';

export const part: Part = {
  summary: "the corpus's scenarios, which must all pass",
  run({ reference, corpus }) {
    // Without the option, upstream would run its own tests and its library's as well.
    const args = ['--test-only-app', 'test', corpus];
    const [our] = medianSeconds([ours('mu', 'test', corpus)], 3);
    const their = reference ? timed(upstreamMu(reference, ...args)).seconds : undefined;
    return [
      ['corpus', 'mu test', 'upstream', 'times as fast'],
      [basename(corpus), figure(our, 's'), figure(their, 's'), ratio(their, our)],
    ];
  },
};
