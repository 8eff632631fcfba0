import assert from 'node:assert/strict';
import { writeElf } from '../../../src/subx/translate/elf';
import { translate } from '../../../src/subx/translate/translate';
import { open } from '../../ide/subx/support';
import { assertWellFormed, fixtureTexts, type Target } from '../target';

export const target: Target = {
  texts: () => fixtureTexts('.subx', 'examples/subx', 'test-fixtures', 'scripts/bench/workloads'),
  words: [
    '== ',
    '{\n',
    '}\n',
    '*(',
    '<<',
    '%xmm1',
    '"',
    '\\',
    ':',
    '/disp8',
    '/imm16',
    '4/rm32',
    '0x7c00',
    '0xffffffff',
  ],
  run(text) {
    const { service, workspace, file: empty } = open('');
    workspace.open({ path: empty.path, text });
    const [file] = workspace.openFiles;
    const { image, diagnostics } = translate([file]);
    assert.equal(image === undefined, diagnostics.length > 0);
    if (image) writeElf(image);
    assertWellFormed([...diagnostics, ...service.diagnostics(file)]);

    const whole = { start: 0, end: text.length };
    for (const feature of [service.folds, service.runnables, service.semanticTokens]) feature(file);
    for (const feature of [service.inlayHints, service.refactorings]) feature(file, whole);
    const { hover, completions, signatureHelp, definition, references, prepareRename, selections } = service;
    for (let offset = text.length; offset >= 0; offset -= 1 + (text.length >> 4)) {
      for (const feature of [hover, completions, signatureHelp, definition, references, prepareRename, selections]) {
        feature(file, offset);
      }
    }
  },
};
