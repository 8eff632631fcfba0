import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SourceFile } from '../../../src/source/source-file';
import { applyEdits, showDocumentation } from '../../support/fixture';
import { PASTED_FORMS, runTogether, TYPED_FORMS } from '../../support/forms';
import { open } from './support';

const CLEAN = readFileSync(join(__dirname, '../../../../test-fixtures/saved/greeting.mu'), 'utf8');
const WRONG = CLEAN.replace('append result, place', 'append result, [😀], plcae');

describe('Mu in the editor, as it is saved and pasted', () => {
  const { services, workspace, file: empty } = open('', { name: 'mes cafés/a b.mu' });
  const typed = (text: string): SourceFile => {
    workspace.open({ path: empty.path, text, languageId: 'mu' });
    return workspace.openFiles[0];
  };

  for (const [name, form] of Object.entries(TYPED_FORMS)) {
    it(`means the same with ${name}`, () => {
      const file = typed(form(CLEAN));
      const service = services.of(file);
      assert.deepEqual(services.diagnostics(file), []);
      const hover = service.hover?.(file, file.text.indexOf('new [good'));
      assert.match(showDocumentation(hover?.contents) ?? '', /14 elements/);
      assert.deepEqual(
        service.runnables?.(file).map(({ place }) => file.positionAt(place.start).line + 1),
        [3, 20, 29],
      );
      const wrong = typed(form(WRONG));
      assert.deepEqual(
        services
          .diagnostics(wrong)
          .map(({ place: { start, end } }) => [wrong.positionAt(start).line + 1, wrong.text.slice(start, end)]),
        [[16, 'plcae']],
      );
    });
  }

  for (const [name, { paste, cause }] of Object.entries(PASTED_FORMS)) {
    it(`gets one message and a fix with ${name}`, () => {
      const file = typed(paste(CLEAN));
      const [diagnostic, ...others] = services.diagnostics(file);
      assert.deepEqual(others, []);
      assert.match(diagnostic.message, cause);
      assert.deepEqual(services.diagnostics(typed(applyEdits(file, diagnostic.fixes?.[0].edits ?? []))), []);
    });
  }

  it('gets one message with its lines run together', () =>
    assert.deepEqual(
      services.diagnostics(typed(runTogether(CLEAN))).map(({ code }) => code),
      ['pasted-as-one-line'],
    ));

  it('gets none when it is empty', () => assert.deepEqual(services.diagnostics(typed('')), []));
});
