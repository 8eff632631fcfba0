import assert from 'node:assert/strict';
import { closeAll, Debugging } from '../support';
import { counting, mu } from './support';

describe('debugging Mu: stepping', () => {
  afterEach(closeAll);

  it('stops on entry, and steps over, in and out by line', async () => {
    const d = await Debugging.launch(counting, { stopOnEntry: true });
    const entry = await d.start();
    assert.deepEqual([entry.reason, entry.name, entry.text], ['entry', 'main', 'local-scope']);
    assert.deepEqual(await d.walk(...Array(6).fill('next'), 'stepIn', 'next', 'next'), [
      'i:num <- copy 0',
      'total:num <- copy 0',
      'done?:bool <- greater-or-equal i, 10',
      'break-if done?',
      'i <- add i, 1',
      'square:num <- square-of i',
      'local-scope',
      'load-inputs',
      'result <- multiply n, n',
    ]);
    assert.deepEqual(
      (await d.stack()).map(({ name, line }) => [name, line]),
      [
        ['square-of', d.lineOf('multiply')],
        ['main', d.lineOf('square-of i')],
      ],
    );
    assert.deepEqual(await d.walk('stepOut', 'next', 'next', 'next'), [
      'total <- add total, square',
      '$print i, [ ]',
      'loop',
      'done?:bool <- greater-or-equal i, 10',
    ]);
    assert.deepEqual(await d.walk('continue'), ['terminated']);
    assert.deepEqual([d.output.stdout, d.exitCode], ['1 2 3 4 5 6 7 8 9 10 total 385', 0]);
  });

  it('goes through generic recipes, fragments and continuations', async () => {
    const files = mu(`
      def main [
        local-scope
        a:num <- same 3
        c:char <- copy 97
        c <- same c
        <middle>
        k:continuation <- call-with-continuation-mark 1/mark, twice
        call k
        $print [end]
      ]
      def same x:_t -> y:_t [
        local-scope
        load-inputs
        y <- copy x
      ]
      after <middle> [
        a <- add a, 1
      ]
      def twice [
        return-continuation-until-mark 1/mark
        $print [resumed]
      ]
    `);
    const d = await Debugging.launch(files);
    await d.breakAt('y <- copy x');
    await d.start();
    assert.equal(await d.evaluate('x'), '3');
    await d.move('continue');
    assert.equal(await d.evaluate('x'), "'a' (97)");
    assert.deepEqual(await d.walk('stepOut', 'next', 'stepIn', 'stepIn', 'stepIn', 'stepOut'), [
      'a <- add a, 1',
      'k:continuation <- call-with-continuation-mark 1/mark, twice',
      'return-continuation-until-mark 1/mark',
      'call k',
      '$print [resumed]',
      '$print [end]',
    ]);
  });

  it('enters the library only if asked', async () => {
    const files = mu(`
      def main [
        local-scope
        xs:&:list:num <- push 3, 0
        $print [end]
      ]
    `);
    const skipping = await Debugging.at('push 3', files);
    assert.deepEqual(await skipping.walk('stepIn'), ['$print [end]']);
    const entering = await Debugging.at('push 3', files, { stepIntoLibrary: true });
    const { name, file } = await entering.move('stepIn');
    assert.deepEqual([name, file], ['push', '064list.mu']);
    assert.deepEqual(await entering.walk('stepOut'), ['$print [end]']);
  });

  it('pauses an endless loop, and restarts it', async () => {
    const files = mu(`
      def main [
        local-scope
        $print [start]
        n:num <- copy 0
        {
          n <- add n, 1
          loop
        }
      ]
    `);
    const d = await Debugging.launch(files);
    const printed = d.client.waitForEvent('output', 60_000);
    await d.send('configurationDone');
    await printed;
    assert.equal((await d.move('pause')).reason, 'pause');
    assert.equal(await d.evaluate('n > 0'), 'true');
    await d.breakAt('add n, 1');
    assert.equal((await d.move('restart')).reason, 'breakpoint');
    assert.deepEqual([await d.evaluate('n'), d.output.stdout], ['0', 'startstart']);
  });

  it('shows routines as threads, with what they wait for, and steps within one', async () => {
    const files = mu(`
      def main [
        local-scope
        worker:num <- start-running work
        wait-for-routine worker
        $print [joined]
      ]
      def work [
        local-scope
        a:num <- copy 1
        switch
        b:num <- copy 2
      ]
    `);
    const d = await Debugging.at('a:num <- copy 1', files);
    assert.deepEqual((await d.send('threads')).threads, [
      { id: 1, name: 'routine 1: main (waiting for routine 2)' },
      { id: 2, name: 'routine 2: work (running)' },
    ]);
    assert.equal(d.threadId, 2);
    assert.equal((await d.stack(1))[0].name, 'main');
    assert.deepEqual(await d.walk('next', 'next', 'next', 'stepOut'), [
      'switch',
      'b:num <- copy 2',
      ']',
      '$print [joined]',
    ]);
  });

  it('passes arguments to main, and runs a program of several files', async () => {
    const d = await Debugging.launch(
      {
        '002main.mu': 'def main word:text [\n  local-scope\n  load-inputs\n  show word\n]\n',
        '001show.mu': 'def show t:text [\n  local-scope\n  load-inputs\n  $print t\n]\n',
      },
      { args: ['hello'] },
    );
    await d.breakAt('show word');
    await d.start();
    assert.equal((await d.move('stepIn')).file, '001show.mu');
    await d.move('continue');
    assert.equal(d.output.stdout, 'hello');
  });

  it('runs past everything without debugging', async () => {
    const d = await Debugging.launch(counting, { noDebug: true, stopOnEntry: true });
    await d.breakAt('multiply');
    assert.equal((await d.start()).reason, 'terminated');
  });
});
