import assert from 'node:assert/strict';
import type { EditionYear } from '../../../src/mu/program/edition';
import { dedent } from '../../support/fixture';
import { checked } from '../../support/mu-program';

/** Each as its code, the text that it marks, and its message. */
function problems(text: string, year?: EditionYear) {
  return checked(dedent(text), year)
    .diagnostics()
    .map(({ code, place, message }) => [code, place.file.text.slice(place.start, place.end), message]);
}

const inMain = (body: string) => `def main [\nlocal-scope\n${body}\n]\n`;
const recipe = (header: string, body: string) => `def ${header} [\nlocal-scope\nload-inputs\n${body}\n]\n`;

describe('Mu: one mistake is one error, on its word', () => {
  for (const [text, ...expected] of [
    [
      inMain('flag:bool <- new num:type'),
      'new-product-type',
      'flag:bool',
      "main: product of 'new' has incorrect type: 'flag:bool <- new num:type'",
    ],
    [inMain('p:point <- copy 3'), 'copy-type', 'p:point', "main: can't copy '3' to 'p:point'; types don't match"],
    [inMain('n:num <- add 1, 2\nn:bool <- copy 0'), 'multiple-types', 'n:bool', "main: 'n' used with multiple types"],
    [
      inMain('$print n:num\n$print n'),
      'unwritten-variable',
      'n:num',
      "main: tried to read ingredient 'n' in '$print n:num' but it hasn't been written to yet",
    ],
    [
      inMain('x:pointe <- copy 0\n$print x'),
      'unknown-type',
      'pointe',
      "main: unknown type pointe in 'x:pointe <- copy 0'",
    ],
    [
      inMain('n:num <- ad 1, 2\n$print n'),
      'unknown-recipe',
      'ad',
      "main: instruction 'ad' has no recipe in 'n:num <- ad 1, 2'",
    ],
    [
      inMain('p:point <- merge 1, 2\nz:num <- get p, z:offset'),
      'unknown-element',
      'z',
      "main: unknown element 'z' in container 'point'",
    ],
    [
      inMain('p:number-or-point <- merge 0, 2\nn:num, ok:bool <- maybe-convert p, q:variant'),
      'unknown-element',
      'q',
      "main: unknown element 'q' in container 'number-or-point'",
    ],
    [
      inMain('n:num <- copy 1\n$print *n'),
      'lookup-of-non-address',
      '*n',
      "cannot perform lookup on 'n' because it has non-address type number",
    ],
    [inMain('jump +nowhere'), 'jump-target', '+nowhere', "main: can't find label '+nowhere'"],
    [inMain('break'), 'unbalanced-brace', 'break', "main: 'break' needs a '{' before"],
    [
      'def main [\nn:num <- copy 1\n]',
      'missing-local-scope',
      'main',
      "main does not seem to start with 'local-scope' or 'default-space'",
    ],
    [
      recipe('half n:num -> h:num', 'p:point <- merge n, n\nreturn p'),
      'return-type',
      'p',
      "half: replied with the wrong type at 'return p'",
    ],
    [
      recipe('zero p:&:point', '*p <- merge 0, 0'),
      'immutable-ingredient',
      '*p',
      "zero: cannot modify 'p' in instruction '*p <- merge 0, 0' because it's an ingredient of recipe zero but not also a product",
    ],
    ['after <nowhere> [\n]', 'unknown-waypoint', '<nowhere>', 'could not locate insert after label <nowhere>'],
    ['def f [\n]\ndef f [\n]', 'redefined-recipe', 'f', 'redefining recipe f'],
  ]) {
    it(`${expected[0]} at ${expected[1]}`, () => assert.deepEqual(problems(text), [expected]));
  }

  it('points from a generic recipe to the call that made it wrong', () => {
    const text = `${recipe('twice x:_t -> y:_t', 'y <- add x, x')}${inMain('p:point <- merge 1, 2\np <- twice p')}`;
    const [error, ...rest] = checked(text).errors();
    const marked = ({ place }) => place.file.text.slice(place.start, place.end);
    assert.deepEqual([marked(error), error.related?.map(marked), rest], ['x', ['twice'], []]);
  });

  it('checks a scenario without running it, and a fragment once for all its recipes', () => {
    assert.deepEqual(
      problems('scenario s [\nrun [\n1:point <- add 1, 1\n]\n]').map(([, marked]) => marked),
      ['1:point'],
    );
    const tangled = 'def a [\n<w>\n]\ndef b [\n<w>\n]\nafter <w> [\n1:point <- copy 3\n]';
    assert.deepEqual(
      problems(tangled).map(([, marked]) => marked),
      ['1:point'],
    );
  });
});

describe('Mu: warnings', () => {
  for (const [text, ...expected] of [
    [inMain('spare:num <- add 1, 2'), 'unused-variable', 'spare', "main: 'spare' is never read"],
    [inMain('return\n$print 1\n$print 2'), 'unreachable-code', '$print 1\n$print 2', 'main: this can never run'],
    [
      'def f n:num -> n:num [\nlocal-scope\nn <- copy 1\n]',
      'unloaded-ingredients',
      'n:num',
      "f: ingredient 'n' is never loaded",
    ],
    [
      inMain('p:&:num <- new num:type\nn:num <- copy p\n$print n'),
      'address-as-number',
      'p',
      "main: this copies the address in 'p', not the number that it points at",
    ],
    [inMain('{\n$print 1'), 'unclosed-brace', '{', "main: unbalanced '{'"],
  ]) {
    it(expected[0], () => assert.deepEqual(problems(text), [expected]));
  }

  it('spare a variable that a closure or a later layer may want', () => {
    assert.deepEqual(
      problems('def make -> s:space/names:make [\nlocal-scope\nn:num <- copy 0\nreturn default-space/names:make\n]'),
      [],
    );
    assert.deepEqual(problems(`${inMain('<early>\n$print 1')}after <early> [\nreturn\n]`), []);
  });
});

describe("Mu: another edition's construct", () => {
  for (const [body, year, marked] of [
    ['p:&:point <- new point:type\nx:&:num <- get-address *p, x:offset', 2017, 'get-address'],
    ['p:&:num <- new num:type\nabandon p', 2017, 'abandon'],
    ['p:&:num <- copy null', 2017, 'null'],
    ['p:address:shared:num <- new num:type', 2017, 'shared'],
    ['head:&:duplex-list:num <- push 1, 0\ninsert-range head, head', 2017, 'insert-range'],
    ['p:&:num <- copy 0', 2018, '0'],
  ] as const) {
    it(`gets one message in ${year}, at ${marked}`, () => {
      const errors = checked(inMain(body), year).errors();
      assert.deepEqual(
        errors.map(({ code, place }) => [code, place.file.text.slice(place.start, place.end)]),
        [['other-edition', marked]],
      );
      assert.match(errors[0].hint ?? '', /edition/);
    });
  }
});

describe('Mu: a rule that came with a later edition', () => {
  for (const [body, lax, strict, code] of [
    ['n:number <- lesser-than 1, 2', 2015, 2016, 'product-type'],
    ['n:number <- copy 1\nc:character <- copy 1\nb:boolean <- equal n, c', 2016, 2017, 'ingredient-type'],
    ['n:number <- copy 1\nb:boolean <- copy n', 2016, 2017, 'copy-type'],
  ] as const) {
    it(`gives ${code} in ${strict}, and not in ${lax}`, () => {
      const codesIn = (year) =>
        checked(inMain(body), year)
          .errors()
          .map((error) => error.code);
      assert.deepEqual([codesIn(lax), codesIn(strict)], [[], [code]]);
    });
  }
});
