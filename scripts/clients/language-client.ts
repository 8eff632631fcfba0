// A small editor with no window. The tests, the benchmark and `npm start` all reach the server through it.
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  createMessageConnection,
  type Diagnostic,
  type InitializeParams,
  type InitializeResult,
  type MessageConnection,
  type PublishDiagnosticsParams,
  type TextDocumentContentChangeEvent,
} from 'vscode-languageserver/node';
import { bundlePath } from '../../server/src/host/installation';

export function uriOf(path: string): string {
  return pathToFileURL(path).href;
}

export function workspaceFolder(path: string): { uri: string; name: string } {
  return { uri: uriOf(path), name: basename(path) };
}

export class LanguageClient {
  readonly connection: MessageConnection;
  /** Gives the server's exit status. */
  readonly exited: Promise<number | null>;
  private readonly versions = new Map<string, number>();
  private readonly published = new Map<string, PublishDiagnosticsParams>();
  private readonly events = new EventEmitter();

  constructor(readonly server: ChildProcessWithoutNullStreams = spawn(process.execPath, [bundlePath('lsp')])) {
    this.server.stderr.pipe(process.stderr);
    this.connection = createMessageConnection(this.server.stdout, this.server.stdin);
    this.exited = once(this.server, 'close').then(([status]) => {
      this.connection.dispose();
      this.events.emit('change');
      return status;
    });
    this.connection.onNotification('textDocument/publishDiagnostics', (params: PublishDiagnosticsParams) => {
      this.published.set(params.uri, params);
      this.events.emit('change');
    });
    this.connection.listen();
  }

  async initialize(params: Partial<InitializeParams> = {}): Promise<InitializeResult> {
    const defaults: InitializeParams = { processId: process.pid, rootUri: null, capabilities: {} };
    const result = await this.request<InitializeResult>('initialize', { ...defaults, ...params });
    this.notify('initialized', {});
    return result;
  }

  request<Result>(method: string, params: object): Promise<Result> {
    return this.connection.sendRequest(method, params);
  }

  notify(method: string, params: object): void {
    void this.connection.sendNotification(method, params);
  }

  open(uri: string, languageId: string, text: string): void {
    this.notify('textDocument/didOpen', { textDocument: { uri, languageId, version: this.nextVersion(uri), text } });
  }

  change(uri: string, ...contentChanges: TextDocumentContentChangeEvent[]): void {
    this.notify('textDocument/didChange', { textDocument: { uri, version: this.nextVersion(uri) }, contentChanges });
  }

  close(uri: string): void {
    this.versions.delete(uri);
    this.notify('textDocument/didClose', { textDocument: { uri } });
  }

  /** Waits for diagnostics that are about the document's latest version, and that `accept` takes. */
  async diagnostics(uri: string, accept: (found: Diagnostic[]) => boolean = () => true): Promise<Diagnostic[]> {
    for (;;) {
      const latest = this.published.get(uri);
      if (latest && latest.version === this.versions.get(uri) && accept(latest.diagnostics)) return latest.diagnostics;
      if (this.server.exitCode !== null || this.server.signalCode) throw new Error('The language server has ended.');
      await once(this.events, 'change');
    }
  }

  async shutDown(): Promise<number | null> {
    await this.connection.sendRequest('shutdown');
    await this.connection.sendNotification('exit');
    return this.exited;
  }

  private nextVersion(uri: string): number {
    const version = (this.versions.get(uri) ?? 0) + 1;
    this.versions.set(uri, version);
    return version;
  }
}
