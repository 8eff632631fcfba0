import { Workspace } from '../workspace/workspace';
import { disk } from './disk';
import { libraryFolder } from './installation';

/** A workspace over the real disk and the bundled library, with nothing open and default settings. */
export function diskWorkspace(): Workspace {
  return new Workspace(disk, libraryFolder);
}
