import assert from 'node:assert/strict';
import { closeAll, Editing } from '../support';

const FILES = {
  'main.subx': `
    == code 0x09000000
    Entry:
      (halve 0)
    test-good:
      (halve 2)
      c3/return
    test-bad:
      (halve 0)
      c3/return
    == data 0x0a000000`,
  'halve.subx': `
    == code
    halve:
      f7 6/subop/divide *(esp+4)
      c3/return`,
};

describe('SubX tests in the language server', () => {
  afterEach(closeAll);

  it("have lenses, as 'Entry' does", async () => {
    const editing = await Editing.start(FILES);
    const lenses = await editing.ask('codeLens', 'main.subx');
    assert.deepEqual(
      lenses.map(({ range, command }) => `${range.start.line + 1} ${command.command}`),
      ['2 mu.run', '2 mu.debug', '4 mu.run', '4 mu.debug', '7 mu.run', '7 mu.debug'],
    );
  });

  it('are listed and run, with the place and the calls of a fault', async () => {
    const editing = await Editing.start(FILES);
    const [{ uri, tests }] = await editing.request('mu/tests', {});
    await editing.request('mu/runTests', { runId: 1, tests: tests.map(({ name }) => ({ uri, name })) });
    const [{ report: good }, { report: bad }] = [
      await editing.hears('mu/testEnded'),
      await editing.hears('mu/testEnded'),
    ];
    assert.deepEqual([good.name, good.status, bad.name, bad.status], ['test-good', 'passed', 'test-bad', 'failed']);
    const [{ message, stack }] = bad.problems;
    assert.match(message, /^division by zero/);
    assert.deepEqual(
      stack.map(({ location }) => editing.show(location)),
      ['halve.subx:3:3 f7 6/subop/divide *(esp+4)', 'main.subx:8:3 (halve 0)'],
    );
  });
});
