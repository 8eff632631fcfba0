import { milliseconds, ratio } from '../figures';
import { workloadPath } from '../mu-workloads';
import type { Part } from '../part';
import { medianSeconds, ours, timed } from '../processes';

export const part: Part = {
  summary: 'a five-line Mu program, beside a Node process that does nothing',
  run() {
    const mu = ours('mu', workloadPath('five-lines.mu'));
    const { stdout } = timed(mu);
    if (stdout !== '42\n') throw new Error(`five-lines.mu printed '${stdout}', not 42`);
    const [our, bare] = medianSeconds([mu, { program: process.execPath, args: ['-e', '0'] }], 21);
    return [
      ['', 'mu', 'node -e 0', 'times as long'],
      ['median', milliseconds(our), milliseconds(bare), ratio(our, bare)],
    ];
  },
};
