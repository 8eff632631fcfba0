import { asShortRun } from '../../host/short-run';
import type { Analysis } from '../../mu/check/analysis';
import type { EditionYear } from '../../mu/program/edition';
import { errorsAgainst } from '../../mu/scenario/launch';
import type { SourceFile } from '../../source/source-file';
import { MuPrograms } from '../../workspace/mu/programs';
import type { Workspace } from '../../workspace/workspace';
import { Refusal } from '../failure';

/** Checks exactly these files, and refuses them if they cannot run. An error in a scenario stops only that scenario. */
export function loadOrRefuse(workspace: Workspace, files: readonly SourceFile[], edition?: EditionYear): Analysis {
  return asShortRun(() => {
    const analysis = new MuPrograms(workspace).load(files, edition);
    const errors = errorsAgainst(analysis);
    if (errors.length > 0) throw new Refusal(errors);
    return analysis;
  });
}
