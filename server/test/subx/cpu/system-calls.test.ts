import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { withRealHost } from '../../../src/host/subx/real-host';
import { Machine } from '../../../src/subx/cpu/machine';
import { executableOf } from '../../../src/subx/run/image-executable';
import { imageOf, program, systemCall } from '../programs';

const [READ, WRITE, OPEN, CLOSE, CREAT, UNLINK, LSEEK] = ['3', '4', '5', '6', '8', '0xa', '0x13'];
const [RENAME, IOCTL, MMAP, NANOSLEEP, CLOCK_GETTIME] = ['0x26', '0x36', '0x5a', '0xa2', '0x109'];
const [ENOENT, EBADF, EFAULT, EINVAL, ENOTTY] = [-2, -9, -14, -22, -25];

const DATA = `
  Name-a:
    61 00
  Name-b:
    62 00
  Letters:
    68 65 6c 6c 6f
  Delay:
    0/imm32 0x1312d00/imm32/20ms
  Page:
    0/imm32 1/imm32 3/imm32 0x22/imm32 -1/imm32 0/imm32
  Buffer:
    ${'0/imm32 '.repeat(16)}`;

/** Makes each call in turn, and gives their results and the words of `Buffer`. */
function make(calls: string[][], host) {
  const code = calls.map(([number, ...args]) => `${systemCall(number, ...args)}\n50/push-eax`);
  const image = imageOf(program([...code, systemCall('1', '0')].join('\n'), DATA));
  const machine = new Machine(executableOf(image), { args: [], host });
  let outcome;
  do outcome = machine.run(1000);
  while (outcome.kind === 'waiting');
  assert.deepEqual(outcome, { kind: 'exited', status: 0 });
  const words = (address, count) => [...new Int32Array(machine.memory.peek(address, 4 * count).buffer)];
  const results = words(machine.state[4], calls.length).reverse();
  return { results, buffer: words(image.map.symbolNamed('Buffer').address, 16), memory: machine.memory };
}

describe('system calls', () => {
  let folder: string;
  beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'subx-calls-'))));
  afterEach(() => rmSync(folder, { recursive: true }));
  const really = (...calls: string[][]) => withRealHost(folder, (host) => make(calls, host));

  it('create, write, seek in, close and rename a file', () => {
    const { results } = really(
      [CREAT, 'Name-a', '0x180'],
      [WRITE, '3', 'Letters', '5'],
      [LSEEK, '3', '-2', '1'],
      [WRITE, '3', 'Letters', '3'],
      [CLOSE, '3'],
      [CLOSE, '3'],
      [RENAME, 'Name-a', 'Name-b'],
    );
    assert.deepEqual(results, [3, 5, 3, 3, 0, EBADF, 0]);
    assert.equal(readFileSync(join(folder, 'b'), 'utf8'), 'helhel');
  });

  it('open, read to the end of and remove a file', () => {
    writeFileSync(join(folder, 'a'), 'abcdef');
    const { results, buffer } = really(
      [OPEN, 'Name-b', '0'],
      [OPEN, 'Name-a', '0'],
      [LSEEK, '3', '-4', '2'],
      [READ, '3', 'Buffer', '0x10'],
      [READ, '3', 'Buffer', '0x10'],
      [LSEEK, '3', '-1', '0'],
      [WRITE, '3', 'Letters', '1'],
      [CLOSE, '3'],
      [UNLINK, 'Name-a'],
    );
    assert.deepEqual(results, [ENOENT, 3, 2, 4, 0, EINVAL, EBADF, 0, 0]);
    assert.deepEqual([buffer[0], readdirSync(folder)], [0x66656463, []]);
  });

  it("fail on a bad address, and reach none of our own process's descriptors", () => {
    const { results } = really([WRITE, '1', '0', '1'], [READ, '0', 'Entry', '1'], [OPEN, '0', '0'], [CLOSE, '0xa']);
    assert.deepEqual(results, [EFAULT, EFAULT, EFAULT, EBADF]);
  });

  it('map zeroes, with a gap after them', () => {
    const { results, memory } = really([MMAP, 'Page'], [MMAP, 'Page']);
    assert.deepEqual(memory.peek(results[0], 0x2000), new Uint8Array(0x1000));
    assert.equal(results[1] - results[0], 0x2000);
  });

  it('sleep, and tell the time', () => {
    const before = Math.floor(Date.now() / 1000);
    const { results, buffer } = really([NANOSLEEP, 'Delay'], [CLOCK_GETTIME, '0', 'Buffer']);
    assert.deepEqual(results, [0, 0]);
    assert.ok(buffer[0] >= before - 1 && buffer[0] <= Date.now() / 1000 + 1 && buffer[1] < 1e9, `${buffer}`);
  });

  it('find that a file is no terminal', () => {
    assert.deepEqual(really([CREAT, 'Name-a', '0x180'], [IOCTL, '3', '0x5401', 'Buffer']).results, [3, ENOTTY]);
  });

  it("get a terminal's size and settings, and set them", () => {
    const modes = [];
    const terminal = { rows: 24, columns: 80, mode: 'lines' };
    const host = { answer: ({ mode }) => (mode && modes.push(mode), { result: 0, terminal }) };
    const [get, set] = ['0x5401', '0x5402'].map((command) => [IOCTL, '0', command, 'Buffer']);
    const { buffer } = make([set, get, set, [IOCTL, '0', '0x5413', 'Buffer']], host);
    assert.deepEqual([modes, buffer[0]], [['keys', 'lines'], (80 << 16) | 24]);
  });
});
