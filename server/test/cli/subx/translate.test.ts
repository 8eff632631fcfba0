import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { useCommand } from '../../support/command';

const START = '== code 0x09000000\nEntry:\n  (finish)\n== data 0x0a000000\n  2a\n';
const FINISH = '== code\nfinish:\n  bb/copy-to-ebx 12/imm32\n';

describe('subx translate', () => {
  const subx = useCommand('subx');
  const read = (name: string) => readFileSync(join(subx.folder, name));

  it('writes an ELF header, a header for each segment, and the segments', () => {
    const files = { 'start.subx': START, 'finish.subx': FINISH };
    const result = subx(['translate', 'start.subx', 'finish.subx', '-o', 'out'], { files });
    assert.deepEqual(result, { status: 0, stdout: '', stderr: '' });
    const expected = `
      7f454c46 01010100 00000000 00000000 0200 0300 01000000 74000009 34000000 00000000 00000000
      3400 2000 0200 0000 0000 0000
      01000000 74000000 74000009 74000009 10000000 10000000 05000000 00100000
      01000000 84000000 8400000a 8400000a 01000000 01000000 06000000 00100000
      e806000000 81c400000000 bb12000000
      2a`;
    assert.equal(read('out').toString('hex'), expected.replace(/\s/g, ''));
  });

  it('takes no file that was not named, and leaves the output alone after an error', () => {
    const files = { 'kept/start.subx': START, 'kept/finish.subx': FINISH, 'kept/out': 'earlier' };
    const { status, stderr } = subx(['translate', 'kept/start.subx', '-o', 'kept/out'], { files });
    assert.equal(status, 1);
    assert.match(stderr, /start\.subx:3:4: error\[unknown-label\]: missing reference to global 'finish'/);
    assert.equal(read('kept/out').toString(), 'earlier');
    assert.deepEqual(readdirSync(join(subx.folder, 'kept')).sort(), ['finish.subx', 'out', 'start.subx']);
  });

  it('will not write over a source', () => {
    const { status, stderr } = subx(['translate', 'own.subx', '-o', './own.subx'], { files: { 'own.subx': START } });
    assert.deepEqual([status, stderr], [2, 'subx: ./own.subx: the output would replace one of the sources\n']);
  });
});

describe('subx check', () => {
  const subx = useCommand('subx');
  const files = { 'start.subx': START, 'finish.subx': FINISH };

  it("finds the rest of one file's program, and keeps quiet about its warnings", () => {
    assert.deepEqual(subx(['check', '--json', 'start.subx'], { files }), { status: 0, stdout: '', stderr: '' });
  });

  it('gives a row for each problem in the files that were named', () => {
    const { status, stdout } = subx(['check', '--json', 'start.subx', 'finish.subx'], { files });
    const message = "'12' is hexadecimal, so it means 18";
    const row = { file: 'finish.subx', line: 3, column: 18, severity: 'warning', code: 'looks-decimal', message };
    assert.deepEqual([status, JSON.parse(stdout)], [0, row]);
  });
});
