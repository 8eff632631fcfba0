import { resolve } from 'node:path';
import { diskWorkspace } from '../../host/disk-workspace';
import { expectShortRun } from '../../host/short-run';
import { checkProgram } from '../../subx/translate/check-program';
import { SubxPrograms } from '../../workspace/subx/programs';
import { fileAt } from '../mu/file-at';
import type { OutputFormat } from '../output';
import { reportCheck } from '../print-diagnostics';

/** One file is checked with whatever it needs, as in the editor. Several are a whole program. Gives the exit status. */
export function checkFiles(paths: readonly string[], format: OutputFormat): number {
  expectShortRun();
  const workspace = diskWorkspace();
  const files = [...new Set(paths.map((path) => fileAt(workspace, resolve(path))))];
  const programs = new SubxPrograms(workspace);
  const program = files.length === 1 ? programs.of(files[0]) : programs.link(files);
  const named = program.objects.filter(({ syntax }) => files.includes(syntax.file));
  return reportCheck(checkProgram(program, named), format);
}
