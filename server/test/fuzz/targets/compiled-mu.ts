import { open } from '../../ide/compiled-mu/support';
import { assertWellFormed, fixtureTexts, type Target } from '../target';

export const target: Target = {
  texts: () => fixtureTexts('.mu', 'test-fixtures/compiled-mu'),
  words: ['fn ', 'sig ', 'type ', 'var ', '{\n', '}\n', '(addr ', '/eax'],
  run(text) {
    const { service, workspace, file: empty } = open('');
    workspace.open({ path: empty.path, text });
    const [file] = workspace.openFiles;
    assertWellFormed(service.diagnostics(file));
    service.symbols(file);
    service.folds(file);
    const { hover, completions, signatureHelp, definition, typeDefinition, references, selections } = service;
    for (let offset = text.length; offset >= 0; offset -= 1 + (text.length >> 3)) {
      for (const feature of [hover, completions, signatureHelp, definition, typeDefinition, references, selections]) {
        feature(file, offset);
      }
    }
  },
};
