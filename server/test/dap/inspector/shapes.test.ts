import assert from 'node:assert/strict';
import { closeAll } from '../support';
import { addressOf, blockOf, boxesOf, cellsAt, inspect, rowsOf, sketch, step, stopIn, variable } from './support';

describe('the memory inspector, on each shape of memory', () => {
  afterEach(closeAll);

  it('tells a refcount, a length and a payload apart, and shows text as text', async () => {
    const debugging = await stopIn(`
      container point [
        x:num
        y:num
      ]
      exclusive-container mark [
        at:point
        label:text
      ]
      def main [
        local-scope
        word:text <- new [<b>]
        tag:&:mark <- new mark:type
        *tag <- merge 1/label, word
        corner:point <- merge 3, 4
        return  # here
      ]`);
    const picture = await inspect(debugging);
    const word = addressOf(picture, 'word');
    assert.equal(sketch(blockOf(picture, 'word')), 'live @:char (2) =[<b>]');
    assert.equal(cellsAt(picture, word), 'refcount:2 length:3 payload:60 payload:98 payload:62');
    assert.equal(sketch(blockOf(picture, 'tag')), `live mark (1) tag=1 label=${word}`);
    assert.equal(variable(picture, 'corner.y').value, '4');
  });

  it('opens a long array at the selection, or at what changed', async () => {
    const debugging = await stopIn(`
      def main [
        local-scope
        xs:&:@:num <- new number:type, 1000
        *xs <- put-index *xs, 500, 9  # here
        return
      ]`);
    const picture = await step(debugging);
    assert.equal(
      sketch(blockOf(picture, 'xs')),
      'live @:num (1) length=1000 [0]=0 <497 more locations> [498]=0 [499]=0 [500]=0→9 [501]=0 <498 more locations>',
    );
    const selected = addressOf(picture, 'xs') + 2 + 999;
    const last = await inspect(debugging, { selected });
    assert.equal(rowsOf(blockOf(last, 'xs')).at(-1)?.name, '[999]');
    assert.deepEqual([last.selection?.part?.name, last.selection?.part?.type], ['[999]', 'num']);
  });

  it('draws numbered locations, and takes them for roots', async () => {
    const debugging = await stopIn(`
      def main [
        1:&:num <- new number:type
        2:num <- copy 5
        return  # here
      ]`);
    const picture = await inspect(debugging);
    assert.equal(sketch(blockOf(picture, '1')), 'live num (1) =0');
    assert.equal(cellsAt(picture, 1), `address:${addressOf(picture, '1')} payload:5`);
    assert.equal(picture.totals.leaked, 0);
  });

  it('draws a closure as a block with variables, and keeps what it holds alive', async () => {
    const debugging = await stopIn(`
      def main [
        local-scope
        counter:space/names:new-counter <- new-counter
        bump counter
      ]
      def new-counter -> result:space/names:new-counter [
        local-scope
        count:&:num <- new number:type
        return default-space/names:new-counter
      ]
      def bump outer:space/names:new-counter [
        local-scope
        load-inputs
        0:space/names:new-counter <- copy outer
        return  # here
      ]`);
    const picture = await inspect(debugging);
    const closure = blockOf(picture, 'enclosing');
    assert.equal(closure.title, 'space of new-counter');
    assert.ok(rowsOf(closure).find(({ name }) => name === 'count')?.arrow?.box);
    assert.deepEqual(picture.leaks, []);
  });

  it('does not take what a continuation holds for a leak', async () => {
    const debugging = await stopIn(`
      def main [
        local-scope
        k:continuation <- call-with-continuation-mark 1/mark, pause
        return  # here
      ]
      def pause [
        local-scope
        kept:&:num <- new number:type
        return-continuation-until-mark 1/mark
      ]`);
    assert.deepEqual((await inspect(debugging)).totals, { live: 3, free: 0, leaked: 0 });
  });

  it('shows a value that the user sets', async () => {
    const debugging = await stopIn(`
      def main [
        local-scope
        p:&:num <- new number:type
        return  # here
      ]`);
    const address = addressOf(await inspect(debugging), 'p');
    await debugging.send('setExpression', { expression: 'p', value: '0' });
    const { selection } = await inspect(debugging, { selected: address });
    assert.deepEqual([selection?.block?.state, selection?.block?.referrerCount], ['free', 0]);
  });

  it('shows allocation ids and stale addresses in edition 2018', async () => {
    const debugging = await stopIn(
      `
      def main [
        local-scope
        first:&:num <- new number:type
        copied:&:num <- copy first
        abandon first
        second:&:num <- new number:type  # here
        return
      ]`,
      { edition: 2018 },
    );
    let picture = await inspect(debugging);
    const address = addressOf(picture, 'copied');
    assert.equal(cellsAt(picture, address), 'allocation-id:-1 free-link:0');
    picture = await step(debugging, 'next', { selected: address });
    assert.deepEqual(blockOf(picture, 'second').header, { kind: 'allocation-id', value: '2' });
    assert.deepEqual(
      ['copied', 'second'].map((name) => [variable(picture, name).value, variable(picture, name).arrow?.kind]),
      [
        [`${address} id 1`, 'stale'],
        [`${address} id 2`, 'address'],
      ],
    );
    assert.deepEqual(
      picture.selection?.block?.referrers.map(({ label }) => label),
      ['second in main'],
    );
    assert.ok(picture.selection.block.watches.every(({ label }) => label !== 'refcount'));
  });

  it('shows a block with no header, and an address inside it, in edition 2015', async () => {
    const debugging = await stopIn(
      `
      container point [
        x:number
        y:number
      ]
      recipe main [
        local-scope
        p:address:point <- new point:type
        y:address:number <- get-address *p, y:offset
        *y <- copy 4
        reply  # here
      ]`,
      { edition: 2015 },
    );
    const picture = await inspect(debugging);
    assert.equal(sketch(blockOf(picture, 'y')), 'live point x=0 y=4');
    assert.equal(variable(picture, 'y').arrow?.location, addressOf(picture, 'p') + 1);
  });

  it("gives a scenario's screen in colour, as it is after scrolling", async () => {
    const debugging = await stopIn(
      `
      scenario draws [
        local-scope
        assume-screen 4/width, 2/height
        print screen, [gone]
        print screen, [ab], 1/red
        print screen, [c←], 2/green
        print screen, [<i]
        1:num/raw <- copy 0  # here
      ]`,
      { scenario: 'draws' },
    );
    const { screen } = await inspect(debugging);
    assert.deepEqual(
      screen?.rows.map((runs) => runs.map(({ text, color, hasCursor }) => (hasCursor ? 'cursor' : `${color}:${text}`))),
      [
        ['1:ab', '2:c', '2:←'],
        ['7:<i', 'cursor', '7: '],
      ],
    );
  });

  it('shows only what is near the selection of 100,000 blocks, and still counts the leaks', async () => {
    const debugging = await stopIn(`
      container node [
        value:num
        next:&:node
      ]
      def main [
        local-scope
        head:&:node <- copy 0
        count:num <- copy 0
        {
          added:&:node <- new node:type
          *added <- merge count, head
          head <- copy added
          count <- add count, 1
          more?:bool <- lesser-than count, 100000
          loop-if more?
        }
        added <- new node:type
        *added <- merge -1, added
        added <- copy 0
        return  # here
      ]`);
    const first = await inspect(debugging);
    assert.deepEqual(first.totals, { live: 100_001, free: 0, leaked: 1 });
    const near = await inspect(debugging, { selected: addressOf(first, 'head') - 3 * 20_000 });
    const middle = near.selection?.block?.address ?? assert.fail('no block is there');
    const picture = await inspect(debugging, { selected: middle });
    const drawn = boxesOf(picture).map(({ address }) => address);
    assert.ok([middle - 3, middle, middle + 3].every((address) => drawn.includes(address)));
    assert.equal(picture.diagram.hiddenBlocks, 100_002 - drawn.length);
    assert.equal(picture.selection?.block?.referrers[0].label, `next in node ${middle + 3}`);
    assert.ok(JSON.stringify(picture).length < 40_000);
  });

  it('draws a few calls of a deep recursion, and the outermost', async () => {
    const debugging = await stopIn(`
      def main [
        local-scope
        descend 500
      ]
      def descend n:num [
        local-scope
        load-inputs
        {
          break-if n
          return  # here
        }
        m:num <- subtract n, 1
        descend m
      ]`);
    const { diagram } = await inspect(debugging);
    assert.deepEqual(diagram.roots.map(sketch), [
      'call main',
      'call descend n=2 m=1',
      'call descend n=1 m=0',
      'selected-call descend n=0 m=0',
    ]);
    assert.equal(diagram.hiddenCalls, 498);
  });

  it('survives memory that the program has scribbled on, and any selection', async () => {
    const debugging = await stopIn(`
      def main [
        local-scope
        xs:&:@:text <- new text:type, 2
        at:num <- copy xs
        length:&:num <- copy at/unsafe
        *length <- copy 1000000000000
        3:num/raw <- copy -7.5
        return  # here
        wild:text <- copy 3:text/raw
      ]`);
    assert.match(sketch(blockOf(await inspect(debugging), 'xs')), /length=1000000000000 \[0\]=null \[1\]=null$/);
    for (const selected of [0, 3, 999, 2 ** 40]) {
      assert.equal((await inspect(debugging, { selected })).selection?.location, selected);
    }
    for (const selected of [-1, 1.5, 'x']) await assert.rejects(inspect(debugging, { selected }), /is not a location/);
  });
});
