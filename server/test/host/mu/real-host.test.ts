import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { pending } from '../../../src/mu/primitives/host';
import { codesOf, Rig } from './rig';

describe('the real host', () => {
  let rig: Rig;
  beforeEach(() => (rig = new Rig()));
  afterEach(() => rig.dispose());

  function readAll(path: string) {
    const file = rig.host.openFile(path, 'read');
    const characters: number[] = [];
    for (let next; typeof (next = rig.host.readFile(file)) === 'number';) characters.push(next);
    rig.host.closeFile(file);
    return characters;
  }

  function writeAll(path: string, characters: number[]) {
    const file = rig.host.openFile(path, 'write');
    for (const character of characters) assert.equal(rig.host.writeFile(file, character), undefined);
    return file;
  }

  it('reads a file as UTF-8, even where a character spans two chunks', () => {
    const text = `${'x'.repeat(65535)}λ🙂`;
    writeFileSync(join(rig.cwd, 'in'), text);
    assert.deepEqual(readAll('in'), codesOf(text));
  });

  it('copies any bytes unchanged', () => {
    const copies = (bytes: Uint8Array) => {
      writeFileSync(join(rig.cwd, 'in'), bytes);
      rig.host.closeFile(writeAll('out', readAll('in')));
      return readFileSync(join(rig.cwd, 'out')).equals(bytes);
    };
    fc.assert(fc.property(fc.uint8Array({ maxLength: 200, size: 'max' }), copies), { seed: 1 });
  });

  it('writes out a file that the program never closed', () => {
    writeAll('out', [...codesOf('é'), -1, 0x110000]);
    rig.host.dispose();
    assert.equal(readFileSync(join(rig.cwd, 'out'), 'utf8'), 'é\ufffd\ufffd');
  });

  it('fails on a missing file, a made-up handle and the wrong direction', () => {
    assert.equal(rig.host.openFile('missing', 'read'), 0);
    assert.equal(rig.host.openFile('no/folder', 'write'), 0);
    assert.deepEqual(rig.host.writeFile(1, 65), { failure: 'the file is not open for writing' });
    assert.deepEqual(rig.host.readFile(writeAll('out', [])), { failure: 'the file is not open for reading' });
  });

  it('reads words as they arrive', async () => {
    rig.input.write('  one tw');
    assert.equal(await rig.ask(() => rig.host.readWord()), 'one');
    assert.equal(rig.host.readWord(), pending);
    rig.input.end('o\nthree');
    for (const word of ['two', 'three', '']) assert.equal(await rig.ask(() => rig.host.readWord()), word);
  });

  it('runs a command in its folder, and gives its output and status', async () => {
    writeFileSync(join(rig.cwd, 'job.js'), 'console.log("out"); console.error("err"); process.exitCode = 3');
    const status = await rig.ask(() => rig.host.system(`"${process.execPath}" job.js`));
    assert.deepEqual([status, rig.errors], [3 * 256, 'err\n']);
    rig.host.flush();
    assert.equal(rig.output, 'out\n');
  });

  it("draws the C library's random numbers until told to vary", () => {
    assert.deepEqual([rig.host.random(), rig.host.random()], [1804289383, 846930886]);
    rig.host.randomize();
    assert.notDeepEqual([rig.host.random(), rig.host.random()], [1681692777, 1714636915]);
  });

  it('saves the trace in its folder', () => {
    rig.host.saveTrace('');
    assert.ok(existsSync(join(rig.cwd, 'last_run')));
  });
});
