import type { Analysis } from '../../mu/check/analysis';
import type { EditionYear } from '../../mu/program/edition';
import { errorsAgainst } from '../../mu/scenario/launch';
import type { FileCode } from '../../source/codes';
import { COMPILED_MU_REFUSAL, type Dialect, dialectOf } from '../../source/dialect';
import type { SourceFile } from '../../source/source-file';
import { MuPrograms } from '../../workspace/mu/programs';
import type { Workspace } from '../../workspace/workspace';
import { Refusal } from '../failure';

const CANNOT_RUN: Readonly<Record<Exclude<Dialect, 'mu'>, { code: FileCode; message: string }>> = {
  'compiled-mu': { code: 'compiled-mu', message: COMPILED_MU_REFUSAL },
  foreign: { code: 'not-mu', message: 'this file does not look like Mu' },
};

/** Checks exactly these files, and refuses them if they cannot run. An error in a scenario stops only that scenario. */
export function loadOrRefuse(workspace: Workspace, files: readonly SourceFile[], edition?: EditionYear): Analysis {
  for (const file of files) {
    const dialect = dialectOf(file.text);
    if (dialect === 'mu') continue;
    const { code, message } = CANNOT_RUN[dialect];
    throw new Refusal([{ severity: 'error', code, message, place: { file, start: 0, end: 0 } }]);
  }
  const analysis = new MuPrograms(workspace).load(files, edition);
  const errors = errorsAgainst(analysis);
  if (errors.length > 0) throw new Refusal(errors);
  return analysis;
}
