import { debug, type DebugConfiguration, type DebugSessionOptions, Uri, workspace } from 'vscode';
import type { Program, Target } from '../../server/src/lsp/messages';

/** Debugs a test, or the whole program, as the language server sees that program. */
export async function startDebugging(
  target: Target,
  program: Program,
  options?: DebugSessionOptions,
): Promise<boolean> {
  const folder = workspace.getWorkspaceFolder(Uri.parse(target.uri));
  return debug.startDebugging(folder, sealedConfiguration(target, program), options);
}

/**
 * VS Code expands `${command:...}` in every string of a configuration, and names of files and tests are the user's
 * text. So they pass that stage encoded, and `unsealed` gives them back after it.
 */
export function sealedConfiguration({ uri, name }: Target, program: Program): DebugConfiguration {
  const document = Uri.parse(uri);
  if (document.scheme !== 'file') throw new Error('Save this file to debug it.');
  const contents = {
    name: name ?? workspace.asRelativePath(document),
    program: document.fsPath,
    files: program.uris.map((file) => Uri.parse(file).fsPath),
    [program.tool === 'mu' ? 'scenario' : 'test']: name,
    edition: program.edition,
  };
  const sealed = encodeURIComponent(JSON.stringify(contents));
  return { type: program.tool, request: 'launch', name: contents.name.replaceAll('${', '$ {'), sealed };
}

export function unsealed({ sealed, ...configuration }: DebugConfiguration): DebugConfiguration {
  return { ...configuration, ...(typeof sealed === 'string' && JSON.parse(decodeURIComponent(sealed))) };
}
