import assert from 'node:assert/strict';
import { closeAll, Debugging } from '../support';
import { addressOf, blockOf, cellsAt, inspect, lesson, sketch, step, variable } from './support';

describe('the memory inspector, on the lessons', () => {
  afterEach(closeAll);

  it('shows a block allocated, shared, released and reused', async () => {
    const debugging = await Debugging.at('alice:&:ticket <- new', lesson('lesson3-free-list'));
    let picture = await step(debugging);
    const alice = addressOf(picture, 'alice');
    assert.equal(sketch(blockOf(picture, 'alice')), 'new ticket (1) row=0 seat=0');
    assert.equal(variable(picture, 'alice').was, 'null');

    picture = await step(debugging);
    assert.equal(sketch(blockOf(picture, 'alice')), 'live ticket (1) row=0→1 seat=0→7');
    assert.equal(cellsAt(picture, alice), 'refcount:1 payload:0→1 payload:0→7');

    await debugging.walk('next', 'next', 'next');
    picture = await step(debugging);
    const bob = addressOf(picture, 'bob');
    assert.equal(sketch(blockOf(picture, 'friend')), 'live ticket (1→2) row=1 seat=7');
    assert.equal(blockOf(picture, 'friend').id, blockOf(picture, 'alice').id);

    await debugging.walk('next', 'next');
    picture = await step(debugging);
    assert.deepEqual(picture.diagram.blocks.map(sketch), ['free ticket next free=0', `free ticket next free=${alice}`]);
    assert.equal(cellsAt(picture, bob), `free-link:1→${alice} unused:2→0 unused:4→0`);
    const chain = [
      { location: bob, label: 'ticket', isNew: true },
      { location: alice, label: 'ticket', isNew: false },
    ];
    assert.deepEqual(picture.freeLists, [{ size: 3, blocks: chain, length: 2 }]);
    assert.deepEqual(picture.totals, { live: 1, free: 2, leaked: 0 });

    picture = await step(debugging);
    assert.equal(addressOf(picture, 'carol'), bob);
    assert.equal(sketch(blockOf(picture, 'carol')), 'new ticket (1) row=0 seat=0');
  });

  it('marks what a step back undid, and keeps the marks while the selection changes', async () => {
    const debugging = await Debugging.at('alice <- copy 0', lesson('lesson3-free-list'));
    const picture = await step(debugging, 'stepBack');
    assert.equal(sketch(blockOf(picture, 'alice')), 'live ticket (2→1) row=1 seat=7');
    const again = await inspect(debugging, { selected: addressOf(picture, 'bob') });
    assert.deepEqual(again.diagram, picture.diagram);
  });

  it('describes the selected block, with a line for each thing that happened to it', async () => {
    const debugging = await Debugging.at('mine <- copy 0', lesson('lesson2-refcounts'));
    const before = await inspect(debugging);
    const { block } = (await inspect(debugging, { selected: addressOf(before, 'mine') })).selection ?? {};
    assert.deepEqual([block?.type, block?.size, block?.header?.value], ['book', 2, '3']);
    assert.deepEqual(
      block?.referrers.map(({ label }) => label),
      ['mine in main', 'yours in main', `favorite in shelf ${addressOf(before, 'hall')}`],
    );
    assert.deepEqual(
      block.history.slice(0, 4).map(({ label, line }) => [label, line?.line]),
      [
        ['allocated', debugging.lineOf('# count 1')],
        ['refcount 0 → 1', debugging.lineOf('# count 1')],
        ['refcount 1 → 2', debugging.lineOf('# count 2')],
        ['refcount 2 → 3', debugging.lineOf('# count 3')],
      ],
    );
    assert.deepEqual([block.history[0].line?.path, block.history.at(-1)?.label], [debugging.program, 'refcount 4 → 3']);
  });

  it('offers only breakpoints that the adapter takes, and they stop', async () => {
    const debugging = await Debugging.at('friend:&:ticket <- copy', lesson('lesson3-free-list'));
    const alice = addressOf(await inspect(debugging), 'alice');
    const { selection, watches } = await inspect(debugging, { selected: alice + 2 });
    const { part, block } = selection ?? {};
    const offered = [watches, part?.watches, block?.watches, block?.typeWatches].flatMap((some) => some ?? []);
    const { breakpoints } = await debugging.send('setFunctionBreakpoints', { breakpoints: offered });
    assert.deepEqual(
      breakpoints.map(({ verified }) => verified),
      Array(10).fill(true),
    );
    await debugging.send('setFunctionBreakpoints', { breakpoints: offered.filter(({ label }) => label === 'reuse') });
    await debugging.move('continue');
    const picture = await inspect(debugging, { selected: alice });
    assert.equal(addressOf(picture, 'dave'), alice);
    assert.deepEqual(
      picture.selection?.block?.history.filter(({ kind }) => kind !== 'count').map(({ label }) => label),
      ['allocated', 'freed', 'reused'],
    );
  });

  it('finds a leaked cycle just when its last variable lets go', async () => {
    const debugging = await Debugging.at('ginger <- copy 0', lesson('lesson4-cycle'));
    const before = await inspect(debugging);
    assert.deepEqual(before.leaks, []);
    const picture = await step(debugging);
    const [fred, ginger] = picture.leaks.map(({ location }) => location);
    assert.equal(ginger, addressOf(before, 'ginger'));
    assert.deepEqual(picture.diagram.blocks.map(sketch), [
      `leaked dancer (1) number=1 partner=${ginger}`,
      `leaked dancer (2→1) number=2 partner=${fred}`,
    ]);
    assert.equal(picture.totals.leaked, 2);
  });

  it('follows the selected frame', async () => {
    const debugging = await Debugging.at('pages <- get *borrowed', lesson('lesson2-refcounts'));
    const calls = async (index: number) => {
      const { diagram } = await inspect(debugging, { frameId: (await debugging.stack())[index].id });
      return diagram.roots.map(({ title, state }) => `${state} ${title}`);
    };
    assert.deepEqual(await calls(0), ['call main', 'selected-call count-pages']);
    assert.deepEqual(await calls(1), ['selected-call main', 'call count-pages']);
  });

  for (const name of ['lesson1-addresses', 'lesson2-refcounts', 'lesson3-free-list', 'lesson5-routines']) {
    it(`sees no leak at any step of ${name}`, async () => {
      const debugging = await Debugging.launch(lesson(name), { stopOnEntry: true });
      let steps = 0;
      for (let stop = await debugging.start(); stop.reason !== 'terminated'; stop = await debugging.move('stepIn')) {
        assert.deepEqual((await inspect(debugging)).leaks, [], `at ${stop.text}`);
        steps++;
      }
      assert.ok(steps > 10);
    });
  }
});
