import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { findDamage, type Notation } from '../../src/source/damage';
import { SourceFile } from '../../src/source/source-file';
import { applyEdits } from '../support/fixture';
import { PASTED_FORMS, runTogether, TYPED_FORMS } from '../support/forms';

const CLEAN: Record<Notation, string> = {
  mu: readFileSync('test-fixtures/saved/greeting.mu', 'utf8'),
  subx: readFileSync('test-fixtures/saved/greeting.subx', 'utf8'),
  'compiled-mu': readFileSync('test-fixtures/compiled-mu/shapes/main.mu', 'utf8'),
};

function inspect(text: string, notation: Notation = 'mu') {
  const file = new SourceFile('a', text);
  const damage = findDamage(file, notation);
  return { ...damage, fixed: damage?.fixes && applyEdits(file, damage.fixes[0].edits) };
}

describe('damage', () => {
  for (const [notation, clean] of Object.entries(CLEAN) as [Notation, string][]) {
    describe(`in ${notation}`, () => {
      it('finds none in a file that was only saved another way', () => {
        for (const save of Object.values(TYPED_FORMS)) assert.equal(inspect(save(clean), notation).code, undefined);
      });

      for (const [name, { paste, cause }] of Object.entries(PASTED_FORMS)) {
        it(`names and undoes ${name}, with either line ending`, () => {
          for (const save of [(text: string) => text, TYPED_FORMS.CRLF]) {
            const { message, fixed } = inspect(save(paste(clean)), notation);
            assert.match(message ?? '', cause);
            assert.equal(fixed, save(clean));
          }
        });
      }

      it('names lines that ran together, whether or not a comment swallowed them', () => {
        for (const text of [clean, clean.replace(/^#.*\n+/, '')]) {
          const { code, fixes } = inspect(runTogether(text), notation);
          assert.deepEqual([code, fixes], ['pasted-as-one-line', undefined]);
        }
      });
    });
  }

  const plainCalls = `  ${'move-cursor-down-on-display\n  '.repeat(12)}close-console\n`;
  for (const [notation, text] of [
    ['mu', `# ${'A long introduction. '.repeat(30)}\ndef main [\n${plainCalls}]\n`],
    ['mu', `def main [\n${plainCalls}]\n`],
    ['compiled-mu', `fn main {\n${plainCalls}}\n`],
    ['compiled-mu', '# output\nsig put x: int\nsig flush\n'],
    ['subx', '== data\nSizes:\n  1/imm32\n  2/imm32\n'],
  ] as const) {
    it(`names joined lines that hold no assignment: ${JSON.stringify(text.slice(0, 16))}`, () => {
      assert.equal(inspect(runTogether(text), notation).code, 'pasted-as-one-line');
    });
  }

  const meant: Record<string, [string, Notation?]> = {
    'odd characters in comments and texts': ['def f [\n  # a\u00a0← b\n  $print [1\u00a0km ← x\n  ¦ y]\n]\n'],
    'odd characters in a screen picture': ['scenario s [\n  screen-should-contain [\n    .←\u00a0¦.\n  ]\n]\n'],
    'an arrow as a note': ['def f [\n  press 8592/←\n]\n'],
    'consecutive locations': [
      'scenario s [\n  1:num <- copy 0\n  2:num <- copy 0\n  memory-should-contain [\n    1 <- 0\n    2 <- 0\n  ]\n]\n',
    ],
    'a numbered list in a text': ['def f [\n  $print [steps:\n1. mix\n2. bake\n]\n]\n'],
    'a short recipe on one line': ['def f [ x:num <- copy 1 ]'],
    'a comment alone': ['# a recipe starts as in def main [ ]'],
    'consecutive opcodes and bytes': ['== code\n50/push-eax\n51/push-ecx\n52\n53\n== data\n01 02\n02 03\n', 'subx'],
    'opcodes with bare arguments': ['== code\n30 00/mod 0/rm32 1/r32\n31 00/mod 0/rm32 1/r32\n', 'subx'],
    'odd characters in a string': ['== code\n(f "a\\"\u00a0←")  # ←\n', 'subx'],
  };
  for (const [name, [text, notation]] of Object.entries(meant)) {
    it(`leaves alone ${name}`, () => assert.equal(inspect(text, notation).message, undefined));
  }

  it('keeps what a text means while it repairs the code around it', () => {
    const { fixed } = inspect('def f [\n\u00a0\u00a0x:text ← new [1\u00a0km ← here]\n]\n');
    assert.equal(fixed, 'def f [\n  x:text <- new [1\u00a0km ← here]\n]\n');
  });

  it('repairs a numbered piece pasted into a clean file', () => {
    const { place, fixed } = inspect('def f [\n41   local-scope\n42   1:num <- copy 2\n]\n');
    assert.deepEqual([place?.start, fixed], [8, 'def f [\n  local-scope\n  1:num <- copy 2\n]\n']);
  });

  it('removes numbers that touch the code', () => {
    assert.equal(inspect('9def f [\n10  local-scope\n11]\n').fixed, 'def f [\n  local-scope\n]\n');
  });

  it('removes invisible characters', () => {
    assert.equal(inspect('def f [\n  local-\u200bscope\n]\n').fixed, 'def f [\n  local-scope\n]\n');
    assert.equal(inspect('def f [\n  local-scope\n]\0').fixed, 'def f [\n  local-scope\n]');
  });

  it('only warns of an arrow in SubX, which ignores it', () => {
    assert.equal(inspect('== code\n89/← %ebx 0/r32\n', 'subx').severity, 'warning');
  });

  it('says that compiled Mu does not run', () => {
    assert.match(inspect(CLEAN['compiled-mu']).message ?? '', /running compiled Mu is not supported/);
  });
});
