import {
  DidChangeWatchedFilesNotification,
  type ServerCapabilities,
  TextDocuments,
  TextDocumentSyncKind,
  WatchKind,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { DiagnosticPublisher } from './diagnostic-publisher';
import { refreshPresentation } from './features/presentation';
import { isText } from './params';
import type { Session } from './session';
import { pathOf } from './uris';

/** Many editors watch no files, and none watch outside their folders. So a pause in typing looks at the disk too. */
const PAUSE_MILLISECONDS = 500;

/** Keeps the workspace up to date with the editor's documents and with the disk. */
export function followFiles(session: Session, diagnostics: DiagnosticPublisher): ServerCapabilities {
  const { connection, workspace, uris } = session;
  const lookAtDisk = (touched: readonly string[] = []): void => {
    const before = workspace.revision;
    workspace.refresh(touched);
    if (workspace.revision !== before) refreshPresentation(session);
  };
  const pause = setTimeout(() => lookAtDisk(), PAUSE_MILLISECONDS);

  const documents = new TextDocuments({ create: createDocument, update: TextDocument.update });
  documents.onDidOpen(() => lookAtDisk());
  documents.onDidSave(() => lookAtDisk());
  documents.onDidChangeContent(({ document }) => {
    const path = uris.remember(document.uri);
    workspace.open({ path, text: document.getText(), languageId: document.languageId });
    diagnostics.edited(path, document.version);
    pause.refresh();
  });
  documents.onDidClose(({ document }) => {
    workspace.close(pathOf(document.uri));
    diagnostics.closed(pathOf(document.uri));
  });
  documents.listen(connection);

  connection.onDidChangeWatchedFiles(({ changes }) => lookAtDisk(changes.map(({ uri }) => pathOf(uri))));
  if (session.client.watchers) session.onInitialized(() => watch(session));
  return { textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true } };
}

/** A document with no text would spoil every later search of the workspace. */
function createDocument(uri: string, languageId: string, version: number, text: string): TextDocument {
  if (!isText(uri) || !isText(text)) throw new Error("A document needs a 'uri' and a 'text'.");
  return TextDocument.create(uri, languageId, version, text);
}

function watch({ connection }: Session): Promise<unknown> {
  const sources = { globPattern: '**/*.{mu,subx,scenarios}' };
  // When a folder is moved or deleted, the editor reports only the folder.
  const folders = { globPattern: '**/*', kind: WatchKind.Create | WatchKind.Delete };
  return connection.client.register(DidChangeWatchedFilesNotification.type, { watchers: [sources, folders] });
}
