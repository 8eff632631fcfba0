import assert from 'node:assert/strict';
import { opcodes } from '../../../src/subx/x86/opcodes';
import { useCommand } from '../../support/command';

const subx = useCommand('subx');

describe('subx help', () => {
  it('lists the commands and the topics', () => {
    const { status, stdout } = subx(['help']);
    assert.equal(status, 0);
    assert.match(stdout, /^Usage: subx[^]*\n {2}run [^]*Topics[^]*\n {2}syntax\n[^]*\n {2}imm32\n$/);
  });

  it('lists every opcode, with its subops', () => {
    const { stdout } = subx(['help', 'opcodes']);
    assert.equal(stdout.match(/^ {2}[\da-f ]+:/gm).length, opcodes.length);
    assert.match(stdout, /\n {2}f7: .*\n {6}2\/subop: flip every bit of rm32 \(not\)\n/);
  });

  it('explains an argument', () => assert.match(subx(['help', 'mod']).stdout, /3\/mod +the register rm32 itself/));

  it('suggests a topic', () => {
    const stderr = "subx: no help on 'registrs'; did you mean 'registers'?\n";
    assert.deepEqual(subx(['help', 'registrs']), { status: 2, stdout: '', stderr });
  });
});
