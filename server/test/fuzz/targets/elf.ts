import { readElf } from '../../../src/subx/cpu/elf';
import { BadExecutable } from '../../../src/subx/cpu/executable';
import { Machine } from '../../../src/subx/cpu/machine';
import { backtrace, renderFault } from '../../../src/subx/run/backtrace';
import { writeElf } from '../../../src/subx/translate/elf';
import { imageOf } from '../../subx/programs';
import { fixtureTexts, type Target } from '../target';

const lessons = fixtureTexts('.subx', 'examples/subx');
const [library] = fixtureTexts('library.subx', 'examples/subx');

/** What loads is also run for a while, with a host that does nothing and refuses everything. */
export const target: Target = {
  binaries: () =>
    lessons
      .filter((text) => text !== library)
      .map((text) => writeElf(imageOf(text.includes('library.subx') ? library + text : text))),
  words: ['\xff\xff\xff\xff', '\0\0\0\x80', '\0\0\0\xbd', '\xcd\x80', '\xc3'],
  runs: 150,
  run(bytes) {
    try {
      const machine = new Machine(readElf(bytes), {
        args: ['a'],
        host: { answer: () => ({ result: -1 }) },
        hotAfter: 50,
      });
      const outcome = machine.run(3000);
      if (outcome.kind === 'fault') renderFault(outcome.fault, backtrace(machine, undefined), {});
    } catch (error) {
      if (!(error instanceof BadExecutable)) throw error;
    }
  },
};
