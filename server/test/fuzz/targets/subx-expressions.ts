import assert from 'node:assert/strict';
import { explain } from '../../../src/debug/debug-error';
import { framesOf } from '../../../src/debug/subx/frames';
import { Machine } from '../../../src/subx/cpu/machine';
import { executableOf } from '../../../src/subx/run/image-executable';
import { squares } from '../../dap/subx/programs';
import { imageOf } from '../../subx/programs';
import type { Target } from '../target';

const image = imageOf(squares['main.subx']);
const machine = new Machine(executableOf(image), { args: ['a'] });
machine.setBarriers([image.map.symbolNamed('square').address]);
machine.run(100);
const [state, frames] = [machine.state.slice(), framesOf(machine, image.map)];

export const target: Target = {
  texts: () => [
    '*(ebp+8)',
    '*(Pair+ebx<<2+4) == Total',
    "byte *Letters != 'h' || !ZF && ~%eax & 0xff",
    'float *esp * 1.5e+3 - xmm1 / 2',
    '$square:multiply - add-square % n',
    '**sum >> al',
  ],
  words: ['(', ')', '*', '-', '/0', '0x80000000', '1.0', 'esp', 'eip', 'old', '__proto__', 'constructor'],
  runs: 1000,
  run(expression) {
    for (const frame of frames) {
      try {
        const { text, children } = frame.evaluate(expression);
        assert.match(text, /^(0x[\da-f]{2}( |[\da-f]{6} )\(.+\)|[01]|-?(\d+\.\d+(e[+-]\d+)?|Infinity)|NaN)$/);
        if (children?.indexed?.count) children.indexed.at(children.indexed.count - 1);
      } catch (error) {
        explain(error);
      }
      try {
        frame.evaluate('*Total').assign(expression);
      } catch (error) {
        explain(error);
      }
    }
    assert.deepEqual(machine.state, state);
  },
};
