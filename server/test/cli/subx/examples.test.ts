import assert from 'node:assert/strict';
import { join } from 'node:path';
import { useCommand } from '../../support/command';

const subx = useCommand('subx');
const paths = (...names: string[]) => names.map((name) => join(__dirname, '../../../../examples/subx', `${name}.subx`));

describe('the SubX lessons', () => {
  it('print what they promise', () => {
    assert.equal(subx(['run', ...paths('lesson1-instructions')]).stdout, '45\n');
    assert.equal(subx(['run', ...paths('lesson2-calls')]).status, 21);
    assert.equal(subx(['run', ...paths('library', 'lesson4-heap')]).stdout, '3\n2\n1\n');
    const rows = subx(['run', ...paths('library', 'lesson5-floats')]).stdout.split('\n', 25);
    assert.deepEqual(rows, rows.toReversed());
    assert.match(rows[12], /^ {2}#{55}-/);
  });

  it('pass their tests', () => {
    assert.equal(subx(['test', ...paths('lesson2-calls')]).stdout, '3 passed, 0 failed\n');
    const rest = paths('library', 'lesson3-bytes', 'lesson4-heap', 'lesson5-floats');
    assert.equal(subx(['test', ...rest]).stdout, '7 passed, 0 failed\n');
  });
});
