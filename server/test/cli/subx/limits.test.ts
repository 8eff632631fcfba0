import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundlePath } from '../../../src/host/installation';
import { scratchFolder } from '../../../src/host/scratch-folder';
import { program, systemCall } from '../../subx/programs';

/** Runs `text` with a cap on time and on the heap. Gives the status and the first line of each error. */
function runCapped(text: string, command = 'run') {
  writeFileSync(join(scratchFolder(), 'big.subx'), text);
  const args = ['--max-old-space-size=512', bundlePath('subx'), command, 'big.subx'];
  const options = { cwd: scratchFolder(), encoding: 'utf8', timeout: 30_000, maxBuffer: 1 << 24 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  assert.doesNotMatch(stderr, /\.js:\d/);
  return { status, errors: (stdout + stderr).match(/^big\.subx:.*/gm) ?? [] };
}

const EXIT = systemCall('1', '0');
const nested = (depth: number) => program(`${'{\n'.repeat(depth)}${EXIT}\n${'}\n'.repeat(depth)}`);

describe("SubX's limits", () => {
  const refusals: Record<string, () => string> = {
    '1:1: error[file-too-large]: this file is larger than the limit of 16 MB': () =>
      program(`# ${'x'.repeat(16 << 20)}`),
    '1000001:1: error[too-many-lines]: this file has more than 1,000,000 lines': () => program('40\n'.repeat(1e6)),
    '3:1: error[line-too-long]: this line has more than 1,000,000 characters': () =>
      program(`(Entry${' 1'.repeat(7e6)})`),
    '1003:1: error[nesting-too-deep]: braces nest more than 1000 deep': () => nested(100_000),
    "3:1: error[unbalanced-braces]: this '{' has no '}'": () => '== code\nhelper:\n{',
    '259:4: error[too-many-segments]: more than 256 segments': () =>
      program('c3', Array.from({ length: 10_000 }, (_, index) => `== part${index}`).join('\n')),
    '6:1: error[memory-limit]: the program would have 529 MB of memory; the limit is 512 MB': () =>
      program(systemCall('0x5a', 'Request'), 'Request: 0/imm32 0x20000000/imm32 3/imm32 0x22/imm32 -1/imm32 0/imm32'),
    '3:1: error[stack-overflow]: the stack overflowed its segment': () => program('(Entry)'),
  };
  for (const [expected, text] of Object.entries(refusals)) {
    it(`refuse with ${expected}`, () => {
      assert.deepEqual(runCapped(text()), { status: 1, errors: [`big.subx:${expected}`] });
    });
  }

  it('allow the deepest braces, and the longest line', () => {
    assert.deepEqual(runCapped(nested(1000) + '0 '.repeat(5e5)), { status: 0, errors: [] });
  });

  it('give descriptors up to 1023, and then EMFILE', () => {
    const code = [
      '{',
      '89/copy %esi 0/r32/eax',
      systemCall('5', 'Name', '0', '0'),
      '3d/compare-eax 0/imm32',
      '7d/jump-if->= loop/disp8',
      '}',
      '35/xor-eax -0x18/imm32/EMFILE',
      '81 6/subop/xor %esi 0x3ff/imm32',
      '09/or %eax 6/r32/esi',
      '0f 95/set-if-!= %eax',
      systemCall('1', '%eax'),
    ];
    const name = [...Buffer.from('big.subx\0')].map((byte) => byte.toString(16).padStart(2, '0')).join(' ');
    assert.deepEqual(runCapped(program(code.join('\n'), `Name: ${name}`)), { status: 0, errors: [] });
  });

  it('stop a test that never ends, at its line', () => {
    assert.deepEqual(runCapped('== code\ntest-spins:\neb/jump test-spins/disp8\n', 'test'), {
      status: 1,
      errors: ['big.subx:3:1: error[test-failed]: still running after 2,000,000,000 instructions'],
    });
  });

  it('stop listing the errors of a file that has nothing else', () => {
    const { status, errors } = runCapped(program(Array.from({ length: 100_000 }, (_, n) => `(gone-${n})`).join('\n')));
    assert.equal(status, 1);
    assert.ok(errors.length > 0 && errors.length <= 1000, `${errors.length} errors`);
  });
});
