import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { diskWorkspace } from '../../host/disk-workspace';
import { expectShortRun } from '../../host/short-run';
import { Services } from '../../ide/services';
import type { EditionYear } from '../../mu/program/edition';
import type { Diagnostic } from '../../source/diagnostic';
import { printable } from '../../source/excerpt';
import type { SourceFile } from '../../source/source-file';
import { hasMuExtension, numberedFiles } from '../../workspace/mu/program-files';
import { MuPrograms } from '../../workspace/mu/programs';
import { defaultSettings } from '../../workspace/settings';
import type { Workspace } from '../../workspace/workspace';
import { WrongCall } from '../failure';
import { formatOf } from '../output';
import { reportCheck } from '../print-diagnostics';
import { fileAt } from './file-at';

interface Options {
  readonly json?: boolean;
  readonly edition?: EditionYear;
}

/**
 * `mu check`. One path is checked as the editor would, with the rest of its program. Several are one program, as when
 * they are run, unless more than one of them defines `main`: so `mu check *.mu` suits a folder of programs too.
 */
export function checkCommand(paths: readonly string[], options: Options): number {
  expectShortRun();
  const workspace = diskWorkspace();
  workspace.configure({ folders: [], settings: { ...defaultSettings, edition: options.edition } });
  const [services, programs] = [new Services(workspace), new MuPrograms(workspace)];
  const isMu = (file: SourceFile): boolean => services.languageOf(file) === 'mu';
  const definesMain = (file: SourceFile): boolean =>
    isMu(file) &&
    programs
      .tree(file)
      .items.some(({ form }) => form.name.text === 'main' && /^(?:def|recipe)$/.test(form.keyword.text));

  const files = [...new Set(paths.flatMap((path) => filesToCheck(workspace, path)))];
  const together = paths.length > 1 && files.filter(definesMain).length <= 1 ? files.filter(isMu) : [];
  const diagnostics = [
    ...(together.length > 0 ? programs.load(together).diagnostics() : []),
    ...files.filter((file) => !together.includes(file)).flatMap((file) => services.diagnostics(file)),
  ];
  return reportCheck(distinct(diagnostics), formatOf(options));
}

/** A folder means its numbered files or, with none, all its `.mu` files. */
function filesToCheck(workspace: Workspace, given: string): readonly SourceFile[] {
  const path = resolve(given);
  if (!statSync(given).isDirectory()) return [fileAt(workspace, path)];
  const numbered = numberedFiles(workspace, path);
  if (numbered.length > 0) return numbered;
  const all = workspace.filesIn(path).filter(hasMuExtension);
  if (all.length === 0) throw new WrongCall(`${printable(given)}: this folder has no Mu files`);
  return all.map((each) => fileAt(workspace, each));
}

/** Each file of a program brings all of that program's problems. */
function distinct(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const keyOf = ({ place, message }: Diagnostic): string => `${place.file.path}\0${place.start}\0${message}`;
  return [...new Map(diagnostics.map((diagnostic) => [keyOf(diagnostic), diagnostic])).values()];
}
