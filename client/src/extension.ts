import { commands, type ExtensionContext } from 'vscode';
import { registerDebugging } from './debug';
import { registerInspector } from './inspector';
import { registerLensCommands } from './lens-commands';
import { openNewProgram } from './new-program';
import { Server } from './server';
import { registerStatus } from './status';
import { TestExplorer } from './testing/explorer';
import { TraceViewer } from './trace-viewer';

export async function activate(context: ExtensionContext): Promise<void> {
  const server = new Server(context);
  const explorer = new TestExplorer(context, server);
  context.subscriptions.push(
    server,
    commands.registerCommand('mu.restartServer', () => server.restart()),
    commands.registerCommand('mu.newProgram', openNewProgram),
  );
  registerLensCommands(context, server, explorer, new TraceViewer(context));
  registerDebugging(context, server);
  registerInspector(context);
  registerStatus(context, server);
  await server.start();
}
