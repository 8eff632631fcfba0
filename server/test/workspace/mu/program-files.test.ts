import assert from 'node:assert/strict';
import { programFiles } from '../../../src/workspace/mu/program-files';
import { nameOf } from '../../../src/workspace/paths';
import { fixture, ROOT } from '../../support/fixture';

const FOLDER = `
  //- 010-b.mu
  //- 002-a.mu
  //- 020-compiled.mu
  fn main {
  }
  //- 030-notes.txt
  //- tool.mu
  //- inner/005-c.mu
`;

function setUp(settings = {}) {
  const { workspace, fileNamed, files } = fixture(FOLDER, { settings });
  const programOf = (name: string) => programFiles(workspace, fileNamed(name)).map(({ path }) => nameOf(path));
  return { workspace, files, programOf };
}

describe("a Mu file's program", () => {
  it("is its folder's numbered Mu files in order, if it is numbered", () => {
    assert.deepEqual(setUp().programOf('010-b.mu'), ['002-a.mu', '010-b.mu']);
    assert.deepEqual(setUp().programOf('inner/005-c.mu'), ['005-c.mu']);
  });

  it('is the file alone otherwise', () => assert.deepEqual(setUp().programOf('tool.mu'), ['tool.mu']));

  it('is what the setting lists', () => {
    const { programOf } = setUp({ programs: [['inner/*.mu', 'tool.mu']] });
    assert.deepEqual(programOf('tool.mu'), ['005-c.mu', 'tool.mu']);
  });

  it('follows the disk and unsaved documents', () => {
    const { workspace, files, programOf } = setUp();
    programOf('010-b.mu');
    files.delete(`${ROOT}/002-a.mu`);
    files.set(`${ROOT}/011-new.MU`, '');
    workspace.refresh();
    workspace.open({ path: `${ROOT}/001-unsaved.mu`, text: '' });
    assert.deepEqual(programOf('010-b.mu'), ['001-unsaved.mu', '010-b.mu', '011-new.MU']);
  });

  it('is an untitled document alone', () => {
    const { workspace } = setUp();
    workspace.open({ path: 'untitled:1.mu', text: '', languageId: 'mu' });
    assert.deepEqual(programFiles(workspace, workspace.openFiles[0]), workspace.openFiles);
  });
});
