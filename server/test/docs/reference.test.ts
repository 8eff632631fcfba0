import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { generatedPages } from '../../../scripts/docs/pages';

describe('the reference pages', () => {
  it('are what `npm run docs` writes', async () => {
    const stale = (await generatedPages())
      .filter(({ path, text }) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n') !== text)
      .map(({ path }) => basename(path));
    assert.deepEqual(stale, [], `run 'npm run docs' to update ${stale.join(', ')}`);
  });
});
