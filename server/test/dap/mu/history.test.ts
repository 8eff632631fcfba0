import assert from 'node:assert/strict';
import { readFileSync, rmSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { closeAll, Debugging } from '../support';
import { counting, mu, set } from './support';

describe('debugging Mu: going back', () => {
  afterEach(closeAll);

  it('steps back by line, over calls, as far as the start', async () => {
    const d = await Debugging.at('$print i', counting);
    assert.deepEqual(await d.walk('stepBack', 'stepBack', 'stepBack'), [
      'total <- add total, square',
      'square:num <- square-of i',
      'i <- add i, 1',
    ]);
    assert.deepEqual(await d.values('Locals'), { i: '0', total: '0', 'done?': 'false', square: '0' });
    const start = await d.move('reverseContinue');
    assert.deepEqual([start.reason, start.text], ['entry', 'local-scope']);
  });

  it('reverses to a conditional breakpoint, and prints nothing twice', async () => {
    const d = await Debugging.at('[total ]', counting);
    await d.breakAt({ at: 'multiply', condition: 'n == 3' });
    await d.move('reverseContinue');
    assert.equal(await d.evaluate('n'), '3');
    await d.move('continue');
    assert.equal(d.output.stdout, '1 2 3 4 5 6 7 8 9 10 total 385');
  });

  it('writes no file twice, and hears the same random numbers', async () => {
    const files = mu(`
      def main [
        local-scope
        make-random-nondeterministic
        r:num <- real-random
        file:num <- $open-file-for-writing [out.txt]
        a:char <- copy 97
        $write-to-file file, a
        file <- $close-file file
        $print [end]
      ]
    `);
    const d = await Debugging.at('[end]', files);
    const [path, r] = [join(d.folder, 'out.txt'), await d.evaluate('r')];
    assert.equal(readFileSync(path, 'utf8'), 'a');
    rmSync(path);
    await d.move('reverseContinue');
    await d.breakAt('[end]');
    await d.move('continue');
    assert.deepEqual([existsSync(path), await d.evaluate('r')], [false, r]);
  });

  it('keeps a change in its moment when the run is replayed', async () => {
    const d = await Debugging.at('greater-or-equal', counting);
    await set(d, 'i', '8');
    await d.breakAt('[total ]');
    await d.move('continue');
    await d.move('reverseContinue');
    await d.move('continue');
    assert.deepEqual([await d.evaluate('total'), d.output.stdout], ['181', '9 10 ']);
  });

  it('shows, pages, steps back over and frees a list of a million nodes', async () => {
    const files = mu(
      `
      container node [
        value:num
        next:&:node
      ]
      def main [
        local-scope
        n:num <- copy 0
        rest:&:node <- copy 0
        {
          n <- add n, 1
          first:&:node <- new node:type
          *first <- merge n, rest
          rest <- copy first
          more?:bool <- lesser-than n, 1000000
          loop-if more?
        }
        rest <- copy 0
        first <- copy 0
        $print [freed]
      ]
    `,
    );
    const d = await Debugging.at('first <- copy 0', files);
    assert.equal(await d.evaluate('first.next.next.value'), '999998');
    const heap = await d.find('Heap');
    assert.equal(heap.indexedVariables, 1_000_001);
    const [last] = await d.children(heap, { filter: 'indexed', start: 1_000_000, count: 1 });
    assert.match(last.value, /^node \(refcount 1\) \{value: 1000000,/);
    await d.move('next');
    assert.match((await d.values('Free lists'))['size 3'], /… \(1000000 blocks\)$/);
    await d.move('stepBack');
    assert.deepEqual([await d.values('Free lists'), await d.evaluate('first.next.value')], [{}, '999999']);
  });
});
