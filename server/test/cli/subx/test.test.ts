import assert from 'node:assert/strict';
import { join } from 'node:path';
import { systemCall } from '../../subx/programs';
import { useCommand } from '../../support/command';
import { dedent } from '../../support/fixture';

const subx = useCommand('subx');
const library = join(__dirname, '../../../../examples/subx/library.subx');
const files = {
  'tests.subx': dedent(`
    == code
    test-counts:
      ff 0/subop/increment *Count
      (check-equal *Count 1 "Count")
      c3/return
    test-counts-afresh:
      e9/jump test-counts/disp32
    test-wrong:
      (check-equal 2 3 "the answer")
      c3/return
    test-faults:
      8b/copy *(eax+4) 0/r32/eax
    test-exits:
      (exit 7)
    == data
    Count:
      0/imm32
  `),
};

describe('subx test', () => {
  it('runs each test alone, and gives a row for each', () => {
    const { status, stdout, stderr } = subx(['test', '--json', library, 'tests.subx'], { files });
    const rows = stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
    assert.deepEqual([status, stderr], [1, '']);
    assert.deepEqual(
      rows.map(({ name, status }) => `${name} ${status}`),
      [
        'test-counts passed',
        'test-counts-afresh passed',
        'test-wrong failed',
        'test-faults failed',
        'test-exits failed',
      ],
    );
    assert.deepEqual(rows[2], {
      file: 'tests.subx',
      line: 8,
      name: 'test-wrong',
      status: 'failed',
      message: 'tests.subx:9:3: the answer is 2, not 3',
      output: 'the answer is 2, not 3\n',
    });
    assert.match(rows[3].message, /^tests\.subx:12:3: tried to read unmapped memory at address 0x00000004/);
    assert.match(rows[4].message, /exited with status 7$/);
  });

  it("shows one test's failure at the test's own line", () => {
    const { status, stdout } = subx(['test', library, 'tests.subx', 'test-wrong'], { files });
    assert.equal(status, 1);
    assert.match(stdout, /^failed test-wrong \(tests\.subx:8:1\)\n/);
    assert.match(
      stdout,
      /\ntests\.subx:9:3: error\[test-failed\]: the answer is 2, not 3\n[^]*\n0 passed, 1 failed\n$/,
    );
  });

  it('suggests a name', () => {
    assert.deepEqual(subx(['test', library, 'tests.subx', 'test-wrung'], { files }), {
      status: 2,
      stdout: '',
      stderr: "subx: no test is named 'test-wrung'; did you mean 'test-wrong'?\n",
    });
  });

  it("starts from what Entry does before 'run-tests', and lets a test take a failure back", () => {
    const text = `== code 0x09000000
      Entry:
        c7 0/subop/copy *Ready 1/imm32
        (run-tests)
        ${systemCall('1', '0')}
      test-ready:
        ff 0/subop/increment *Num-test-failures
        8b/copy *Ready 0/r32/eax
        29/subtract-from *Num-test-failures 0/r32/eax
        c3/return
      == data 0x0a000000
      Ready:
        0/imm32
      Num-test-failures:
        0/imm32`;
    assert.equal(subx(['test', 'set-up.subx'], { files: { 'set-up.subx': text } }).stdout, '1 passed, 0 failed\n');
  });
});
