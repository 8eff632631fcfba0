import assert from 'node:assert/strict';
import fc from 'fast-check';
import { format } from '../../../src/ide/mu/format';
import { parse } from '../../../src/mu/syntax/parse';
import { SourceFile } from '../../../src/source/source-file';
import { applyEdits, dedent } from '../../support/fixture';
import { ownPrograms } from './own-programs';

function formatted(text: string) {
  const file = new SourceFile('main.mu', text);
  return applyEdits(file, format(parse(file)));
}

function assertFormats(before: string, after: string) {
  assert.equal(formatted(dedent(before)), dedent(after));
  assert.equal(formatted(dedent(after)), dedent(after));
}

/** The tree without its positions and spacing. A `run` block's text is spacing around its statements. */
function meaning(text: string) {
  const forms = parse(new SourceFile('main.mu', text)).items.map(({ form }) => form);
  return JSON.stringify(
    forms.filter(({ keyword }) => keyword.text !== ''),
    function (key, value) {
      return ['start', 'end', 'source', 'comments'].includes(key) || (key === 'value' && this.body) ? undefined : value;
    },
  );
}

describe('formatting Mu', () => {
  it('indents bodies, braces, run blocks and their comments', () =>
    assertFormats(
      `
        # a box
        container   box [
      size:num
            # last
          ]
      scenario s [
      run [
      {
      # inside
      loop
      # at the end
      }
      ]
      ]
      `,
      `
      # a box
      container box [
        size:num
        # last
      ]
      scenario s [
        run [
          {
            # inside
            loop
            # at the end
          }
        ]
      ]
      `,
    ));

  it('tidies spaces, commas, blank lines and the end of the file', () =>
    assertFormats(
      '\n\ntype  id  =  num\ndef f   a:num ,b:num\t->  c:num [ # why  \n\n\n\n\tc   <-  add a,b,  \n]\n\n\n',
      'type id = num\ndef f a:num, b:num -> c:num [  # why\n\n  c <- add a, b\n]\n',
    ));

  it('never touches a text or a picture', () =>
    assertFormats(
      'scenario s [\nx:text <- new [a ,  b \n\n\n   c]\nscreen-should-contain [\n.a  .  \n\t\t.  b.\n      ]\n]',
      'scenario s [\n  x:text <- new [a ,  b \n\n\n   c]\n  screen-should-contain [\n.a  .  \n\t\t.  b.\n      ]\n]\n',
    ));

  it('keeps lined-up comments and code that is turned off', () => {
    const text = 'def f [\n  a:num <- copy 1    # one\n                     # and more\n#?   a <- copy 2\n]\n';
    assertFormats(text, text);
  });

  it('keeps line endings and a byte-order mark', () =>
    assertFormats('\uFEFFdef f [\r\nreturn\r\n]', '\uFEFFdef f [\r\n  return\r\n]\r\n'));

  it('leaves a file with a syntax error alone', () => {
    const text = 'def f [\n$print [a   b\n]\ndef   g [\n]\n';
    assert.equal(formatted(text), text);
  });

  it('keeps the meaning of our own programs, however they are spaced, and settles at once', () => {
    const texts = ownPrograms().files.map(({ text }) => text);
    const margins = fc.array(fc.constantFrom('', ' ', '\t', '     ', ' , '), { minLength: 1 });
    fc.assert(
      fc.property(fc.constantFrom(...texts), margins, (text, margins) => {
        let count = 0;
        const untidy = text.replace(/^ +|(?<=,) /gm, () => ` ${margins[count++ % margins.length]}`);
        const once = formatted(untidy);
        assert.equal(meaning(once), meaning(untidy));
        assert.equal(formatted(once), once);
      }),
      { seed: 3, numRuns: 60 },
    );
  });
});
