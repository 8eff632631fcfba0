import { checkFile } from '../../../src/compiled-mu/check';
import { Unit } from '../../../src/compiled-mu/unit';
import { SourceFile } from '../../../src/source/source-file';
import { assertWellFormed, fixtureTexts, type Target } from '../target';

export const target: Target = {
  texts: () => fixtureTexts('.mu', 'test-fixtures/compiled-mu'),
  words: ['fn ', 'sig ', 'type ', 'var ', '{\n', '}\n', '(addr ', '/eax'],
  run(text) {
    assertWellFormed(checkFile({ units: [new Unit(new SourceFile('main.mu', text))], hasLibrary: true }));
  },
};
