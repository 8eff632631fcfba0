import assert from 'node:assert/strict';
import { showDocumentation } from '../../support/fixture';
import { inMain, open, withPets } from './support';

type Opened = ReturnType<typeof open>;
const offered = ({ service, file, offset }: Opened) =>
  service.completions(file, offset)?.items.map(({ label, insertText = label }) => insertText) ?? [];

describe('Mu: completion', () => {
  for (const [body, ...first] of [
    ['$0', 'count', 'rex', 'adopt', 'feed', 'left-of'],
    ['tom:&:pet <- $0', 'adopt'],
    ['ok?:bool <- f$0', 'feed'],
    ['feed $0', 'rex', 'count'],
    ['word:text <- copy 0\nfeed rex, [Yum], $0', 'count', 'word', 'rex'],
    ['word:text <- copy 0\ncount <- add 1, c$0', 'count', 'word'],
    ['tom:&:pet <- copy $0', 'rex'],
    ['count <- get $0', '*rex', 'count'],
    ['count <- get *$0', 'rex', 'count'],
    ['ok?:bool <- copy 1\nlast:num <- copy 1\nreturn-if $0', 'ok?'],
    ['word:text <- copy 0\n*rex <- put *rex, age:offset, $0', 'count'],
    ['*rex <- merge 1, $0\nword:text <- copy 0', 'word'],
    ['rex <- new $0', 'pets:type', 'pet:type', 'meal:type', 'pair:type'],
    ['x:$0', 'pets', 'pet', 'meal', 'pair'],
    ['x:&:p$0 <- copy 0', 'pets', 'pet'],
    ['x:num, y:$0', 'pets'],
    ['x:num, $0', 'count', 'rex'],
    ['l:&:list:pet <- new {(list $0', 'pets'],
    ['start-running $0', 'adopt'],
    ['x:num/$0', 'raw'],
    ['s:space/names:$0', 'adopt'],
  ]) {
    it(`at ${JSON.stringify(body)} starts with ${first}`, () =>
      assert.deepEqual(offered(inMain(body)).slice(0, first.length), first));
  }

  for (const [body, ...all] of [
    ['count <- get *rex, $0', 'age:offset', 'name:offset'],
    ['count <- get *rex, a$0:offset', 'age', 'name'],
    ['count <- get *rex, age:$0', 'offset'],
    ['m:meal <- merge $0', '0/grams', '1/brand'],
    ['m:meal <- merge 0, 1\ncount, _ <- maybe-convert m, $0', 'grams:variant', 'brand:variant'],
    ['+again\nloop-if count, $0\n+done', '+again', '+done'],
    ['jump +$0\n+done', '+done'],
    ['# $0'],
    ['$print [a $0]'],
    ['$print 10/$0'],
    ['$print 1$0'],
    ['+new-label$0'],
  ]) {
    it(`at ${JSON.stringify(body)} is only [${all}]`, () => assert.deepEqual(offered(inMain(body)), all));
  }

  it('knows the top level, headers and containers', () => {
    assert.ok(offered(open('$0')).includes('scenario'));
    assert.ok(offered(withPets('def f [\n]\ncont$0')).includes('container'));
    assert.equal(offered(withPets('after <$0'))[0], '<adopted>');
    assert.deepEqual(offered(withPets('def f$0')), []);
    assert.deepEqual(offered(withPets('def f x:_u -> y:$0 [\n]')).slice(0, 2), ['_u', 'pets']);
    assert.equal(offered(withPets('container c [\n  x:$0\n]'))[0], 'pets');
    assert.deepEqual(offered(withPets('container c [\n  x$0\n]')), []);
    assert.equal(offered(withPets('type t = $0')).includes('pet'), true);
  });

  it("sees a recipe's variables from its fragment", () =>
    assert.equal(offered(withPets('after <adopted> [\n  feed $0\n]'))[0], 'result'));

  it('works in an unclosed generic recipe', () =>
    assert.deepEqual(offered(withPets('def f p:&:pair:_u [\n  local-scope\n  load-inputs\n  x:_u <- get *p, $0')), [
      'left:offset',
      'right:offset',
    ]));

  it('knows the blocks of a scenario', () => {
    const inScenario = (body: string) => offered(open(`scenario s [\n  local-scope\n  n:num <- copy 1\n${body}\n]`));
    assert.equal(inScenario('  run [\n    $print $0\n  ]')[0], 'n');
    assert.deepEqual(inScenario('  assume-console [\n    $0\n  ]'), ['type', 'press', 'left-click']);
    assert.ok(inScenario('  assume-console [\n    press $0\n  ]').includes('up-arrow'));
    assert.ok(inScenario('  $0').includes('memory-should-contain'));
    assert.deepEqual(inScenario('  screen-should-contain [\n    .$0\n  ]'), []);
  });

  it("offers only the edition's words", () => {
    const has = (edition: string, line: string, word: string) =>
      offered(open(`def f [\n  ${line}\n]`, { settings: { edition } })).includes(word);
    assert.deepEqual([has('2015', '$0', 'get-address'), has('2017', '$0', 'get-address')], [true, false]);
    assert.deepEqual([has('2018', '$print $0', 'null'), has('2017', '$print $0', 'null')], [true, false]);
  });

  it('replaces the word so far, and documents an item', () => {
    const { service, file, offset } = inMain('tom:&:pet <- left-$0');
    const { span, items } = service.completions(file, offset) ?? assert.fail();
    assert.equal(file.text.slice(span.start, span.end), 'left-');
    assert.equal(items[0].detail, 'adopt name:text -> result:&:pet');
    assert.equal(showDocumentation(items[0].documentation?.()), 'A new pet, a year old.');
  });
});

describe('Mu: signature help', () => {
  /** The active signature, with its active parameter in braces. */
  function active({ service, file, offset }: Opened) {
    const help = service.signatureHelp(file, offset);
    if (!help) return undefined;
    const { label, parameters } = help.signatures[help.activeSignature];
    const span = parameters.at(help.activeParameter);
    return span ? `${label.slice(0, span.start)}{${label.slice(span.start, span.end)}}${label.slice(span.end)}` : label;
  }

  for (const [body, expected] of [
    ['feed $0', 'feed {eater:&:pet}, grams:num -> full?:bool'],
    ['feed rex$0, 1', 'feed {eater:&:pet}, grams:num -> full?:bool'],
    ['ok?:bool <- feed rex, $0', 'feed eater:&:pet, {grams:num} -> full?:bool'],
    ['feed rex, [Yum], $0', 'feed eater:&:pet, brand:text, {packets:num} -> full?:bool'],
    ['adopt [Tom], $0', 'adopt name:text -> result:&:pet'],
    ['feed$0', undefined],
    ['feed rex  # $0', undefined],
    ['nothing $0', undefined],
  ]) {
    it(`at ${JSON.stringify(body)}`, () => assert.equal(active(inMain(body as string)), expected));
  }

  it('lists every overload, and knows primitives', () => {
    const { service, file, offset } = inMain('feed $0');
    assert.equal(service.signatureHelp(file, offset)?.signatures.length, 2);
    assert.match(active(inMain('count <- get *rex, $0')) ?? '', /<- get \S+, \{\S+:offset\}$/);
    assert.match(active(inMain('count <- add 1, 2, 3, 4, $0')) ?? '', /\.\.\.\}$/);
  });
});
