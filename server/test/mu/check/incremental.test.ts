import assert from 'node:assert/strict';
import fc from 'fast-check';
import type { Analysis } from '../../../src/mu/check/analysis';
import { analyze } from '../../../src/mu/check/analyze';
import { parse } from '../../../src/mu/syntax/parse';
import { renderDiagnostic } from '../../../src/source/render';
import { SourceFile } from '../../../src/source/source-file';
import { PETS } from '../../ide/mu/support';
import { checked, sourcesOf } from '../../support/mu-program';

const PROGRAM = `${PETS.replace(/^.*\n/, '')}
after <adopted> [
  full?:bool <- feed result, 3
]
def main [
  local-scope
  rex:&:pet <- adopt [Rex]
  two:pair:num <- merge 1, 2
  n:num <- left-of two
  all:pets <- push *rex, 0
  counter:space/names:new-counter <- new-counter
  bump counter
]
def new-counter -> s:space/names:new-counter [
  local-scope
  count:num <- copy 0
  return default-space/names:new-counter
]
def bump [
  local-scope
  0:space/names:new-counter <- next-ingredient
  count:num/space:1 <- add count:num/space:1, 1
]
scenario feeds [
  local-scope
  rex:&:pet <- adopt [Rex]
  1:bool/raw <- feed rex, [Yum], 10
]
`;

/** Enough other results that the checker keeps the older ones apart from the recent. */
const BALLAST = Array.from({ length: 150 }, (_, index) => `def ballast${index} [\n]\n`).join('');

const WORDS = [...new Set(PROGRAM.split(/[\s:,]+/))];

/** Each changes a text at a place picked by `at`. */
const edit = fc.tuple(fc.nat(), fc.nat(), fc.nat(3)).map(([at, other, kind]) => (text: string) => {
  const lines = text.split('\n');
  const [line, second] = [at % lines.length, other % lines.length];
  if (kind === 0) return lines.toSpliced(line, 1).join('\n');
  if (kind === 1) return lines.toSpliced(line, 0, lines[second]).join('\n');
  const words = [...text.matchAll(/[^\s:,]+/g)];
  const { index, 0: old } = words[at % words.length];
  return text.slice(0, index) + (kind === 2 ? WORDS[other % WORDS.length] : `${old}x`) + text.slice(index + old.length);
});

/** All that the editor reads of an analysis. */
function summary(analysis: Analysis) {
  const names = analysis.sources.files[0].items.flatMap(({ offset, form }) =>
    analysis.symbols.occurrencesIn(form).map(({ site, symbol, role }) => [offset + site.start, symbol, role]),
  );
  return { problems: analysis.diagnostics().map((each) => renderDiagnostic(each)), names };
}

describe('Mu: checking after an edit', () => {
  it('gives what a fresh check gives', () =>
    fc.assert(
      fc.property(fc.array(fc.tuple(edit, fc.boolean()), { minLength: 1, maxLength: 6 }), (edits) => {
        const ballast = edits.length % 2 === 0 ? BALLAST : '';
        let [text, analysis] = [PROGRAM, checked(PROGRAM + ballast)];
        summary(analysis);
        for (const [change, startsOver] of edits) {
          text = change(startsOver ? PROGRAM : text);
          const files = [parse(new SourceFile('main.mu', text + ballast), analysis.sources.files[0])];
          analysis = analyze({ ...sourcesOf(''), files }, analysis);
          assert.deepEqual(summary(analysis), summary(checked(text + ballast)));
        }
      }),
      { seed: 17, numRuns: 60 },
    ));

  it('keeps the recipes that the edit did not touch', () => {
    const before = checked(PROGRAM);
    const files = [
      parse(new SourceFile('main.mu', PROGRAM.replace('grams, 9', 'grams, 8\n\n')), before.sources.files[0]),
    ];
    const main = before.program.recipeNamed('main');
    assert.equal(analyze({ ...before.sources, files }, before).program.recipeNamed('main'), main);
  });
});
