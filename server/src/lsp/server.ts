import type { Connection, InitializeParams, InitializeResult } from 'vscode-languageserver';
import { version } from '../../../package.json';
import { followConfiguration } from './configuration';
import { DiagnosticPublisher } from './diagnostic-publisher';
import { serveAssistance } from './features/assistance';
import { serveChanges } from './features/changes';
import { serveNavigation } from './features/navigation';
import { servePresentation } from './features/presentation';
import { serveSymbols } from './features/symbols';
import { followFiles } from './files';
import { serveRunning } from './running/serve';
import { Session } from './session';

export function serve(connection: Connection): void {
  connection.onInitialize((params) => initialize(connection, params));
  connection.listen();
}

/** Each part installs its handlers and returns the capabilities that announce them. */
function initialize(connection: Connection, params: InitializeParams): InitializeResult {
  const session = new Session(connection, params);
  const diagnostics = new DiagnosticPublisher(session);
  const capabilities = {
    ...followFiles(session, diagnostics),
    ...followConfiguration(session, params),
    ...serveAssistance(session),
    ...serveNavigation(session),
    ...serveSymbols(session),
    ...serveChanges(session),
    ...servePresentation(session),
    ...serveRunning(session, diagnostics),
    executeCommandProvider: { commands: session.commandNames },
  };
  return { capabilities, serverInfo: { name: 'mu', version } };
}
