import { type ExtensionContext, Uri, workspace } from 'vscode';
import type { LensCommand, Target } from '../../server/src/lsp/messages';
import { startDebugging } from './launch';
import { reportingFailure } from './report-failure';
import type { Server } from './server';
import { runnableProgram, targetAtCursor } from './target';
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
    server.takeOver(command, (argument) =>
      reportingFailure(async () => {
        if (!workspace.isTrusted) throw new Error('Nothing runs in Restricted Mode. Trust this workspace first.');
        await action(isTarget(argument) ? argument : await targetAtCursor(server));
      }),
    );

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
