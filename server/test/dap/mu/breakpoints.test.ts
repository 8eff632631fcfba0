import assert from 'node:assert/strict';
import { closeAll, Debugging } from '../support';
import { breakOn, counting, mu } from './support';

describe('debugging Mu: breakpoints', () => {
  afterEach(closeAll);

  it('moves one on a comment to the next instruction, and refuses one with no instruction after it', async () => {
    const files = { 'main.mu': `${counting['main.mu']}# the end\n` };
    const d = await Debugging.launch(files);
    const [moved, none] = await d.breakAt('# the next one', '# the end');
    assert.deepEqual([moved.verified, moved.line], [true, d.lineOf('i <- add i, 1')]);
    assert.deepEqual([none.verified, none.message], [false, 'This program has no instruction here.']);
    const stop = await d.start();
    assert.deepEqual([stop.text, stop.hitBreakpointIds], ['i <- add i, 1', [moved.id]]);
  });

  it('takes breakpoints before the launch, with lines from 0', async () => {
    const d = new Debugging(counting);
    await d.initialize({ linesStartAt1: false });
    const line = d.lineOf('multiply') - 1;
    await d.send('setBreakpoints', { source: { path: d.program }, breakpoints: [{ line }] });
    await d.send('configurationDone');
    const stop = await d.move('launch', { program: d.program });
    assert.deepEqual([stop.name, stop.line], ['square-of', line]);
  });

  it('honours conditions, hit counts and log messages', async () => {
    const d = await Debugging.launch(counting);
    await d.breakAt(
      { at: 'multiply', condition: 'n == 4 || n == 9' },
      { at: '$print i', hitCondition: '% 6' },
      { at: 'add total', condition: 'i < 3', logMessage: '{i} squared is {square}, {nothing}' },
    );
    await d.start();
    assert.equal(await d.evaluate('n'), '4');
    const unknown = "<There is no 'nothing' here.>";
    assert.equal(d.output.console, `1 squared is 1, ${unknown}\n2 squared is 4, ${unknown}\n`);
    await d.move('continue');
    assert.equal(await d.evaluate('i'), '6');
    await d.move('continue');
    assert.equal(await d.evaluate('n'), '9');
    assert.deepEqual(await d.walk('continue'), ['terminated']);
  });

  it('stops and explains when a condition or a hit count has no meaning', async () => {
    const d = await Debugging.launch(counting);
    const [, bad] = await d.breakAt({ at: '$print i', condition: 'totl > 3' }, { at: 'loop', hitCondition: 'often' });
    assert.equal(bad.message, "'often' is not a hit count: write 3, >= 3, < 3 or % 3");
    const { description } = await d.start();
    assert.equal(description, "The condition 'totl > 3' failed: There is no 'totl' here. Did you mean 'total'?");
  });

  it("stops at a recipe's start by its name, with a condition on an ingredient", async () => {
    const d = await Debugging.launch(counting);
    const [, unknown] = await breakOn(d, { name: 'square-of', condition: 'n == 7' }, 'cube-of');
    assert.equal(unknown.message, "Nothing in this program is called 'cube-of'.");
    const stop = await d.start();
    assert.deepEqual([stop.reason, stop.name], ['function breakpoint', 'square-of']);
    assert.deepEqual(await d.values('Ingredients'), { n: '7' });
  });

  const failing = mu(`
    def main [
      local-scope
      xs:&:@:num <- new number:type, 2
      *xs <- put-index *xs, 1, 42
      x:num <- pick xs, 5
    ]
    def pick xs:&:@:num, i:num -> x:num [
      local-scope
      load-inputs
      x <- index *xs, i
    ]
    scenario adds [
      local-scope
      four:num <- copy 4
      run [
        1:num/raw <- add four, 1
      ]
      memory-should-contain [
        1 <- 6
      ]
    ]
    scenario passes [
      run [
        1:num <- copy 3
      ]
      memory-should-contain [
        1 <- 3
      ]
    ]
  `);

  it('stops at a run-time error with memory intact, and can step back from it', async () => {
    const d = await Debugging.launch(failing);
    const stop = await d.start();
    assert.deepEqual([stop.reason, stop.text], ['exception', 'x <- index *xs, i']);
    const { exceptionId, description } = await d.send('exceptionInfo', { threadId: 1 });
    assert.deepEqual([exceptionId, description], ['error', "pick: invalid index 5 in 'x <- index *xs, i'"]);
    assert.equal(await d.evaluate('xs[1]'), '42');
    assert.deepEqual(await d.walk('stepBack', 'continue', 'continue'), ['load-inputs', stop.text, 'terminated']);
    assert.equal(d.exitCode, 1);
    assert.match(d.output.stderr, /main\.mu:10:19.*invalid index 5/);
  });

  it('stops at a failed expectation', async () => {
    const d = await Debugging.launch(failing, { scenario: 'adds' });
    const stop = await d.start();
    assert.equal(stop.reason, 'exception');
    assert.match(stop.description, /expected location '1' to contain 6 but saw 5/);
    assert.equal((await d.send('exceptionInfo', { threadId: 1 })).exceptionId, 'expectation');
    assert.deepEqual([await d.values('Locals'), await d.values('Numbered locations')], [{ four: '4' }, { 1: '5' }]);
  });

  it('ends with the failure when its filter is off', async () => {
    const d = await Debugging.launch(failing, { scenario: 'adds' });
    await d.send('setExceptionBreakpoints', { filters: ['error'] });
    assert.deepEqual([(await d.start()).reason, d.exitCode], ['terminated', 1]);
    assert.match(d.output.stderr, /to contain 6 but saw 5/);
  });

  it('steps through the run block of a scenario, and says that it passed', async () => {
    const d = await Debugging.at('1:num <- copy 3', failing, { scenario: 'passes' });
    assert.deepEqual(await d.walk('next', 'continue'), ['memory-should-contain [', 'terminated']);
    assert.deepEqual([d.exitCode, d.output.console], [0, 'passes: passed\n']);
  });

  it('refuses to launch what cannot run, and says why', async () => {
    const refusal = (files, launch = {}) => Debugging.launch(files, launch).then(assert.fail, ({ message }) => message);
    assert.match(
      await refusal(mu('def main [\n  1:bool <- new num:type\n]\n')),
      /main\.mu:2:3: main: product of 'new' has incorrect type/,
    );
    assert.equal(await refusal(failing, { scenario: 'add' }), "There is no scenario 'add'. Did you mean 'adds'?");
    assert.match(await refusal(mu('def f [\n]\n')), /no 'main'/);
    assert.match(await refusal(failing, { edition: 1999 }), /2015, 2016, 2017 or 2018/);
    assert.match(await refusal(failing, { program: '/no/such.mu' }), /such\.mu/);
    assert.match(await refusal(mu('fn main {\n  var x/eax: int <- copy 0\n}\n')), /compiled Mu/);
  });
});
