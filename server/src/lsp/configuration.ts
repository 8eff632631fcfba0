import {
  DidChangeConfigurationNotification,
  DidChangeWorkspaceFoldersNotification,
  type InitializeParams,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { readSettings } from '../workspace/settings';
import { refreshPresentation } from './features/presentation';
import type { Session } from './session';
import { pathOf } from './uris';

const SECTION = 'mu';

/** Keeps the workspace's folders and their settings up to date, whether the editor pushes settings or is asked. */
export function followConfiguration(session: Session, params: InitializeParams): ServerCapabilities {
  const { connection, client, workspace } = session;
  let folderUris = params.workspaceFolders?.map(({ uri }) => uri) ?? (params.rootUri ? [params.rootUri] : []);
  let pushed = session.options.settings;
  let latestUpdate = 0;

  /** `sections` has the workspace's own, then each folder's. */
  const apply = (sections: readonly unknown[]): void => {
    const folders = folderUris.map((uri, index) => ({
      path: pathOf(uri).replace(/(?<=[^:\\/])[\\/]$/, ''),
      settings: readSettings(sections[index + 1] ?? pushed),
    }));
    workspace.configure({ folders, settings: readSettings(sections[0] ?? pushed) });
  };

  const update = async (): Promise<void> => {
    const thisUpdate = ++latestUpdate;
    const items = [undefined, ...folderUris].map((scopeUri) => ({ scopeUri, section: SECTION }));
    const sections = client.configuration ? await connection.workspace.getConfiguration(items) : [];
    if (thisUpdate !== latestUpdate) return;
    apply(sections ?? []);
    refreshPresentation(session);
  };

  apply([]);
  session.onInitialized(update);
  connection.onDidChangeConfiguration(({ settings }) => {
    pushed = settings?.[SECTION] ?? pushed;
    void session.inBackground(update);
  });
  if (client.configurationRegistration) {
    session.onInitialized(() =>
      connection.client.register(DidChangeConfigurationNotification.type, { section: SECTION }),
    );
  }
  connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event: { added, removed } }) => {
    const kept = folderUris.filter((uri) => !removed.some((folder) => pathOf(folder.uri) === pathOf(uri)));
    folderUris = [...kept, ...added.map(({ uri }) => uri)];
    void session.inBackground(update);
  });
  return { workspace: { workspaceFolders: { supported: true, changeNotifications: true } } };
}
