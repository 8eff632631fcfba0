import assert from 'node:assert/strict';
import { fuzz, targetNames } from './fuzz';

describe('fuzzing', () => {
  for (const name of targetNames) {
    it(`${name} neither throws nor hangs on mutated fixtures`, () => assert.ok(fuzz(name, 1) > 0));
  }
});
