import assert from 'node:assert/strict';
import { join } from 'node:path';
import { writeElf } from '../../../src/subx/translate/elf';
import { imageOf, program, systemCall } from '../../subx/programs';
import { useCommand } from '../../support/command';
import { dedent } from '../../support/fixture';

const subx = useCommand('subx');
const example = (name: string) => join(__dirname, '../../../../examples/subx', `${name}.subx`);

/** Prints the first three bytes of its first argument, and exits with the number of arguments. */
const echo = program(`${systemCall('4', '1', '*(esp+0xc)', '3')}\n${systemCall('1', '*esp')}`);

describe('subx run', () => {
  it('gives sources the arguments after --, and exits with their status', () => {
    assert.deepEqual(subx(['run', 'echo.subx', '--', '--help', 'b'], { files: { 'echo.subx': echo } }), {
      status: 3,
      stdout: '--h',
      stderr: '',
    });
  });

  it('gives an ELF file all the rest, options too', () => {
    const files = { echo: writeElf(imageOf(echo)) };
    assert.deepEqual(subx(['run', 'echo', '--json'], { files }), { status: 2, stdout: '--j', stderr: '' });
  });

  it('joins several files, and passes standard input on', () => {
    const input = 'a few words\n'.repeat(10_000);
    assert.equal(
      subx(['run', example('library'), example('lesson3-bytes')], { input }).stdout,
      '10000 lines, 30000 words\n',
    );
  });

  it('shows a fault with its line and the calls that led there', () => {
    const text = program(`
      (mean 6 0)
      mean:
        8b/copy *(esp+4) 0/r32/eax
        (divide-by *(esp+8))
      divide-by:
        f7 7/subop/divide *(esp+4)`);
    assert.deepEqual(subx(['run', 'mean.subx'], { files: { 'mean.subx': text } }), {
      status: 1,
      stdout: '',
      stderr: dedent(`
        mean.subx:8:3: error[division-by-zero]: division by zero
            8 |   f7 7/subop/divide *(esp+4)
              |   ^^^^^^^^^^^^^^^^^^^^^^^^^^
              in divide-by (mean.subx:8:3)
              in mean (mean.subx:6:3)
              in Entry (mean.subx:3:1)
      `),
    });
  });

  it("shows a fault in an ELF file by its addresses, and an endless recursion's ends", () => {
    const { status, stderr } = subx(['run', 'endless'], {
      files: { endless: writeElf(imageOf(program('e8/call Entry/disp32'))) },
    });
    assert.equal(status, 1);
    assert.match(stderr, /^0x09000074: error\[stack-overflow\]: the stack overflowed its segment\n.*16 MB/);
    assert.match(stderr, /in 0x09000074\n +\.\.\. 4194\d\d\d more calls\n/);
  });

  it('refuses what it cannot run', () => {
    const files = { 'notes.txt': 'hello', 'bad.subx': program('(nowhere)') };
    const refusal = (path) => Object.values(subx(['run', path], { files })).join(' ');
    assert.equal(refusal('notes.txt'), '1  subx: notes.txt: not an ELF file\n');
    assert.equal(refusal('absent'), '2  subx: absent: no such file or directory\n');
    assert.match(refusal('bad.subx'), /^1 {2}bad\.subx:3:2: error.*nowhere/);
  });
});
