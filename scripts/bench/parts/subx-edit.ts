import { Option } from 'commander';
import { type Script, typingIn } from '../editing/typist';
import { megabytes, milliseconds } from '../figures';
import { workloadPath } from '../mu-workloads';
import { absolute, type Part } from '../part';

/** Types after a return, where no short jump is likely to be stretched too far. */
const SCRIPT: Script = {
  after: /^\s+c3\/return/,
  sound: 'b8/copy-to-eax 1/imm32',
  faulty: 'e8/call no-such-label/disp32',
};

export const part: Part<{ readonly edited: string }> = {
  summary: "from an edit in a SubX file to the server's answer",
  options: [
    new Option('--edited <file>', 'the SubX file to edit').argParser(absolute).default(workloadPath('sieve.subx')),
  ],
  run: ({ edited }) =>
    typingIn(edited, SCRIPT, async (typist, firstCheck) => {
      const times = { 'first check': firstCheck, ...(await typist.latencies()) };
      return [
        ['', 'median'],
        ...Object.entries(times).map(([name, seconds]) => [name, milliseconds(seconds)]),
        ['peak memory', megabytes((await typist.memory()).peak)],
      ];
    }),
};
