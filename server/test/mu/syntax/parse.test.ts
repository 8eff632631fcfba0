import assert from 'node:assert/strict';
import { parse } from '../../../src/mu/syntax/parse';
import type { Reagent, Term } from '../../../src/mu/syntax/tree';
import { blockOf, docComment, instructionsOf, statementsOf } from '../../../src/mu/syntax/walk';
import { SourceFile } from '../../../src/source/source-file';

const treeOf = (text: string) => parse(new SourceFile('main.mu', text));
const formOf = (text: string) => treeOf(text).items[0].form;
const bodyOf = (text: string) => blockOf(formOf(text)) ?? assert.fail('no body');

function showTerm(term: Term | undefined): string {
  if (!term) return '-';
  return term.kind === 'atom' ? term.text : `(${term.items.map(showTerm).join(' ')})`;
}

function showReagent(reagent: Reagent) {
  if (reagent.kind === 'text') return JSON.stringify(reagent.value);
  const properties = reagent.properties.map(({ key, value }) => ` ${key.text}=${showTerm(value)}`);
  return `${'*'.repeat(reagent.stars)}${reagent.name.text} ${showTerm(reagent.type)}${properties.join('')}`;
}

const ingredientsOf = (text: string) => instructionsOf(bodyOf(text)).at(-1)?.ingredients.map(showReagent);

/** Each error as `line:column text: message`. */
function errorsOf(text: string) {
  const { file, items } = treeOf(text);
  return items.flatMap(({ offset, form }) =>
    form.errors.map(({ start, end, message }) => {
      const { line, character } = file.positionAt(offset + start);
      return `${line + 1}:${character + 1} ${form.source.slice(start, end)}: ${message}`;
    }),
  );
}

describe('parsing Mu', () => {
  it('reads plain and dilated reagents', () => {
    assert.deepEqual(ingredientsOf('def f [\n g **p:&:&:num/raw/a:b:c, {t: (table (& num) num), k: v} 2.5\n]'), [
      '**p (& & num) raw=- a=(b c)',
      't (table (& num) num) k=v',
      '2.5 -',
    ]);
  });

  it('tells labels from instructions', () => {
    const statements = statementsOf(bodyOf('def f [\n {  # why\n +a\n <b>\n $c\n }\n]'));
    assert.deepEqual(
      statements.map(({ kind }) => kind),
      ['label', 'label', 'label', 'instruction', 'label'],
    );
  });

  it('nests text literals, and skips brackets in the comments of code', () => {
    assert.deepEqual(ingredientsOf('def f [\n g [a [b] # c], [\n # ]\n]\n]'), ['"a [b] # c"', '"\\n # ]\\n"']);
  });

  it('takes one backslash for each time that upstream reads a literal', () => {
    assert.deepEqual(ingredientsOf(String.raw`def f [${'\n'} g [\[ \\]${'\n'}]${'\n'}]`), ['"[ \\\\]\\n"']);
    assert.deepEqual(ingredientsOf('scenario s [\n g [\\\\[]\n]'), ['"["']);
    assert.deepEqual(ingredientsOf('scenario s [\n run [\n g [\\\\\\[]\n ]\n]'), ['"["']);
  });

  it('reads every line ending alike, inside text too', () => {
    for (const ending of ['\n', '\r\n', '\r']) {
      const text = '\uFEFFdef f [ # c\n\tg [a\nb]\t\n]\n'.replaceAll('\n', ending);
      assert.deepEqual([errorsOf(text), ingredientsOf(text)], [[], ['"a\\nb"']]);
    }
  });

  it('takes the comment directly above a form as its documentation', () => {
    assert.equal(docComment(formOf('# heading\n\n# Adds.\n# Twice.\ndef f [\n]\n')), 'Adds.\nTwice.');
  });

  const mistakes: [string, string][] = [
    ['def f[\n g\n]\n', "1:5 f[: insert a space before '[' in 'f['"],
    ['def f\n g\n]\n', "1:5 f: f: recipe body must begin with '['"],
    ['def f x:num <- y:num [\n]\n', "1:13 <-: recipe f should say '->' and not '<-'"],
    ['def f [\n g\n', "1:7 [: unbalanced '['"],
    ['def f [\n g [abc\n h\n]\n', "2:4 [: unbalanced '['"],
    ['def f [\n g [abc]]\n h\n]\n', "2:9 ]: unbalanced ']'"],
    ['def f [ g ]\n', "1:11 ]: unbalanced ']'"],
    ['def f [\n x <-\n h\n]\n', "2:4 <-: instruction prematurely ended with '<-'"],
    ['def f [\n g {x: (a b}\n]\n', "2:8 (: unbalanced '('"],
    ['def f [\n g *\n]\n', "2:4 *: illegal name '*'"],
    ['scenario s [\n run [\n g\n]\n', "1:12 [: unbalanced '['"],
    ['deff f [\n g\n]\n', '1:1 deff: unknown top-level command: deff'],
    ['type t =\n', "1:8 =: incomplete 'type' statement 'type t ='"],
    ['def [\n]\n', "1:1 def: 'def' needs a name"],
  ];
  for (const [text, error] of mistakes) {
    it(`reports ${JSON.stringify(text)} once, and reads the next form`, () => {
      const whole = `${text}\n# Next.\ndef next [\n]\n`;
      assert.deepEqual(errorsOf(whole), [error]);
      const { form } = treeOf(whole).items[1];
      assert.deepEqual([form.name.text, docComment(form)], ['next', 'Next.']);
    });
  }

  it('refuses a type that is nested without end', () => {
    const [error, ...others] = errorsOf(`def f [\n g {x: ${'('.repeat(100_000)}\n]\n`);
    assert.match(error, /this type is nested more than 100 deep$/);
    assert.deepEqual(others, []);
  });

  it('keeps the forms that an edit did not touch, each in one place', () => {
    const [a, b] = ['def a [\n]\n', 'def b [\n]\n'];
    const before = treeOf(a + b);
    const after = parse(new SourceFile('main.mu', a + a + b), before);
    const forms = after.items.map(({ form }) => form);
    assert.equal(forms[0], before.items[0].form);
    assert.notEqual(forms[1], forms[0]);
    assert.equal(forms[2], before.items[1].form);
  });
});
