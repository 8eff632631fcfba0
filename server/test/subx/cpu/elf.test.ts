import assert from 'node:assert/strict';
import { readElf } from '../../../src/subx/cpu/elf';
import { Machine } from '../../../src/subx/cpu/machine';
import { writeElf } from '../../../src/subx/translate/elf';
import { imageOf, program, systemCall } from '../programs';

const elf = writeElf(imageOf(program(systemCall('1', '*Status'), 'Status:\n7/imm32')));
/** Offsets in the header of the data segment. */
const [TYPE, ADDRESS, STORED, SIZE] = [84, 92, 100, 104];

function patched(offset: number, word: number) {
  const copy = Buffer.from(elf);
  copy.writeUInt32LE(word, offset);
  return copy;
}

const run = (file: Uint8Array) => new Machine(readElf(file), { args: [] }).run(100);

describe('the ELF loader', () => {
  it('fills the part of a segment that is not in the file with zeroes', () => {
    assert.deepEqual([run(elf).status, run(patched(STORED, 0)).status], [7, 0]);
  });

  for (const [message, file] of Object.entries({
    'the file ends inside its ELF header': elf.subarray(0, 40),
    'the file ends inside its program headers': elf.subarray(0, 100),
    'only 32-bit ELF files are supported': patched(4, 0x010102),
    "this ELF file isn't an i386 executable": patched(16, 0x280002),
    'only statically linked programs are supported': patched(TYPE, 3),
    'the segment whose header is at offset 84 is larger in the file than in memory': patched(SIZE, 1),
    'the segment at 0xbd000000 overlaps the stack': patched(ADDRESS, 0xbd000000),
    'the segment at 0x09000800 shares a page with the one at 0x09000000': patched(ADDRESS, 0x09000800),
    'the segment at 0xfffffffe runs past the last address': patched(ADDRESS, 0xfffffffe),
    'the segment at 0x0a000082 is too large: the program would have 1041 MB of memory; the limit is 512 MB': patched(
      SIZE,
      1 << 30,
    ),
  })) {
    it(`says that ${message}`, () => assert.throws(() => run(file), { message }));
  }
});
