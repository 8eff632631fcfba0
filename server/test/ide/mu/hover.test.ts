import assert from 'node:assert/strict';
import { toMarkdown } from '../../../src/ide/render-documentation';
import { dedent, showDocumentation } from '../../support/fixture';
import { inMain, open, withPets } from './support';

const hoverIn = ({ service, file, offset }: ReturnType<typeof open>) =>
  showDocumentation(service.hover(file, offset)?.contents);
const lines = (text: string) => dedent(text).trimEnd();

describe('Mu: hover', () => {
  for (const [body, expected] of [
    ['$print cou$0nt', 'count:num\n\nA variable: 1 location.'],
    ['$print re$0x', 'rex:&:pet\n\nA variable: 1 location, refcounted.'],
    ['copied$0:pet <- copy *rex', 'copied:pet\n\nA variable: 2 locations, holds refcounted addresses.'],
    ['ado$0pt [Tom]', 'def adopt name:text -> result:&:pet\n\nA new pet, a year old.'],
    ['fe$0ed rex, 2', 'def feed eater:&:pet, grams:num -> full?:bool\n\n1 other overload'],
    [
      'fe$0ed rex, [Yum], 2',
      'def feed eater:&:pet, brand:text, packets:num -> full?:bool\n\nFeeds by the packet.\n\n1 other overload',
    ],
    [
      'two:pair:num <- merge 1, 2\ncount <- left$0-of two',
      'def left-of both:pair:_t -> result:_t\n\nHere `_t` is `num`.',
    ],
    ['count <- get *rex, a$0ge:offset', 'age:num\n\nA field of `pet`, at offset 0: 1 location.\n\nin years'],
    [
      'two:pair:pet <- merge *rex, *rex\nother:pet <- get two, ri$0ght:offset',
      'right:pet\n\nA field of `pair:pet`, at offset 2: 2 locations, holds refcounted addresses.',
    ],
    [
      'm:meal <- merge 0, 5\nb:text, ok?:bool <- maybe-convert m, bra$0nd:variant',
      'brand:text\n\nA variant of `meal`, with tag 1: 1 location, refcounted.',
    ],
    ['all:pe$0ts <- copy 0', 'type pets = &:list:pet\n\n1 location, refcounted.'],
    ['c:char <- copy 86$017/wrap', '8617\n\nAs a character: `↩` (U+21A9)'],
    ['c:num <- copy 655$017', '65517\n\nAs a key: `up-arrow`'],
    ['10:num/r$0aw <- copy 1', 'raw\n\nThe number is a location in memory itself, outside any space.'],
    ['{$0\n}', '{\n\nStarts a block. `loop` jumps back here.'],
    ['$print [cou$0nt]', undefined],
    ['# cou$0nt', undefined],
    ['no-such$0-recipe 1', undefined],
  ]) {
    it(`at ${JSON.stringify(body)}`, () => assert.equal(hoverIn(inMain(body as string)), expected));
  }

  it("lays out a container's fields", () =>
    assert.equal(
      hoverIn(inMain('other:&:p$0et <- copy rex')),
      lines(`
        container pet

        Someone to feed.

        Offset  Holds  Type
        0       age    num
        1       name   text  refcounted

        2 locations, holds refcounted addresses.`),
    ));

  it('lays out a generic container with its type arguments, or without them', () => {
    assert.match(hoverIn(inMain('two:pa$0ir:pet <- merge *rex, *rex')) ?? '', /^2 +right +pet .*\n\n4 locations/m);
    assert.match(hoverIn(withPets('def f x:pa$0ir:_u [\n]')) ?? '', /^… +right +_u\n\nSize depends/m);
  });

  it('lays out the tag and the variants of an exclusive container', () =>
    assert.match(hoverIn(inMain('m:me$0al <- merge 0, 5')) ?? '', /0 +tag\n1 +grams if tag is 0 +num\n1 +brand if/));

  it('shows the block that new allocates', () => {
    const block = lines(`
      Allocates a block of 3 locations:

      Offset  Holds     Type
      0       refcount
      1       age       num
      2       name      text  refcounted`);
    assert.equal(hoverIn(inMain('rex <- ne$0w pet:type'))?.slice(0, block.length), block);
    assert.match(hoverIn(inMain('all:&:@:pet <- ne$0w pet:type, 4')) ?? '', /of 10 locations.*2 +4 elements +pet/s);
    assert.match(hoverIn(inMain('all:&:@:pet <- ne$0w pet:type, count')) ?? '', /of 2 \+ 2 × `count` locations/);
    assert.match(hoverIn(inMain('word:text <- ne$0w [né😀]')) ?? '', /of 5 locations/);
  });

  it("follows the edition's pointers", () => {
    const hover = (edition: string, body: string) =>
      hoverIn(open(`def main [\n  local-scope\n  ${body}\n]`, { settings: { edition } })) ?? '';
    assert.match(hover('2018', 'p:&:num <- ne$0w num:type'), /0 +allocation id\n1 +value +num/);
    assert.equal(hover('2018', 'p$0:&:num <- new num:type'), 'p:&:num\n\nA variable: 2 locations.');
    assert.match(hover('2015', 'p:address:number <- ne$0w number:type'), /1 location:.*\n0 +value +number/s);
    assert.match(
      hover('2016', 'p$0:address:shared:number <- new number:type'),
      /^p:address:shared:number.*refcounted/s,
    );
  });

  it("gives a primitive's manual entry with its example", () => {
    const { service, file, offset } = inMain('count <- square$0-root 4');
    const contents = service.hover(file, offset)?.contents ?? [];
    assert.deepEqual(
      contents.map(({ kind }) => kind),
      ['code', 'prose', 'rule', 'code'],
    );
    assert.match(showDocumentation(contents) ?? '', /^\S+ <- square-root \S+\n.*square-root/s);
  });

  it('works in a fragment, a generic recipe that nobody calls, a scenario and an unfinished recipe', () => {
    assert.equal(
      hoverIn(withPets('after <adopted> [\n  $print na$0me\n]')),
      'name:text\n\nAn ingredient of `adopt`: 1 location, refcounted.',
    );
    assert.match(
      hoverIn(withPets('def f p:pair:_u [\n  local-scope\n  load-inputs\n  x:_u <- get p, le$0ft:offset\n]')) ?? '',
      /^left:_u/,
    );
    assert.match(
      hoverIn(withPets('scenario s [\n  local-scope\n  n:num <- copy 1\n  run [\n    $print n$0\n  ]\n]')) ?? '',
      /^n:num/,
    );
    assert.match(hoverIn(withPets('def f [\n  local-scope\n  n:num <- copy 1\n  m:num <- add n$0,')) ?? '', /^n:num/);
  });

  it('tells where a waypoint is, and its fragments', () =>
    assert.equal(
      hoverIn(withPets('after <adop$0ted> [\n]\nbefore <adopted> [\n]')),
      '<adopted>\n\nA waypoint in `adopt`, with 2 fragments.\n\nafter  002-main.mu:1\nbefore 002-main.mu:3',
    ));

  it("explains a scenario's own words", () => {
    const hover = (body: string) => hoverIn(open(`scenario s [\n  local-scope\n${body}\n]`));
    assert.match(hover('  assume-screen 5, 1\n  print scr$0een, 1') ?? '', /^screen:&:screen.*fake screen/s);
    assert.equal(hover('  assume-console [\n    press ent$0er\n  ]'), 'enter\n\nThe key with code 10.');
  });

  it("keeps a user's comment as text", () => {
    const { service, file, offset } = open('# [go](command:quit) <b>now</b> ![](http://x/y)\ndef f$0 [\n]');
    assert.equal(
      toMarkdown(service.hover(file, offset)?.contents ?? []),
      '```mu\ndef f\n```\n\n\\[go\\](command:quit) \\<b\\>now\\</b\\> !\\[\\](http\\://x/y)',
    );
  });
});
