import { debug, type DebugSessionOptions, Uri, workspace } from 'vscode';
import type { Program, Target } from '../../server/src/lsp/messages';

/** Debugs a test, or the whole program, as the language server sees that program. */
export async function startDebugging(
  { uri, name }: Target,
  program: Program,
  options?: DebugSessionOptions,
): Promise<boolean> {
  const document = Uri.parse(uri);
  if (document.scheme !== 'file') throw new Error('Save this file to debug it.');
  const configuration = {
    type: program.tool,
    request: 'launch',
    name: name ?? workspace.asRelativePath(document),
    program: document.fsPath,
    files: program.uris.map((file) => Uri.parse(file).fsPath),
    [program.tool === 'mu' ? 'scenario' : 'test']: name,
    edition: program.edition,
  };
  return debug.startDebugging(workspace.getWorkspaceFolder(document), configuration, options);
}
