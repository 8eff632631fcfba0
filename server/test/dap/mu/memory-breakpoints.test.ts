import assert from 'node:assert/strict';
import { closeAll, Debugging } from '../support';
import { blockOf, breakOn, counting, mu, tickets } from './support';

/** Moves, and gives the line reached with what happened. */
async function next(d: Debugging, command = 'continue', args = {}) {
  const { text, description, reason } = await d.move(command, args);
  return text ? [text, description] : reason;
}

describe('debugging Mu: memory breakpoints', () => {
  afterEach(closeAll);

  it('stops after a write to a variable, under a condition, and says what changed', async () => {
    const d = await Debugging.at('greater-or-equal', counting);
    const { variablesReference } = await d.find('Locals');
    const { dataId } = await d.send('dataBreakpointInfo', { variablesReference, name: 'total' });
    await d.send('setDataBreakpoints', { breakpoints: [{ dataId, condition: 'new > 10 && old < 20' }] });
    const stop = await d.move('continue');
    assert.deepEqual(
      [stop.reason, stop.text, stop.description],
      ['data breakpoint', '$print i, [ ]', 'total changed from 5 to 14, at main.mu:11'],
    );
    assert.deepEqual(await next(d), ['$print i, [ ]', 'total changed from 14 to 30, at main.mu:11']);
    assert.equal(await next(d), 'terminated');
  });

  it("does not mistake a later call's variable for the one watched", async () => {
    const d = await Debugging.at('multiply', counting);
    await d.watch('result');
    assert.equal((await d.move('continue')).description, 'result changed from 0 to 1, at main.mu:21');
    assert.equal(await next(d), 'terminated');
  });

  it('watches a field, a whole payload, and reads', async () => {
    const d = await Debugging.at('merge 1, 7', tickets);
    const alice = await blockOf(d, 'alice');
    await d.watch('*alice');
    assert.equal(
      (await d.move('continue')).description,
      `*alice changed: row (${alice + 1}) from 0 to 1, seat (${alice + 2}) from 0 to 7, at main.mu:9`,
    );
    await d.watch('alice.seat');
    assert.deepEqual(await next(d), [
      'row:num <- get *alice, row:offset',
      'alice.seat changed from 7 to 8, at main.mu:12',
    ]);
    await d.watch('alice.row', { accessType: 'read' });
    assert.deepEqual(await next(d), ['alice <- copy 0', 'alice.row was read, and is 1, at main.mu:13']);
    assert.equal(await next(d), 'terminated');
  });

  it('watches an element, a range of locations, and a bare address', async () => {
    const files = mu(`
      def main [
        local-scope
        xs:&:@:num <- new number:type, 4
        *xs <- put-index *xs, 1, 10
        *xs <- put-index *xs, 2, 20
        5:num/raw <- copy 3
        6:num/raw <- copy 5:num/raw
        9:num/raw <- copy 1
        9:num/raw <- copy 1
        $print [end]
      ]
    `);
    const d = await Debugging.at('1, 10', files);
    await d.watch('xs[2]');
    assert.equal((await d.move('continue')).description, 'xs[2] changed from 0 to 20, at main.mu:5');
    await d.watch('4..5', { accessType: 'readWrite' });
    assert.equal((await d.move('continue')).description, '4..5 changed: location 5 from 0 to 3, at main.mu:6');
    assert.equal((await d.move('continue')).description, '4..5 was read, at main.mu:7');
    await d.send('setDataBreakpoints', { breakpoints: [{ dataId: '0x48' }] });
    assert.equal((await d.move('continue')).description, '0x48 changed from 0 to 1, at main.mu:8');
    await breakOn(d, 'write to 9');
    await d.send('setDataBreakpoints', { breakpoints: [] });
    assert.equal((await d.move('continue')).description, 'location 9 was written, and is still 1, at main.mu:9');
  });

  it('follows one block through its counts, its release and its reuse, both ways', async () => {
    const d = await Debugging.at('merge 1, 7', tickets);
    const alice = await blockOf(d, 'alice');
    const block = `block ${alice} (ticket)`;
    await breakOn(d, `refcount of ${alice}`);
    assert.deepEqual(await next(d), [
      '*friend <- put *friend, seat:offset, 8',
      `The refcount of ${block} went from 1 to 2, at main.mu:11`,
    ]);
    assert.deepEqual(await next(d), ['friend <- copy 0', `The refcount of ${block} went from 2 to 1, at main.mu:14`]);
    await breakOn(d, `release of ${alice}`, `reuse of ${alice}`);
    const freed = `Freed ${block}, at main.mu:15`;
    assert.deepEqual(await next(d), ['bob <- copy 0', freed]);
    assert.deepEqual(await next(d), ['$print [done]', `Reused ${block} from the free list, at main.mu:19`]);
    assert.deepEqual(await next(d, 'reverseContinue'), ['friend <- copy 0', freed]);
    assert.equal(await d.evaluate('refcount(friend)'), '1');
  });

  it('stops at any allocation or release of one type', async () => {
    const d = await Debugging.launch(tickets);
    await breakOn(d, 'any allocation of number', 'any release of ticket');
    assert.deepEqual(
      [(await d.start()).text, ...(await d.walk('continue', 'continue'))],
      ['bob <- copy 0', 'other:&:num <- new number:type', 'carol:&:ticket <- new ticket:type'],
    );
    await breakOn(d, 'any allocation');
    assert.match((await d.move('continue')).description, /^Reused block \d+ \(ticket\) from the free list/);
  });

  it('answers "who last wrote this?" in one request', async () => {
    const d = await Debugging.at('alice <- copy 0', tickets);
    await d.breakAt('get *alice');
    assert.deepEqual(await next(d, 'mu/lastWrite', { name: 'alice.seat' }), [
      '*friend <- put *friend, seat:offset, 8',
      'alice.seat changed from 7 to 8, at main.mu:12',
    ]);
    const { variablesReference } = await d.find('Locals', 'alice');
    assert.equal((await d.move('mu/lastWrite', { variablesReference, name: 'seat' })).text, '*alice <- merge 1, 7');
    assert.deepEqual(await next(d, 'mu/lastWrite', { name: '77' }), ['*alice <- merge 1, 7', 'Nothing has written 77']);
  });

  it('stops at a read or a write through an address of a freed block, and names both lines', async () => {
    const files = mu(`
      def main [
        local-scope
        x:&:num <- new number:type
        place:num <- copy x
        10:num/raw <- copy place
        x <- copy 0
        y:num <- copy *10:&:num/raw
        *10:&:num/raw <- copy 0
        $print [survived]
      ]
    `);
    const d = await Debugging.launch(files);
    const stop = await d.start();
    const story = `block ${await d.evaluate('place')} (num), which was allocated at main.mu:3 and freed at main.mu:6`;
    assert.deepEqual([stop.reason, stop.text], ['exception', 'y:num <- copy *10:&:num/raw']);
    assert.equal(stop.description, `This uses ${story}`);
    await assert.rejects(d.evaluate('*10:&:num'), { message: `That points to ${story}.` });
    assert.deepEqual(await d.walk('continue', 'continue'), ['*10:&:num/raw <- copy 0', 'terminated']);
    assert.equal(d.output.stdout, 'survived');
  });

  it('says why something cannot be watched', async () => {
    const d = await Debugging.at('merge 1, 7', tickets);
    assert.deepEqual(await d.send('dataBreakpointInfo', { name: 'row == 3' }), {
      dataId: null,
      description: "'row == 3' is not kept in memory.",
    });
    const [huge] = await breakOn(d, 'write to 1..99999999999');
    assert.equal(huge.verified, false);
  });
});
