import { existsSync, realpathSync } from 'node:fs';
import { expectShortRun } from '../../host/short-run';
import { writeAtomically } from '../../host/write-atomically';
import { writeElf } from '../../subx/translate/elf';
import { translate } from '../../subx/translate/translate';
import { WrongCall } from '../failure';
import { buildOrRefuse } from './sources';

const EXECUTABLE = 0o777;

/** After an error, `output` is left as it was. */
export function translateFiles(paths: readonly string[], output: string): void {
  expectShortRun();
  if (existsSync(output) && paths.some((path) => realpathSync(path) === realpathSync(output))) {
    throw new WrongCall(`${output}: the output would replace one of the sources`);
  }
  writeAtomically(output, writeElf(buildOrRefuse(paths, translate)), EXECUTABLE);
}
