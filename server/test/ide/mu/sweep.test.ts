import assert from 'node:assert/strict';
import { createMuService } from '../../../src/ide/mu/service';
import type { LanguageService } from '../../../src/ide/language-service';
import { nameOf } from '../../../src/workspace/paths';
import { ownPrograms } from './own-programs';
import { askAbout, askAt, namesIn } from './sweep';

describe('Mu: the library and the examples', () => {
  const { workspace, files } = ownPrograms();
  const service = createMuService(workspace) as Required<LanguageService>;

  for (const file of files.filter(({ path }) => nameOf(path) !== 'mistake.mu')) {
    it(`${file.path.split(/[\\/]/).slice(-2).join('/')} is clean, and each of its names is explained`, () => {
      assert.deepEqual(
        service.diagnostics(file).map(({ message }) => message),
        [],
      );
      askAbout(service, file);
      const names = namesIn(file);
      const unexplained = names.filter(({ start }) => !service.hover(file, start));
      assert.deepEqual(
        unexplained.map(({ start, end }) => `${file.positionAt(start).line + 1}: ${file.text.slice(start, end)}`),
        [],
      );
      for (const { end } of names.filter((_, index) => index % 40 === 0)) askAt(service, file, end);
    });
  }
});
