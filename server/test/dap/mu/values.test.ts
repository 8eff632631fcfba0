import assert from 'node:assert/strict';
import { closeAll, Debugging } from '../support';
import { blockOf, memoryOf, mu, set, tickets } from './support';

const zoo = mu(`
  container pet [
    age:num
    name:text
    friend:&:pet
  ]
  exclusive-container shape [
    radius:num
    label:text
  ]
  def main [
    local-scope
    n:num <- copy 2.5
    ok?:bool <- copy 1
    c:char <- copy 10
    name:text <- new [Rex <b>{x}</b> é]
    rex:&:pet <- new pet:type
    *rex <- merge 3, name, rex
    nobody:&:pet <- copy 0
    box:&:num <- new number:type
    *box <- copy 9
    s:shape <- merge 1/label, name
    xs:&:@:num <- new number:type, 3000
    *xs <- put-index *xs, 2500, 7
    20:num/raw <- copy 34
    $print [stop], n
  ]
`);

describe('debugging Mu: values', () => {
  describe('at one stop', () => {
    let d: Debugging;
    before(async () => void (d = await Debugging.at('[stop]', zoo)));
    after(closeAll);

    it('has the six scopes', async () => {
      const { scopes } = await d.send('scopes', { frameId: (await d.stack())[0].id });
      assert.deepEqual(
        scopes.map(({ name }) => name),
        ['Locals', 'Ingredients', 'Enclosing spaces', 'Numbered locations', 'Heap', 'Free lists'],
      );
      assert.deepEqual(await d.values('Numbered locations'), { 20: '34' });
    });

    it('shows each value by its type', async () => {
      const [name, rex, box, xs] = await Promise.all(['name', 'rex', 'box', 'xs'].map((one) => blockOf(d, one)));
      const text = '[Rex <b>{x}</b> é]';
      assert.deepEqual(await d.values('Locals'), {
        n: '2.5',
        'ok?': 'true',
        c: "'\\n' (10)",
        name: `${text} → ${name} (refcount 3)`,
        rex: `→ ${rex} (refcount 2) {age: 3, name: ${text}, friend: → ${rex}}`,
        nobody: 'null',
        box: `→ ${box} (refcount 1) 9`,
        s: `label: ${text}`,
        xs: `→ ${xs} (refcount 1) 3000 × {0, 0, 0, 0, 0, 0, 0, 0, …}`,
      });
      assert.deepEqual(await d.values('Locals', 'box'), { '*': '9' });
      assert.deepEqual(Object.keys(await d.values('Locals', 's')), ['label']);
      assert.equal((await d.values('Heap'))[box], 'num (refcount 1) 9');
    });

    it('gives a block one reference, so that a viewer sees the cycle', async () => {
      const [rex, friend] = [await d.find('Locals', 'rex'), await d.find('Locals', 'rex', 'friend')];
      assert.equal(friend.variablesReference, rex.variablesReference);
      assert.deepEqual([friend.type, friend.evaluateName], ['&:pet', 'rex.friend']);
    });

    it('pages a large array', async () => {
      const xs = await d.find('Locals', 'xs');
      assert.equal(xs.indexedVariables, 3000);
      const page = await d.children(xs, { filter: 'indexed', start: 2499, count: 2 });
      assert.deepEqual(
        page.map(({ name, value }) => `${name} ${value}`),
        ['[2499] 0', '[2500] 7'],
      );
    });

    it('evaluates expressions, with no effect', async () => {
      const before = await memoryOf(d);
      const answers = {
        '*box': '9',
        'box:&:num/lookup': '9',
        'rex.friend.friend.age': '3',
        '(*rex).age': '3',
        'xs[2500]': '7',
        'name[0]': "'R' (82)",
        'xs[rex.age]': '0',
        'length(xs)': '3000',
        20: '34',
        '20:char': "'\"' (34)",
        '19..21': '0 34 0',
        'refcount(rex)': '2',
        'refcount(rex.name) >= 3': 'true',
        'n < 3 && !ok?': 'false',
        'nobody == null': 'true',
        'nobody != null && nobody.age > 0': 'false',
        'rex.friend == rex': 'true',
        's.label == [Rex <b>{x}</b> é]': 'true',
        "name[0] == 'R'": 'true',
        '20:num == 34': 'true',
      };
      for (const [expression, answer] of Object.entries(answers)) {
        assert.equal(await d.evaluate(expression), answer, expression);
      }
      assert.equal(await memoryOf(d), before);
    });

    it('explains an expression that has no meaning', async () => {
      const mistakes = {
        nam: "There is no 'nam' here. Did you mean 'name'?",
        '*n': 'A value of type num is not an address.',
        '*nobody': 'That address is null.',
        'rex.aeg': "A value of type pet has no 'aeg'. Did you mean 'age'?",
        's.radius': 'This shape holds label, not radius.',
        'xs[3000]': 'There is no element 3000 in an array of 3000.',
        'xs[1': "Expected ']' at column 5.",
        'n n': "Expected the end at column 3, not 'n'.",
        'n <- copy 3': 'Instructions cannot be run here. Use Set Value instead.',
        'main(n)': "'main' cannot be called here: only refcount and length can.",
        ['('.repeat(5000)]: 'An expression may have at most 1000 characters.',
      };
      for (const [expression, message] of Object.entries(mistakes)) {
        await assert.rejects(d.evaluate(expression), { message });
      }
    });

    it('gives the values to show beside the code', async () => {
      const { values } = await d.send('mu/inlineValues', { frameId: (await d.stack())[0].id });
      const beside = (text: string) => values.find(({ line }) => line === d.lineOf(text) - 1)?.text;
      assert.deepEqual(
        [beside('ok?:bool'), beside('*box <- copy'), beside('[stop]')],
        ['ok? = true', '*box = 9', 'n = 2.5'],
      );
    });

    it('reads a location as 8 bytes', async () => {
      const { memoryReference } = await d.find('Locals', 'box');
      const { data } = await d.send('readMemory', { memoryReference, count: 16 });
      const bytes = Buffer.from(data, 'base64');
      assert.deepEqual([bytes.readDoubleLE(0), bytes.readDoubleLE(8)], [1, 9]);
      const past = await d.send('readMemory', { memoryReference: '0xffffffff00', count: 16 });
      assert.equal(past.unreadableBytes, 16);
    });
  });

  describe('as they change', () => {
    afterEach(closeAll);

    it('shows a refcount, and the free lists in chain order', async () => {
      const d = await Debugging.at('alice <- copy 0', tickets);
      const [alice, bob] = [await blockOf(d, 'alice'), await blockOf(d, 'bob')];
      assert.equal((await d.values('Locals')).alice, `→ ${alice} (refcount 2) {row: 1, seat: 8}`);
      assert.deepEqual(await d.values('Free lists'), {});
      await d.walk('next', 'next', 'next');
      assert.deepEqual(await d.values('Free lists'), { 'size 3': `${bob} → ${alice}` });
      assert.deepEqual(await d.values('Free lists', 'size 3', String(bob)), {
        allocated: 'main.mu:10',
        freed: 'main.mu:16',
      });
      await d.walk('next', 'next');
      assert.deepEqual(await d.values('Free lists'), { 'size 3': `${alice}` });
    });

    it("shows a closure's enclosing space, and a call's ingredients", async () => {
      const files = mu(`
        def main [
          local-scope
          counter:space/names:new-counter <- new-counter 5
          n:num <- bump counter, 2
        ]
        def new-counter start:num -> default-space:space [
          default-space <- new location:type, 30
          load-inputs
          count:num <- copy start
        ]
        def bump outer:space/names:new-counter, step:num -> n:num [
          local-scope
          load-inputs
          0:space/names:new-counter <- copy outer
          count:num/space:1 <- add count:num/space:1, step
          n <- copy count:num/space:1
        ]
      `);
      const d = await Debugging.at('n <- copy count', files);
      assert.deepEqual(await d.values('Enclosing spaces', 'space:1'), { start: '5', count: '7' });
      assert.deepEqual([await d.evaluate('count'), await d.evaluate('count:num/space:1')], ['7', '7']);
      const { outer, step } = await d.values('Ingredients');
      assert.match(outer, /^→ \d+ \(refcount \d\) space of new-counter$/);
      assert.equal(step, '2');
    });

    it('sets values, and keeps the refcounts right', async () => {
      const d = await Debugging.at('alice <- copy 0', tickets);
      const [alice, bob] = [await blockOf(d, 'alice'), await blockOf(d, 'bob')];
      const { variablesReference } = await d.find('Locals', 'alice');
      assert.equal((await d.send('setVariable', { variablesReference, name: 'seat', value: '12' })).value, '12');
      assert.equal(await set(d, 'bob', 'alice'), `→ ${alice} (refcount 3) {row: 1, seat: 12}`);
      assert.deepEqual(await d.values('Free lists'), { 'size 3': `${bob}` });
      assert.equal(await set(d, 'friend', 'null'), 'null');
      assert.equal(await set(d, 'carol', String(alice)), `→ ${alice} (refcount 3) {row: 1, seat: 12}`);
      await assert.rejects(set(d, 'bob', String(bob)), { message: `No live ticket starts at ${bob}.` });
      await assert.rejects(set(d, 'other', 'alice'), {
        message: 'A value of type &:ticket does not fit in one of type &:num.',
      });
      await assert.rejects(set(d, 'refcount(alice)', '0'), { message: "'refcount(alice)' cannot be set." });
    });

    it('sets a text and a variant, and the program goes on with them', async () => {
      const d = await Debugging.at('[stop]', zoo);
      assert.match(await set(d, 'rex.name', '[Fido]'), /^\[Fido\] → \d+ \(refcount 1\)$/);
      assert.equal(await d.evaluate('refcount(name)'), '2');
      assert.equal(await set(d, 'c', "'z' (10)"), "'z' (122)");
      const { memoryReference } = await d.find('Locals', 'n');
      const data = Buffer.from(new Float64Array([6]).buffer).toString('base64');
      assert.deepEqual(await d.send('writeMemory', { memoryReference, data }), { bytesWritten: 8 });
      await d.move('continue');
      assert.equal(d.output.stdout, 'stop6');
    });
  });
});
