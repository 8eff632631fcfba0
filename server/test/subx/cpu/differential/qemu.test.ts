import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readElf } from '../../../../src/subx/cpu/elf';
import { Machine } from '../../../../src/subx/cpu/machine';
import { decode } from '../../../../src/subx/x86/decode';
import { disassemble } from '../../../../src/subx/x86/disassemble';
import { hexBytes, hexWord } from '../../../../src/subx/x86/hex';
import { makeTrials, testedForms, type Trial } from './cases';
import { harnessFor, readRecords, slotAddress } from './harness';

const SEED = Number(process.env.SEED ?? 1);

describe(`every opcode, judged by qemu-i386 (SEED=${SEED})`, () => {
  let trials: Trial[], elf: Uint8Array, expected;

  before(function () {
    if (spawnSync('qemu-i386', ['--version']).error) {
      assert.ok(!process.env.CI, 'qemu-i386 is not installed');
      this.skip();
    }
    trials = makeTrials(SEED);
    elf = harnessFor(trials);
    expected = readRecords(underQemu(elf), trials.length);
  });

  it('tries each form of each opcode', () => {
    assert.equal(new Set(trials.map(({ form }) => form)).size, testedForms.length);
    for (const { bytes, form } of trials) assert.equal(decode(bytes, 0)?.form, form, hexBytes(bytes));
  });

  for (const [way, hotAfter] of Object.entries({ 'a step at a time': Infinity, 'as compiled code': 1 })) {
    it(`leaves the same registers, defined flags and memory ${way}`, () => {
      readRecords(underOurs(elf, hotAfter), trials.length).forEach((actual, index) => {
        const masks = Object.fromEntries(trials[index].undefinedFlags.map((flag) => [flag, 0]));
        const [ours, theirs] = [actual, expected[index]].map((record) => ({ ...record, ...masks }));
        const wrong = Object.keys(ours).filter((name) => ours[name] !== theirs[name]);
        if (wrong.length > 0) assert.deepEqual(ours, theirs, `${wrong} after ${describeTrial(trials[index], index)}`);
      });
    });
  }
});

function underQemu(elf: Uint8Array) {
  const folder = mkdtempSync(join(tmpdir(), 'subx-qemu-'));
  try {
    writeFileSync(join(folder, 'harness'), elf, { mode: 0o755 });
    const { status, stdout, stderr } = spawnSync('qemu-i386', ['harness'], { cwd: folder, maxBuffer: 1 << 28 });
    assert.equal(status, 0, String(stderr));
    return stdout;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function underOurs(elf: Uint8Array, hotAfter: number) {
  const written: Uint8Array[] = [];
  const host = { answer: ({ bytes }) => (written.push(bytes), { result: bytes.length }) };
  assert.deepEqual(new Machine(readElf(elf), { args: [], host, hotAfter }).run(1e8), { kind: 'exited', status: 0 });
  return Buffer.concat(written);
}

function describeTrial({ bytes, registers, floats, flagSeeds, value }: Trial, index: number) {
  const facts = Object.entries({ registers, floats, flagSeeds, operand: [value] });
  const instruction = `${disassemble(decode(bytes, slotAddress(index)))} (${hexBytes(bytes)})`;
  return [instruction, ...facts.map(([name, words]) => `${name}: ${words.map(hexWord).join(' ')}`)].join('\n');
}
