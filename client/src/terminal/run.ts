import { mkdir, mkdtemp, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { type ExtensionContext, ThemeIcon, Uri, window, workspace } from 'vscode';
import type { Program } from '../../../server/src/lsp/messages';
import type { Launch } from './launcher';

/**
 * Runs a program in a terminal of its own, so that it has a real console. No shell is involved. Even so the file names
 * go through a file, because VS Code expands `${...}` in a terminal's arguments.
 */
export async function runInTerminal(context: ExtensionContext, document: Uri, program: Program): Promise<void> {
  const scratch = await mkdtemp(join(tmpdir(), 'mu-run-'));
  const paths = await Promise.all(
    program.uris.map((uri, index) => currentPath(Uri.parse(uri), join(scratch, String(index)), program)),
  );
  const launch: Launch = {
    args: [context.asAbsolutePath(`dist/${program.tool}.js`), ...program.toolArguments, ...paths],
    cwd: document.scheme === 'file' ? dirname(document.fsPath) : workspace.workspaceFolders?.[0]?.uri.fsPath,
  };
  const launchPath = join(scratch, 'launch.json');
  await writeFile(launchPath, JSON.stringify(launch));

  const name = `${program.tool} ${basename(document.path)}`;
  window.terminals.find((terminal) => terminal.name === name)?.dispose();
  const shellArgs = [context.asAbsolutePath('dist/launcher.js'), launchPath];
  const env = { ELECTRON_RUN_AS_NODE: '1' };
  window
    .createTerminal({
      name,
      iconPath: new ThemeIcon('play'),
      shellPath: process.execPath,
      shellArgs,
      env,
      isTransient: true,
    })
    .show();
}

/** The file itself or, if it has unsaved text, a copy of that text in `folder`. */
async function currentPath(uri: Uri, folder: string, { tool }: Program): Promise<string> {
  const document = workspace.textDocuments.find((open) => open.uri.toString() === uri.toString());
  if (!document || !(document.isDirty || document.isUntitled)) return uri.fsPath;
  const copy = join(folder, basename(uri.path) + (document.isUntitled ? `.${tool}` : ''));
  await mkdir(folder);
  await writeFile(copy, document.getText());
  return copy;
}
