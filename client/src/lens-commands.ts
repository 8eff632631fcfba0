import { type ExtensionContext, Uri, window, workspace } from 'vscode';
import type { LensCommand, Program, Target } from '../../server/src/lsp/messages';
import { startDebugging } from './launch';
import { isOurs, type Server } from './server';
import { runInTerminal } from './terminal/run';
import type { TestExplorer } from './testing/explorer';
import type { TraceViewer } from './trace-viewer';

/** Run, Debug and Trace. A lens says what to act on; from the palette or a menu, the cursor does. */
export function registerLensCommands(
  context: ExtensionContext,
  server: Server,
  explorer: TestExplorer,
  traces: TraceViewer,
): void {
  const on = (command: LensCommand, action: (target: Target) => Promise<unknown>): void =>
    server.takeOver(command, async (argument) => {
      try {
        if (!workspace.isTrusted) throw new Error('Nothing runs in Restricted Mode. Trust this workspace first.');
        await action(isTarget(argument) ? argument : await targetAtCursor(server));
      } catch (error) {
        void window.showErrorMessage(withoutLinks(error instanceof Error ? error.message : String(error)));
      }
    });

  on('mu.run', async ({ uri, name }) =>
    name === undefined
      ? runInTerminal(context, Uri.parse(uri), await runnableProgram(server, uri))
      : explorer.runOne({ uri, name }),
  );
  on('mu.debug', async (target) => startDebugging(target, await runnableProgram(server, target.uri)));
  on('mu.trace', async ({ uri, name }) => {
    if (name === undefined) throw new Error('Put the cursor in a scenario to trace it.');
    const report = await explorer.runOne({ uri, name }, 'trace');
    if (report?.trace) await traces.show(name, report.trace);
  });
}

function isTarget(argument: unknown): argument is Target {
  return typeof (argument as Partial<Target> | undefined)?.uri === 'string';
}

async function targetAtCursor(server: Server): Promise<Target> {
  const editor = window.activeTextEditor;
  if (!editor || !isOurs(editor.document)) throw new Error('Open a Mu or SubX file first.');
  const uri = editor.document.uri.toString();
  const { line } = editor.selection.active;
  const [file] = await server.request('mu/tests', { uri });
  return { uri, name: file?.tests.find(({ range }) => range.start.line <= line && line <= range.end.line)?.name };
}

async function runnableProgram(server: Server, uri: string): Promise<Program> {
  const program = await server.programOf(Uri.parse(uri));
  if (!program || program.refusal) throw new Error(program?.refusal ?? 'This file is not part of a program.');
  return program;
}

/** A notification makes a link of `[text](target)`, and a message may quote the user's text. */
function withoutLinks(message: string): string {
  return message.replaceAll('](', '] (');
}
