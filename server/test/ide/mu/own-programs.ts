import { join } from 'node:path';
import { diskWorkspace } from '../../../src/host/disk-workspace';
import { libraryFolder } from '../../../src/host/installation';
import { dialectOf } from '../../../src/source/dialect';
import { hasMuExtension } from '../../../src/workspace/mu/program-files';
import { filesUnder } from '../../../src/workspace/search';

/** Every Mu file of the library and the examples. */
export function ownPrograms() {
  const workspace = diskWorkspace();
  const files = [libraryFolder, join(__dirname, '../../../../examples')]
    .flatMap((folder) => filesUnder(workspace, folder))
    .filter(hasMuExtension)
    .flatMap((path) => workspace.file(path) ?? [])
    .filter(({ text }) => dialectOf(text) === 'mu');
  return { workspace, files };
}
