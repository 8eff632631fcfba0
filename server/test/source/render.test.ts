import assert from 'node:assert/strict';
import { stripVTControlCharacters } from 'node:util';
import type { Diagnostic } from '../../src/source/diagnostic';
import { coloured } from '../../src/source/palette';
import { renderDiagnostic } from '../../src/source/render';
import { renderProblem } from '../../src/source/render-problem';
import { SourceFile } from '../../src/source/source-file';

function placeOf(text: string, word: string) {
  const start = text.indexOf(word);
  return { file: new SourceFile('pets.mu', text), start, end: start + word.length };
}

const errorAt = (text: string, word: string): Diagnostic => ({
  severity: 'error',
  code: 'oops',
  message: 'wrong',
  place: placeOf(text, word),
});
const linesFor = (text: string, word: string) => renderDiagnostic(errorAt(text, word)).split('\n');

describe('rendering a diagnostic', () => {
  const text = 'def adopt [\n  flag:bool <- new number:type\n]';
  const full = {
    ...errorAt(text, 'flag:bool'),
    label: 'this is a boolean',
    hint: "write 'flag:&:num'",
    related: [{ place: placeOf(text, 'adopt'), message: 'in this recipe' }],
  };

  it('shows where, why, what to do and related places', () => {
    assert.deepEqual(renderDiagnostic(full).split('\n'), [
      'pets.mu:2:3: error[oops]: wrong',
      '    2 |   flag:bool <- new number:type',
      '      |   ^^^^^^^^^ this is a boolean',
      "      = write 'flag:&:num'",
      '  pets.mu:1:5: note: in this recipe',
      '    1 | def adopt [',
      '      |     -----',
    ]);
  });

  it('adds only colour on a terminal', () => {
    const painted = renderDiagnostic(full, { palette: coloured });
    assert.notEqual(painted, renderDiagnostic(full));
    assert.equal(stripVTControlCharacters(painted), renderDiagnostic(full));
  });

  it('counts characters, and underlines cells, after tabs, emoji and wide letters', () => {
    assert.deepEqual(linesFor('\t[😀猫e\u0301] cat', 'cat'), [
      'pets.mu:1:9: error[oops]: wrong',
      '    1 |     [😀猫e\u0301] cat',
      '      |             ^^^',
    ]);
  });

  it('shows only the surroundings of a place in a very long line', () => {
    const [, quoted, underline] = linesFor(`${'😀'.repeat(5000)} cat ${'b'.repeat(5000)}`, 'cat');
    assert.match(quoted, /^ {4}1 \| …😀{39} cat b{59}…$/u);
    assert.equal(underline, `      | ${' '.repeat(80)}^^^`);
  });

  it('underlines the first line of a longer span, and a cell of an empty one', () => {
    assert.equal(linesFor('ab\r\ncd', 'b\r\nc')[2], '      |  ^');
    assert.equal(linesFor('', '')[2], '      | ^');
  });

  it("never lets a user's text control the terminal", () => {
    const rendered = renderDiagnostic({ ...errorAt('\x1b[2J cat', 'cat'), message: 'bad \x1b]0;title\x07' });
    assert.equal(rendered, 'pets.mu:1:6: error[oops]: bad ␛]0;title␇\n    1 | ␛[2J cat\n      |      ^^^');
  });
});

describe("rendering a test's problem", () => {
  it('puts expected beside actual, and marks the rows that differ', () => {
    const comparison = { expected: '.ab.\n.cd.', actual: '.ab.\n.cx.' };
    assert.deepEqual(renderProblem({ message: 'the screen differs', comparison }, {}).split('\n'), [
      'the screen differs',
      '        expected   actual',
      '        .ab.       .ab.',
      '      > .cd.       .cx.',
    ]);
  });

  it('shows both ends of a deep stack', () => {
    const stack = Array.from({ length: 1000 }, (_, i) => ({ name: `f${i}` }));
    const lines = renderProblem({ message: 'too deep', stack }, {}).split('\n');
    assert.deepEqual(
      [lines[1], lines[9], lines[17]].map((line) => line.trim()),
      ['in f0', '... 984 more calls', 'in f999'],
    );
  });
});
