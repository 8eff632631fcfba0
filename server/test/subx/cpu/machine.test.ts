import assert from 'node:assert/strict';
import fc from 'fast-check';
import { bitsOf } from '../../../src/subx/cpu/floats';
import { Machine } from '../../../src/subx/cpu/machine';
import { flagsOf, XMM0 } from '../../../src/subx/cpu/state';
import { executableOf } from '../../../src/subx/run/image-executable';
import { imageOf, program, systemCall } from '../programs';

const LABELS = 12;
const label = fc.nat(LABELS - 1).map((number) => `$at-${number}`);
const register = fc.constantFrom('eax', 'ecx', 'edx', 'ebx');
const operand = fc.oneof(
  register.map((name) => `%${name}`),
  fc.constantFrom('*Cell', '*(esp+4)', '*(esi+0xffe)'),
);
const line = fc.oneof(
  fc
    .tuple(fc.constantFrom('01', '2b', '31', '39', '87', '88', '0f af'), operand, fc.nat(3))
    .map(([code, rm, r]) => `${code} ${rm} ${r}/r32`),
  fc
    .tuple(fc.nat(7), operand, fc.nat(0xfff))
    .map(([subop, rm, n]) => `81 ${subop}/subop ${rm} 0x${n.toString(16)}/imm32`),
  fc.tuple(fc.constantFrom(...'01234567cdef'), label).map(([condition, to]) => `0f 8${condition} ${to}/disp32`),
  fc
    .tuple(fc.constantFrom(...'4cf'), label)
    .map(([condition, to]) => `41/increment-ecx\n0f 8${condition} ${to}/disp32`),
  fc.constantFrom('(mix %eax)', '(mix-twice)', '(escape)', 'd3 4/subop/shift %edx', '0f 92/set %ebx'),
);

/** An endless tangle of jumps, loops that cross and calls, one of which never returns. */
const tangles = fc.array(fc.array(line, { maxLength: 3 }), { minLength: LABELS, maxLength: LABELS }).map((blocks) =>
  program(
    `89/copy %esi 4/r32/esp
    81 5/subop/subtract %esi 0x4000/imm32
    81 4/subop/and %esi -0x1000/imm32
    ${blocks.map((lines, index) => `$at-${index}:\n${lines.join('\n')}`).join('\n')}
    e9/jump $at-0/disp32
    mix-twice:
      (mix %ecx)
      (mix %ebx)
      c3/return
    mix:
      69/multiply *(esp+4) 0x9e3779b1/imm32 0/r32/eax
      01/add-to *Cell 0/r32/eax
      c3/return
    escape:
      (unwind)
    unwind:
      5f/pop-to-edi
      c3/return`,
    'Cell:\n1/imm32',
  ),
);

function stateOf({ executed, address, state, calls, memory }: Machine, cell: number) {
  const words = [cell, state[4], state[4] + 4, state[6] + 0xffe].map((at) => memory.peekWord(at));
  return { executed, address, registers: state.slice(0, 8), flags: flagsOf(state), calls: calls.snapshot(), words };
}

describe('the machine', () => {
  it('is in the same state at the same time, whether stepped or compiled, and however it is cut up or rewound', () => {
    const cuts = fc.array(fc.record({ budget: fc.integer({ min: 1, max: 400 }), barrier: fc.option(label) }), {
      minLength: 4,
    });
    const property = fc.property(tangles, cuts, fc.integer({ min: 1, max: 5 }), (text, cuts, hotAfter) => {
      const image = imageOf(text);
      const addressOf = (name) => image.map.symbolNamed(name).address;
      const [stepped, compiled] = [Infinity, hotAfter].map(
        (each) => new Machine(executableOf(image), { args: [], hotAfter: each }),
      );
      const history = cuts.map(({ budget, barrier }) => {
        const outcomes = [stepped, compiled].map((machine) => {
          machine.setBarriers(barrier ? [addressOf(barrier)] : []);
          return machine.run(budget).kind;
        });
        assert.equal(outcomes[1], outcomes[0]);
        const state = stateOf(stepped, addressOf('Cell'));
        assert.deepEqual(stateOf(compiled, addressOf('Cell')), state);
        return { state, checkpoint: compiled.checkpoint() };
      });
      compiled.setBarriers([]);
      for (const [from, to] of [
        [0, 3],
        [2, 2],
        [1, history.length - 1],
      ]) {
        compiled.restore(history[from].checkpoint);
        compiled.run(history[to].state.executed - compiled.executed);
        assert.deepEqual(stateOf(compiled, addressOf('Cell')), history[to].state);
      }
    });
    fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: 60 });
  });

  it('runs code that it has just written', () => {
    const text = program(
      `b9/copy-to-ecx 0x100/imm32
      {
        ba/copy-to-edx Code/imm32
        89/copy *(edx+1) 1/r32/ecx
        ff 2/subop/call %edx
        49/decrement-ecx
        75/jump-if-!= loop/disp8
      }
      ${systemCall('1', '%eax')}`,
      'Code:\n05/add-to-eax 0/imm32 c3/return',
    );
    assert.equal(new Machine(executableOf(imageOf(text)), { args: [], hotAfter: 1 }).run(1e4).status, 0x80);
  });

  it('passes on the first of two NaNs, as the Intel manual says', () => {
    const machine = new Machine(executableOf(imageOf(program('f3 0f 58/add 3/mod 1/xm32 0/x32'))), { args: [] });
    machine.state.set([0x7f800001, bitsOf(NaN) | 0xff], XMM0);
    machine.run(1);
    assert.equal(machine.state[XMM0], 0x7fc00001);
  });
});
