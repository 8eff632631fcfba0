import { commands, debug, type ExtensionContext, workspace } from 'vscode';
import { InspectorPanel } from './panel';
import { Stage } from './stage';

export function registerInspector(context: ExtensionContext): void {
  const stage = new Stage();
  let panel: InspectorPanel | undefined;
  const open = (): InspectorPanel =>
    (panel ??= new InspectorPanel(context.extensionUri, stage, () => (panel = undefined)));
  context.subscriptions.push(
    stage,
    { dispose: () => panel?.dispose() },
    commands.registerCommand('mu.showInspector', () => open().reveal()),
    debug.onDidStartDebugSession(({ type, configuration, workspaceFolder }) => {
      const isWanted = workspace.getConfiguration('mu', workspaceFolder).get('inspector.openOnDebug') === true;
      if (type === 'mu' && !configuration.noDebug && isWanted) open().uncover();
    }),
  );
}
