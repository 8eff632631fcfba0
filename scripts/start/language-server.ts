import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { CodeAction, Hover, MarkupContent } from 'vscode-languageserver';
import { plural } from '../../server/src/source/plural';
import type { Notifications, TestFile, TestReport } from '../../server/src/lsp/messages';
import { LanguageClient, workspaceFolder } from '../clients/language-client';
import { EXAMPLES, lesson, mistake } from './example';
import { heading, paint, say } from './print';

/** Everything printed here is the real server's answer. */
export async function showLanguageServer(): Promise<void> {
  const client = new LanguageClient();
  const codeAction = { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } };
  await client.initialize({
    workspaceFolders: [workspaceFolder(EXAMPLES)],
    capabilities: { textDocument: { codeAction } },
  });
  await showError(client);
  await showHover(client);
  await showTests(client);
  await client.shutDown();
}

async function showError(client: LanguageClient): Promise<void> {
  heading('An error, from the language server');
  client.open(mistake.uri, 'mu', mistake.text);
  for (const { range, message } of await client.diagnostics(mistake.uri)) {
    const [sentence, ...details] = String(message).split('\n');
    const { line, character } = range.start;
    say(`${mistake.place(range.start)}: ${paint('error', sentence)}`);
    say(mistake.lines[line]);
    say(`${' '.repeat(character)}${paint('error', '^'.repeat(range.end.character - character))}`);
    for (const detail of details) say(`  ${detail}`);
    const params = { textDocument: { uri: mistake.uri }, range, context: { diagnostics: [] } };
    const fixes = await client.request<CodeAction[]>('textDocument/codeAction', params);
    for (const { title } of fixes) say(`  ${paint('hint', 'quick fix:')} ${title}`);
  }
}

async function showHover(client: LanguageClient): Promise<void> {
  const position = lesson.find('new ticket:type');
  heading(`A hover, on 'new' at ${lesson.place(position)}`);
  client.open(lesson.uri, 'mu', lesson.text);
  const hover = await client.request<Hover>('textDocument/hover', { textDocument: { uri: lesson.uri }, position });
  say((hover.contents as MarkupContent).value);
}

async function showTests(client: LanguageClient): Promise<void> {
  heading('The scenarios and SubX tests of examples/');
  const reports: TestReport[] = [];
  client.connection.onNotification('mu/testEnded', ({ report }: Notifications['mu/testEnded']) => {
    reports.push(report);
  });
  const files = await client.request<TestFile[]>('mu/tests', {});
  const tests = files.flatMap(({ uri, tests }) => tests.map(({ name }) => ({ uri, name })));
  await client.request('mu/runTests', { runId: 1, tests });

  for (const { uri } of files) {
    const own = reports.filter((report) => report.uri === uri);
    const others = own.filter(({ status }) => status !== 'passed');
    const passed = paint('success', `${String(own.length - others.length).padStart(3)} passed`);
    say(`${passed}  ${relative(EXAMPLES, fileURLToPath(uri))}`);
    for (const { name, status, problems } of others)
      say(`  ${paint('error', status)} ${name}: ${problems[0]?.message}`);
  }
  say(`${reports.filter(({ status }) => status === 'passed').length} of ${plural(reports.length, 'test')} passed`);
}
