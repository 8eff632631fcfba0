import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { LanguageClient, uriOf, workspaceFolder } from '../../../scripts/clients/language-client';
import { libraryFolder } from '../../src/host/installation';
import { dedent } from '../support/fixture';

/** About what VS Code says that it can do. */
const RICH_CLIENT = {
  textDocument: {
    hover: { contentFormat: ['markdown'] },
    completion: {
      completionItem: { snippetSupport: true, documentationFormat: ['markdown'] },
      completionItemKind: { valueSet: Array.from({ length: 25 }, (_, index) => index + 1) },
    },
    signatureHelp: { signatureInformation: { parameterInformation: { labelOffsetSupport: true } } },
    publishDiagnostics: { relatedInformation: true, tagSupport: { valueSet: [1, 2] } },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } },
    rename: { prepareSupport: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  },
  workspace: { didChangeWatchedFiles: { dynamicRegistration: true }, inlayHint: { refreshSupport: true } },
  window: { workDoneProgress: true, showDocument: { support: true } },
};

const open = new Set<Editing>();

/** Pass this to `after` or `afterEach`. */
export async function closeAll() {
  await Promise.all([...open].map((editing) => editing.dispose()));
}

/** The real server process on a temporary folder. Files go by their names in it, and places by the text there. */
export class Editing {
  readonly client = new LanguageClient();
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'mu café ')));
  /** The server's own requests and notifications, but for diagnostics. */
  readonly heard: { method: string; params }[] = [];
  /** How to answer the server's requests, by method. */
  readonly answers = {};
  capabilities;
  private readonly documents = new Map<string, TextDocument>();

  constructor(files: Record<string, string> = {}) {
    for (const [name, text] of Object.entries(files)) this.write(name, text);
    this.client.connection.onNotification((method, params) => void this.heard.push({ method, params }));
    this.client.connection.onUnhandledProgress((params) => this.heard.push({ method: '$/progress', params }));
    this.client.connection.onRequest((method, params) => {
      this.heard.push({ method, params });
      return this.answers[method]?.(params) ?? null;
    });
    open.add(this);
  }

  /** Starts the server, and opens the first file. */
  static async start(files: Record<string, string> = {}, params = {}) {
    const editing = new Editing(files);
    await editing.initialize(params);
    for (const name of Object.keys(files).slice(0, 1)) editing.open(name);
    return editing;
  }

  async initialize(params = {}) {
    const defaults = { capabilities: RICH_CLIENT, workspaceFolders: [workspaceFolder(this.folder)] };
    ({ capabilities: this.capabilities } = await this.client.initialize({ ...defaults, ...params }));
  }

  path(name: string) {
    return join(this.folder, name);
  }

  uri(name: string) {
    return /^\w+:/.test(name) ? name : uriOf(this.path(name));
  }

  write(name: string, text: string) {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), dedent(text));
  }

  /** With no text, the file's own. */
  open(name: string, text = readFileSync(this.path(name), 'utf8'), languageId = /\w+$/.exec(name)?.[0] ?? '') {
    this.documents.set(this.uri(name), TextDocument.create(this.uri(name), languageId, 1, dedent(text)));
    this.client.open(this.uri(name), languageId, dedent(text));
  }

  close(name: string) {
    this.documents.delete(this.uri(name));
    this.client.close(this.uri(name));
  }

  /** One unsaved change for each pair of an old and a new text, all in one message. */
  replace(name: string, ...pairs: [string, string][]) {
    const changes = pairs.map(([old, text]) => {
      const change = { range: this.rangeOf(name, old), text };
      TextDocument.update(this.document(this.uri(name)), [change], 0);
      return change;
    });
    this.client.change(this.uri(name), ...changes);
  }

  rangeOf(name: string, text: string) {
    const document = this.document(this.uri(name));
    const start = document.getText().indexOf(text);
    assert.ok(start >= 0, `${name} does not hold '${text}'`);
    return { start: document.positionAt(start), end: document.positionAt(start + text.length) };
  }

  /** Sends `textDocument/METHOD` about a whole document. */
  ask(method: string, name: string, params = {}) {
    return this.request(`textDocument/${method}`, { textDocument: { uri: this.uri(name) }, ...params });
  }

  /** The same at a place: `text` is found in the document, and its `$0` is the cursor. */
  askAt(method: string, name: string, text: string, params = {}) {
    const document = this.document(this.uri(name));
    const start = document.offsetAt(this.rangeOf(name, text.replace('$0', '')).start);
    return this.ask(method, name, { position: document.positionAt(start + text.indexOf('$0')), ...params });
  }

  request(method: string, params, ...token) {
    return this.client.connection.sendRequest<ReturnType<typeof JSON.parse>>(method, params, ...token);
  }

  /** Waits until the file's diagnostics are at exactly these places, as `show` gives them. */
  async expectProblems(name: string, ...places: string[]) {
    let latest: string[] | undefined;
    const uri = this.uri(name);
    const arrived = this.client.diagnostics(uri, (found) => {
      latest = found.map(({ range }) => this.show({ uri, range }));
      return JSON.stringify(latest) === JSON.stringify(places);
    });
    await Promise.race([arrived, pause(PATIENCE, undefined, { ref: false })]);
    assert.deepEqual(latest, places);
    return arrived;
  }

  /** Waits for a message from the server, and takes it off the list. */
  hears(method: string) {
    return eventually(() => {
      const index = this.heard.findIndex((message) => message.method === method);
      assert.ok(index >= 0, `the server sent no ${method}`);
      return this.heard.splice(index, 1)[0].params ?? {};
    });
  }

  /** Such as `main.mu:3:5 total`: counted from 1, then the first line of the text there. */
  show({ uri, range }) {
    const path = uri.startsWith('file:') ? fileURLToPath(uri) : undefined;
    const name = path ? relative(path.startsWith(this.folder) ? this.folder : dirname(libraryFolder), path) : uri;
    const [text] = this.document(uri).getText(range).split('\n');
    return `${name.replaceAll('\\', '/')}:${range.start.line + 1}:${range.start.character + 1} ${text}`;
  }

  /** What a file would hold after these edits. */
  edited(name: string, edits) {
    return TextDocument.applyEdits(this.document(this.uri(name)), edits);
  }

  /** The ids of the server's child processes. */
  workers() {
    const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' }).trim().split('\n');
    const pairs = rows.map((row) => row.trim().split(/\s+/).map(Number));
    return pairs.filter(([, parent]) => parent === this.client.server.pid).map(([pid]) => pid);
  }

  /** Whatever the server logged as an error fails the test. */
  async dispose() {
    open.delete(this);
    this.client.server.stdin.end();
    await this.client.exited;
    rmSync(this.folder, { recursive: true, force: true });
    const errors = this.heard.filter(({ method, params }) => method === 'window/logMessage' && params.type === 1);
    assert.deepEqual(errors, []);
  }

  private document(uri: string) {
    const saved = () => (existsSync(new URL(uri)) ? readFileSync(new URL(uri), 'utf8') : '');
    return this.documents.get(uri) ?? TextDocument.create(uri, '', 0, saved());
  }
}

/** Only a failing test waits this long. */
const PATIENCE = 30_000;

/** Tries `check` until it stops throwing. */
export async function eventually<T>(check: () => T | Promise<T>): Promise<T> {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await pause(20);
    }
  }
}
