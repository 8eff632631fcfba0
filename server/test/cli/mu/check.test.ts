import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { useCommand } from '../../support/command';
import { ENCODED_FORMS, PASTED_FORMS, TYPED_FORMS } from '../../support/forms';

const mu = useCommand('mu');
const CALLER = 'def main [\n  greet\n]\n';
const CALLEE = 'def greet [\n]\n';

function check(args: string[], files: Record<string, string | Uint8Array> = {}) {
  const { status, stdout, stderr } = mu(['check', '--json', ...args], { files });
  const rows = stdout.match(/.+/g)?.map((line) => JSON.parse(line)) ?? [];
  const places = rows.map(
    ({ file, line, column, severity }) => `${file.replaceAll('\\', '/')}:${line}:${column} ${severity}`,
  );
  return { status, stderr, rows, places };
}

describe('mu check', () => {
  it('shows an error with its line and its hint', () => {
    const { status, stdout } = mu(['check', 'slip.mu'], { files: { 'slip.mu': `${CALLEE}def main [\n  gret\n]\n` } });
    assert.equal(status, 1);
    assert.match(stdout, /^slip\.mu:4:3: error\[.*4 \| +gret\n.*did you mean 'greet'.*1 error\n$/s);
  });

  it('given one numbered file, finds the rest of its program', () => {
    const files = { 'app/1.mu': `${CALLEE}def other [\n  oops\n]\n`, 'app/2.mu': CALLER };
    assert.deepEqual(check(['app/2.mu'], files).places, ['app/1.mu:4:3 error']);
    assert.deepEqual(check(['app']).places, ['app/1.mu:4:3 error']);
  });

  it('loads several files together, unless they are several programs', () => {
    const files = { 'loose/a.mu': CALLEE, 'loose/b.mu': CALLER, 'loose/c.mu': 'def main [\n]\n' };
    assert.deepEqual(check(['loose/a.mu', 'loose/b.mu'], files), { status: 0, stderr: '', rows: [], places: [] });
    assert.deepEqual(check(['loose/b.mu', 'loose/c.mu']).places, ['loose/b.mu:2:3 error']);
  });

  it('takes an edition', () => {
    const files = { 'old.mu': 'def f p:address:shared:number [\n]\n' };
    assert.equal(check(['old.mu'], files).status, 0);
    assert.equal(check(['--edition', '2017', 'old.mu']).status, 1);
  });

  it('gives one hint for a file that is not Mu, and checks compiled Mu', () => {
    const files = { 'kinds/page.mu': '>Welcome\n`!bold`! words\n', 'kinds/later.mu': 'fn main {\n  var x int\n}\n' };
    assert.deepEqual(
      check(['kinds'], files).places.map((place) => place.replace(/:\d+ /, ' ')),
      ['kinds/later.mu:2 error', 'kinds/page.mu:1 hint'],
    );
  });

  it('is a wrong call with a path that is not there, or a folder with no Mu', () => {
    assert.match(check(['gone.mu']).stderr, /gone\.mu: no such file/);
    const { status, stderr } = check(['notes'], { 'notes/a.txt': '' });
    assert.deepEqual([status, stderr], [2, 'mu: notes: this folder has no Mu files\n']);
  });
});

describe('mu check, on files as they are saved and pasted', () => {
  const clean = readFileSync(join(__dirname, '../../../../test-fixtures/saved/greeting.mu'), 'utf8');
  const forms = Object.entries({ ...TYPED_FORMS, ...ENCODED_FORMS });

  it('finds the same one mistake in each form', () => {
    const wrong = clean.replace('append result, place', 'append result, [é], plcae');
    const files = Object.fromEntries(forms.map(([name, form]) => [`mes cafés/${name}.mu`, form(wrong)]));
    const { rows } = check(['mes cafés'], files);
    assert.deepEqual(
      rows.map(({ line, message }) => `${line} ${message}`),
      forms.map(() => `16 ${rows[0].message}`),
    );
    assert.match(rows[0].message, /plcae/);
  });

  it('counts an emoji as one column', () =>
    assert.deepEqual(check(['wide.mu'], { 'wide.mu': 'def f [\n  local-scope\n  $print [😀], x\n]\n' }).places, [
      'wide.mu:3:15 error',
    ]));

  it('names the cause in each pasted form, and nothing else', () => {
    const pasted = Object.entries(PASTED_FORMS);
    const { rows } = check(
      ['web'],
      Object.fromEntries(pasted.map(([name, { paste }]) => [`web/${name}.mu`, paste(clean)])),
    );
    assert.equal(rows.length, pasted.length);
    for (const [name, { cause }] of pasted)
      assert.match(rows.find(({ file }) => file.endsWith(`${name}.mu`)).message, cause);
  });
});
