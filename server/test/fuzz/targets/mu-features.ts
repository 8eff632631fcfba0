import { open, PETS } from '../../ide/mu/support';
import { askAbout, askAt } from '../../ide/mu/sweep';
import { assertWellFormed, fixtureTexts, type Target } from '../target';

/** One editor for all inputs, so that each is also an edit of the one before. */
let editor: ReturnType<typeof open> | undefined;

export const target: Target = {
  texts: () => [PETS.replace(/^.*\n/, ''), ...fixtureTexts('.mu', 'test-fixtures/saved', 'scripts/bench/workloads')],
  words: ['after <w> [\n', '<w>\n', '+l\n', 'run [\n', ':offset', ':variant', ':type', '/space:1', '{(list _t): type}'],
  runs: 60,
  run(text) {
    const { service, workspace, file: empty } = (editor ??= open(''));
    workspace.open({ path: empty.path, text });
    const [file] = workspace.openFiles;
    assertWellFormed(service.diagnostics(file));
    askAbout(service, file);
    for (let offset = text.length; offset >= 0; offset -= 1 + (text.length >> 3)) askAt(service, file, offset);
    service.rename(file, text.length >> 1, 'renamed');
  },
};
