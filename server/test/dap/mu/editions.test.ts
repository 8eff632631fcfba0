import assert from 'node:assert/strict';
import { closeAll, Debugging } from '../support';
import { blockOf, breakOn, mu, set } from './support';

describe('debugging Mu: editions', () => {
  afterEach(closeAll);

  it('2015 has no counts, and an address may point inside a block', async () => {
    const files = mu(`
      container pair [
        left:number
        right:number
      ]
      recipe main [
        local-scope
        p:address:pair <- new pair:type
        r:address:number <- get-address *p, right:offset
        *r <- copy 5
        abandon p
        late:number <- copy *r
      ]
    `);
    const d = await Debugging.at('abandon p', files, { edition: 2015 });
    const p = await blockOf(d, 'p');
    assert.deepEqual(await d.values('Locals'), {
      p: `→ ${p} {left: 0, right: 5}`,
      r: `→ ${p + 1} (inside ${p}) 5`,
      late: '0',
    });
    await assert.rejects(d.evaluate('refcount(p)'), { message: 'In edition 2015 this block has no refcount.' });
    const { text, description } = await d.move('continue');
    assert.equal(text, 'late:number <- copy *r');
    assert.equal(description, `This uses block ${p} (pair), which was allocated at main.mu:7 and freed at main.mu:10`);
    assert.deepEqual(await d.values('Free lists'), { 'size 2': `${p}` });
  });

  it('2016 counts only shared addresses', async () => {
    const files = mu(`
      recipe main [
        local-scope
        p:address:shared:point <- new point:type
        q:address:shared:point <- copy p
        y:address:number <- get-address *p, y:offset
        *y <- copy 4
        q <- copy 0
        p <- copy 0
        $print [end]
      ]
    `);
    const d = await Debugging.at('q <- copy 0', files, { edition: 2016 });
    const p = await blockOf(d, 'p');
    assert.equal(await d.evaluate('q'), `→ ${p} (refcount 2) {x: 0, y: 4}`);
    assert.equal(await d.evaluate('y'), `→ ${p + 2} (inside ${p}) 4`);
    await breakOn(d, `release of ${p}`);
    assert.equal((await d.move('continue')).text, '$print [end]');
    assert.equal(await d.evaluate('y'), `→ ${p + 2} (freed)`);
  });

  it('2018 shows ids in place of refcounts, and tells a stale address from a live one', async () => {
    const files = mu(`
      def main [
        local-scope
        a:&:num <- new number:type
        *a <- copy 3
        kept:&:num <- copy a
        abandon a
        b:&:num <- new number:type
        *b <- copy 4
        late:num <- copy *kept
      ]
    `);
    const d = await Debugging.at('abandon a', files, { edition: 2018 });
    const a = await blockOf(d, 'a');
    assert.equal(await d.evaluate('kept'), `→ ${a} (id 1) 3`);
    await d.move('next');
    assert.deepEqual(
      [await d.evaluate('kept'), await d.values('Free lists')],
      [`→ ${a} (freed)`, { 'size 2': `${a}` }],
    );
    const { reason, description } = await d.move('continue');
    assert.equal(reason, 'exception');
    assert.equal(
      description,
      `This uses block ${a}, which was allocated at main.mu:3, freed at main.mu:6 and reused at main.mu:7`,
    );
    assert.equal(await d.evaluate('kept'), `→ ${a} (stale: id 1, but now id 2)`);
    assert.equal(await set(d, 'kept', String(a)), `→ ${a} (id 2) 4`);
    assert.equal((await d.move('continue')).reason, 'terminated');
  });
});
