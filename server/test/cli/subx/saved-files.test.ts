import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { open } from '../../ide/subx/support';
import { useCommand } from '../../support/command';
import { applyEdits } from '../../support/fixture';
import { ENCODED_FORMS, PASTED_FORMS, runTogether, TYPED_FORMS } from '../../support/forms';

const CLEAN = readFileSync('test-fixtures/saved/greeting.subx', 'utf8');
const GREETED = { status: 21, stdout: 'good  morning, café\n', stderr: '' };

function inEditor(text: string) {
  const { service, workspace, file } = open('');
  workspace.open({ path: file.path, text });
  const [edited] = workspace.openFiles;
  return { file: edited, diagnostics: service.diagnostics(edited), symbols: service.symbols(edited) };
}

describe('SubX as it is saved and pasted', () => {
  const subx = useCommand('subx');
  const run = (content: string | Uint8Array) => subx(['run', 'é a.subx'], { files: { 'é a.subx': content } });

  for (const [name, save] of Object.entries({ ...TYPED_FORMS, ...ENCODED_FORMS })) {
    it(`runs the same with ${name}`, () => assert.deepEqual(run(save(CLEAN)), GREETED));
  }

  for (const [name, type] of Object.entries(TYPED_FORMS)) {
    it(`opens the same with ${name}`, () => {
      const { diagnostics, symbols } = inEditor(type(CLEAN));
      assert.deepEqual([diagnostics, symbols.map(({ name }) => name)], [[], ['Entry', 'say', 'test-says-nothing']]);
    });
  }

  for (const [name, { paste, cause }] of Object.entries(PASTED_FORMS)) {
    it(`gets one message and a fix for ${name}`, () => {
      const { file, diagnostics } = inEditor(paste(CLEAN));
      assert.equal(diagnostics.length, 1);
      assert.match(diagnostics[0].message, cause);
      assert.equal(applyEdits(file, diagnostics[0].fixes[0].edits), CLEAN);
    });
  }

  it('does not run when its lines have run together, and says why', () => {
    const { status, stderr } = run(runTogether(CLEAN));
    assert.deepEqual([status, stderr.match(/error\[.*?\]/g)], [1, ['error[pasted-as-one-line]']]);
  });

  it('counts an emoji as one column', () => {
    const { stdout } = subx(['check', '--json', 'a.subx'], { files: { 'a.subx': '== code\nsay:\n(say "😀" Gone)\n' } });
    assert.equal(JSON.parse(stdout).column, 10);
  });
});
