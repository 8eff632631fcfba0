import { commands, type ExtensionContext, languages, Uri, window, workspace } from 'vscode';
import { Debounced } from './debounced';
import { type Server, SOURCE_DOCUMENTS } from './server';

/** Shows in the language status what the active file is taken to be, and which files make up its program. */
export function registerStatus(context: ExtensionContext, server: Server): void {
  const language = languages.createLanguageStatusItem('mu.language', SOURCE_DOCUMENTS);
  const files = languages.createLanguageStatusItem('mu.program', SOURCE_DOCUMENTS);
  language.name = 'Mu Edition';
  files.name = 'Mu Program';

  const update = new Debounced(async () => {
    const document = window.activeTextEditor?.document;
    if (!document || !languages.match(SOURCE_DOCUMENTS, document)) return;
    const program = await server.programOf(document.uri);
    language.text = program?.language ?? 'Not Mu';
    language.detail = program?.reason;
    language.command = program?.edition
      ? { title: 'Change', command: 'workbench.action.openSettings', arguments: ['mu.edition'] }
      : undefined;
    const count = program?.uris.length ?? 0;
    files.text = count > 1 ? `One of ${count} files` : 'Stands alone';
    files.command = { title: 'Show', command: 'mu.showProgram' };
  });

  context.subscriptions.push(
    language,
    files,
    update,
    server.onDidStart(update.schedule),
    window.onDidChangeActiveTextEditor(update.schedule),
    workspace.onDidOpenTextDocument(update.schedule),
    workspace.onDidChangeTextDocument(
      ({ document }) => document === window.activeTextEditor?.document && update.schedule(),
    ),
    workspace.onDidChangeConfiguration(update.schedule),
    commands.registerCommand('mu.showProgram', () => showProgram(server)),
  );
}

async function showProgram(server: Server): Promise<void> {
  const active = window.activeTextEditor?.document.uri;
  const program = active && (await server.programOf(active));
  const items = (program?.uris ?? [])
    .map((uri) => Uri.parse(uri))
    .map((uri) => ({ label: workspace.asRelativePath(uri), uri }));
  const picked = await window.showQuickPick(items, {
    placeHolder: "This program's files, in the order that they load",
  });
  if (picked) await window.showTextDocument(picked.uri);
}
