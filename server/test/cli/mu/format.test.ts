import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { useCommand } from '../../support/command';
import { ENCODED_FORMS } from '../../support/forms';

const mu = useCommand('mu');
const UNTIDY = 'def main [\n$print   [café]\n]\n';
const TIDY = 'def main [\n  $print [café]\n]\n';
const saved = (path: string) => readFileSync(join(mu.folder, path));

describe('mu format', () => {
  it('with --check names an untidy file and leaves it alone', () => {
    const result = mu(['format', '--check', 'a.mu', 'b.mu'], { files: { 'a.mu': UNTIDY, 'b.mu': TIDY } });
    assert.deepEqual([result.status, result.stdout, String(saved('a.mu'))], [1, 'a.mu\n', UNTIDY]);
  });

  it('saves each file in its own encoding', () => {
    const forms = Object.entries(ENCODED_FORMS);
    const files = Object.fromEntries(forms.map(([name, encode]) => [`forms/${name}.mu`, encode(UNTIDY)]));
    assert.equal(mu(['format', 'forms'], { files }).status, 0);
    for (const [name, encode] of forms) assert.deepEqual(saved(`forms/${name}.mu`), encode(TIDY), name);
  });

  it('leaves alone a file with a syntax error, and one that is not Mu', () => {
    const files = { 'odd/broken.mu': 'def main [\n$print [a\n', 'odd/page.mu': '>Welcome\n   `!bold`! words\n' };
    const { status, stderr } = mu(['format', 'odd'], { files });
    assert.equal(status, 1);
    assert.match(stderr, /broken\.mu:\d+:\d+: error/);
    for (const [path, text] of Object.entries(files)) assert.equal(String(saved(path)), text);
  });
});
