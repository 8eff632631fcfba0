import { findDamage } from '../../../src/source/damage';
import { decode } from '../../../src/source/decode';
import { SourceFile } from '../../../src/source/source-file';
import { ENCODED_FORMS, PASTED_FORMS, runTogether } from '../../support/forms';
import { assertWellFormed, fixtureTexts, type Target } from '../target';

const forms = [...Object.values(ENCODED_FORMS), ...Object.values(PASTED_FORMS).map(({ paste }) => paste), runTogether];

export const target: Target = {
  binaries: () => [
    ...fixtureTexts('', 'test-fixtures/saved').flatMap((text) => forms.map((form) => Buffer.from(form(text)))),
    ...fixtureTexts('.mu', 'test-fixtures/not-mu').map((text) => Buffer.from(text)),
  ],
  words: [...'[]{"\\# \n1`', ' <- ', 'def f [', '\xc2\xa0', '\xc2\xa6', '\xe2\x86\x90'],
  run(bytes) {
    const file = new SourceFile('a', decode(bytes));
    assertWellFormed((['mu', 'subx'] as const).flatMap((notation) => findDamage(file, notation) ?? []));
  },
};
