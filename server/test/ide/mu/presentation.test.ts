import assert from 'node:assert/strict';
import { SymbolKind } from 'vscode-languageserver-types';
import { searchSymbols } from '../../../src/ide/symbol-search';
import { applyEdits, showPlace } from '../../support/fixture';
import { inMain, open, withPets } from './support';

type Opened = ReturnType<typeof open>;

describe('Mu: inlay hints', () => {
  /** The cursor's line, with its hints in braces. */
  function hinted({ service, file, offset }: Opened) {
    const edits = service
      .inlayHints(file, { start: 0, end: file.text.length })
      .map((hint) => ({ place: { file, start: hint.offset, end: hint.offset }, text: `{${hint.label}}` }));
    return applyEdits(file, edits).split('\n')[file.positionAt(offset).line].trim();
  }

  for (const [body, expected] of [
    ['count <- add count, 1$0', 'count{:num} <- add count, 1'],
    ['rex <- adopt [Tom]$0', 'rex{:&:pet} <- adopt {name:}[Tom]'],
    ['feed rex, [Yum], 2$0', 'feed {eater:}rex, {brand:}[Yum], {packets:}2'],
    ['big-eater:&:pet <- copy rex\nfeed big-eater, 2/grams$0', 'feed big-eater, 2/grams'],
    ['*rex <- put *rex, age:offset, 1$0', '*rex <- put *rex, age:offset, 1'],
    ['unknown <- copy 1$0', 'unknown <- copy 1'],
  ]) {
    it(`in ${JSON.stringify(body)}`, () => assert.equal(hinted(inMain(body)), expected));
  }

  it('show in fragments and generic recipes', () => {
    assert.equal(hinted(withPets('after <adopted> [\n  name <- copy 0$0\n]')), 'name{:text} <- copy 0');
    assert.equal(hinted(open('def f x:_t -> y:_t [\n  local-scope\n  y <- copy x$0\n]')), 'y{:_t} <- copy x');
  });

  it('each have a setting', () => {
    const withHints = (inlayHints: object) => hinted(inMain('rex <- adopt [Tom]$0', { settings: { inlayHints } }));
    assert.equal(withHints({ types: false }), 'rex <- adopt {name:}[Tom]');
    assert.equal(withHints({ ingredientNames: false }), 'rex{:&:pet} <- adopt [Tom]');
  });

  it('are only those in view', () => {
    const { service, file, selection } = inMain('count <- copy 1\n$0count <- copy 2$0\ncount <- copy 3');
    assert.deepEqual(service.inlayHints(file, selection), [
      { offset: selection.start + 'count'.length, label: ':num', kind: 'type', insertText: ':num' },
    ]);
  });
});

describe('Mu: semantic tokens', () => {
  it('tell each kind of name', () => {
    const { service, file } = withPets(`
      def f$0 m:meal, x:_t -> n:num [
        local-scope
        rex:&:pet <- adopt [Rex]
        n <- get *rex, age:offset
        +again
        name:text, _ <- maybe-convert m, brand:variant
        name <- trim name
        return n
      ]`);
    const shown = service
      .semanticTokens(file)
      .map(({ span, type, modifiers = [] }) => [file.text.slice(span.start, span.end), type, ...modifiers].join(' '));
    for (const expected of [
      'f function declaration',
      'm parameter declaration',
      'meal enum',
      'rex variable declaration',
      'pet struct',
      'adopt function',
      'n parameter modification',
      'get macro defaultLibrary',
      'age property',
      '+again label declaration',
      'brand enumMember',
      'trim function defaultLibrary',
    ]) {
      assert.ok(shown.includes(expected), `no '${expected}' in ${shown.join(', ')}`);
    }
    assert.deepEqual(
      shown.filter((token) => /^(?:local-scope|return|num) /.test(token)),
      [],
    );
  });
});

describe('Mu: what syntax alone tells', () => {
  it('outlines a file', () => {
    const { service, fileNamed } = withPets('');
    const [pet, meal, , , adopt] = service.symbols(fileNamed('001-pets.mu'));
    assert.deepEqual(
      pet.children?.map(({ name, detail }) => `${name}:${detail}`),
      ['age:num', 'name:text'],
    );
    assert.equal(meal.kind, SymbolKind.Enum);
    assert.deepEqual([showPlace(adopt.place), adopt.detail], ['001-pets.mu:16:5 adopt', 'name:text -> result:&:pet']);
  });

  it('finds symbols across the workspace and the library', () => {
    const { services } = withPets('');
    const first = (query: string) => showPlace(searchSymbols(services, query)[0].definition.place);
    assert.equal(first('left-o'), '001-pets.mu:34:5 left-of');
    assert.match(first('new-channel'), /^library\/075channel\.mu/);
  });

  it('puts lenses on main and on scenarios that are not pending', () => {
    const { service, file } = open('def main [\n]\ndef f [\n]\nscenario a [\n]\npending-scenario b [\n]\nscenario c [');
    assert.deepEqual(
      service.runnables(file).map(({ place, actions }) => `${showPlace(place)} ${actions}`),
      ['main.mu:1:5 main run,debug', 'main.mu:5:10 a run,debug,trace', 'main.mu:9:10 c run,debug,trace'],
    );
  });

  it('folds forms, braces, texts and comments, and leaves closing brackets in view', () => {
    const { service, file } = open('# a\n# b\nscenario s [\n  {\n    loop\n  }\n  run [\n    f\n  ]\n]\n');
    const lineOf = (offset: number) => file.positionAt(offset).line + 1;
    assert.deepEqual(
      service
        .folds(file)
        .map(({ span }) => `${lineOf(span.start)}-${lineOf(span.end)}`)
        .sort(),
      ['1-2', '3-9', '4-5', '7-8'],
    );
  });

  it('grows a selection', () => {
    const { service, file, offset } = open('def f [\n  g x:&:n$0um, 2\n]');
    assert.deepEqual(
      service.selections(file, offset).map(({ start, end }) => file.text.slice(start, end)),
      ['num', '&:num', 'x:&:num', 'g x:&:num, 2', '[\n  g x:&:num, 2\n]', file.text],
    );
  });
});
