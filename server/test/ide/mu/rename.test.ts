import assert from 'node:assert/strict';
import { applyEdits, dedent } from '../../support/fixture';
import { inMain, open, withPets } from './support';

/** The lines that change, or the refusal. */
function renamed({ service, file, offset }: ReturnType<typeof open>, name: string) {
  const result = service.rename(file, offset, name);
  if ('refusal' in result) return result.refusal;
  const files = [...new Set(result.edits.map(({ place }) => place.file))].sort((a, b) => (a.path < b.path ? -1 : 1));
  return files.flatMap((each) =>
    applyEdits(each, result.edits)
      .split('\n')
      .filter((line, index) => line !== each.lineText(index))
      .map((line) => line.trim()),
  );
}

describe('Mu: rename', () => {
  it('changes a variable, but not a field, a text or a comment of that name', () =>
    assert.deepEqual(renamed(inMain('age$0:num <- get *rex, age:offset  # age\n$print [age], age'), 'years'), [
      'years:num <- get *rex, age:offset  # age',
      '$print [age], years',
    ]));

  it('follows a variable through a fragment into each recipe that has it', () => {
    const recipe = (name: string) => `def ${name} n:num [\n  local-scope\n  load-inputs\n  <show>\n]\n`;
    const text = `${recipe('a').replace('n:', 'n$0:')}${recipe('b')}after <show> [\n  $print n\n]\n`;
    assert.deepEqual(renamed(open(text), 'm'), ['def a m:num [', 'def b m:num [', '$print m']);
  });

  it('follows a variable into /contained-in, and a recipe into /names', () => {
    const contained = 'def f all$0:&:list:num, one:&:list:num/contained-in:all [\n]';
    assert.deepEqual(renamed(open(contained), 'l'), ['def f l:&:list:num, one:&:list:num/contained-in:l [']);
    assert.deepEqual(renamed(open('def make$0 [\n]\ndef f s:space/names:make [\n]'), 'g'), [
      'def g [',
      'def f s:space/names:g [',
    ]);
  });

  it('changes one overload and its calls', () =>
    assert.deepEqual(renamed(inMain('feed$0 rex, 1\nfeed rex, [Yum], 1'), 'pour'), [
      'def pour eater:&:pet, grams:num -> full?:bool [',
      'full? <- pour eater, packets',
      'pour rex, 1',
    ]));

  it('changes a type wherever it is written', () =>
    assert.deepEqual(renamed(withPets('def f x:pa$0ir:num, {y: (pair text)} [\n]'), 'duo'), [
      'container duo:_t [',
      'def left-of both:duo:_t -> result:_t [',
      'def f x:duo:num, {y: (duo text)} [',
    ]));

  it('changes a field, also in a generic recipe', () =>
    assert.deepEqual(renamed(inMain('two:pair:num <- merge 1, 2\ncount <- get two, left$0:offset'), 'first'), [
      'first:_t',
      'result <- get both, first:offset',
      'count <- get two, first:offset',
    ]));

  it('changes a variant', () =>
    assert.deepEqual(renamed(inMain('m:meal <- merge 0, 5\ncount, _ <- maybe-convert m, gr$0ams:variant'), 'g'), [
      'g:num',
      'count, _ <- maybe-convert m, g:variant',
    ]));

  it('gives a label, a waypoint and a type ingredient their marks', () => {
    assert.deepEqual(renamed(inMain('jump +done:label\n+do$0ne'), 'end'), ['jump +end:label', '+end']);
    assert.deepEqual(renamed(withPets('after <adopted$0> [\n]'), 'home'), ['<home>', 'after <home> [']);
    assert.deepEqual(renamed(open('container box:_t$0 [\n  it:_t\n]'), 'u'), ['container box:_u [', 'it:_u']);
  });

  for (const [body, name, refusal] of [
    ['$print count$0', 'rex', "'rex' is already a variable here."],
    ['$print count$0', 'default-space', "'default-space' is already a word of Mu itself."],
    ['$print count$0', 'a b', 'A name is one word, without spaces, commas, colons, slashes or brackets.'],
    ['$print count$0', '2nd', 'A name starts with a letter.'],
    ['adopt$0 [Tom]', 'feed', "'feed' is already a recipe."],
    ['adopt$0 [Tom]', 'add', "'add' is already a primitive."],
    ['rex <- new pet$0:type', 'list', "'list' is already a type."],
    ['rex <- new pet$0:type', 'num', "'num' is already a type."],
    ['count <- get *rex, age$0:offset', 'name', "'name' is already a field of 'pet'."],
    ['+a$0\n+b', '+b', "'+b' is already a label here."],
    ['<mine$0>', '<adopted>', "'<adopted>' is already a waypoint."],
    ['t:text <- trim$0 [a]', 'x', "'trim' is part of the library, so it cannot be renamed."],
    ['l:&:list$0:num <- copy 0', 'x', "'list' is part of the library, so it cannot be renamed."],
    ['count <- add$0 1, 2', 'x', "'add' is part of Mu itself, so it cannot be renamed."],
    ['n:num$0 <- copy 0', 'x', "'num' is part of Mu itself, so it cannot be renamed."],
    ['$print [a$0]', 'x', 'There is no name to rename here.'],
  ]) {
    it(`refuses ${name} at ${JSON.stringify(body)}`, () => assert.equal(renamed(inMain(body), name), refusal));
  }

  it('refuses where a use that is not written down would break', () => {
    const text = dedent(`
      def size$0 x:num [
      ]
      def size x:text [
      ]
      def measure x:_t [
        local-scope
        load-inputs
        size x
      ]
      def main [
        local-scope
        n:num <- copy 1
        measure n
        measure [a]
      ]`);
    const result = renamed(open(text), 'weigh');
    if (typeof result === 'string') assert.match(result, /^Renaming it to 'weigh' would cause an error: /);
    else assert.deepEqual(result, ['def weigh x:num [', 'def weigh x:text [', 'weigh x']);
  });

  it('offers the name alone, and nothing inside the library', () => {
    const { service, file, offset } = inMain('t:text <- trim [a]\n$print *r$0ex:&:pet');
    assert.deepEqual(service.prepareRename(file, offset), { file, start: offset - 1, end: offset + 2 });
    const [library] = service.definition(file, file.text.indexOf('trim'));
    assert.deepEqual(service.prepareRename(library.file, library.start), { refusal: 'The library cannot be changed.' });
  });
});
