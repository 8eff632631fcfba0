import assert from 'node:assert/strict';
import { similarNames } from '../../src/source/suggest';

describe('did you mean', () => {
  const names = ['add', 'and', 'x', 'length', 'local-scope', 'greater-than', 'lesser-or-equal'];
  for (const [word, expected] of Object.entries({
    lenght: ['length'],
    dad: ['add'],
    Local_Scope: ['local-scope'],
    'grater-then': ['greater-than'],
    aid: ['add', 'and'],
    'lesser-or': ['lesser-or-equal'],
    lesser: [],
    y: [],
    multiply: [],
  })) {
    it(`offers [${expected}] for ${word}`, () => assert.deepEqual(similarNames(word, names), expected));
  }
});
