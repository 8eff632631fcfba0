import {
  type CancellationToken,
  type Connection,
  ErrorCodes,
  type InitializeParams,
  LSPErrorCodes,
  ResponseError,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import { diskWorkspace } from '../host/disk-workspace';
import type { LanguageService } from '../ide/language-service';
import { Services } from '../ide/services';
import type { SourceFile } from '../source/source-file';
import { type ClientSupport, readClientSupport } from './client-support';
import type { InitializationOptions, Notifications, Requests } from './messages';
import { isPosition, isText, required } from './params';
import { pathOf, Uris } from './uris';

/** The document that a request is about. */
export interface Subject {
  readonly file: SourceFile;
  readonly service: LanguageService;
}

export interface Cursor extends Subject {
  readonly offset: number;
}

type Handler<Params, Result> = (params: Params, token: CancellationToken) => Result | null;
type CommandHandler = (argument: unknown, token: CancellationToken) => unknown;

/** What all handlers share, from `initialize` on. */
export class Session {
  readonly workspace = diskWorkspace();
  readonly services = new Services(this.workspace);
  readonly uris = new Uris();
  readonly client: ClientSupport;
  readonly options: InitializationOptions;
  private readonly commands = new Map<string, CommandHandler>();
  private readonly whenInitialized: (() => unknown)[] = [];

  constructor(
    readonly connection: Connection,
    params: InitializeParams,
  ) {
    this.client = readClientSupport(params.capabilities);
    this.options = params.initializationOptions ?? {};
    connection.onInitialized(() => this.whenInitialized.forEach((task) => void this.inBackground(task)));
    connection.onExecuteCommand((params, token) => {
      const command = required(params, 'command', isText);
      const handler = this.commands.get(command);
      if (!handler) throw invalidParams(`There is no command '${command}'.`);
      return handler(params.arguments?.[0], token);
    });
  }

  get commandNames(): string[] {
    return [...this.commands.keys()];
  }

  subject(uri: string): Subject | undefined {
    const file = this.workspace.file(pathOf(uri));
    return file && { file, service: this.services.of(file) };
  }

  /** Makes a handler for a request about a document. One that cannot be read gets `null`. */
  forDocument<Params extends { textDocument: TextDocumentIdentifier }, Result>(
    answer: (subject: Subject, params: Params) => Result | undefined,
  ): Handler<Params, Result> {
    return (params, token) => {
      if (token.isCancellationRequested) throw cancelled();
      const subject = this.subject(required(params, 'textDocument.uri', isText));
      return (subject && answer(subject, params)) ?? null;
    };
  }

  forCursor<Params extends TextDocumentPositionParams, Result>(
    answer: (cursor: Cursor, params: Params) => Result | undefined,
  ): Handler<Params, Result> {
    return this.forDocument((subject, params) => {
      const offset = subject.file.offsetAt(required(params, 'position', isPosition));
      return answer({ ...subject, offset }, params);
    });
  }

  onRequest<Method extends keyof Requests>(
    method: Method,
    handler: Handler<Requests[Method]['params'], Requests[Method]['result'] | Promise<Requests[Method]['result']>>,
  ): void {
    this.connection.onRequest<unknown, never>(method, handler);
  }

  onNotification<Method extends keyof Notifications>(method: Method, handler: () => void): void {
    this.connection.onNotification(method, handler);
  }

  notify<Method extends keyof Notifications>(method: Method, params: Notifications[Method]): void {
    void this.connection.sendNotification(method, params);
  }

  onCommand(name: string, handler: CommandHandler): void {
    this.commands.set(name, handler);
  }

  /** The server may ask nothing of the editor before this. */
  onInitialized(task: () => unknown): void {
    this.whenInitialized.push(task);
  }

  /** Runs what no request waits for, so that its failure goes to the log. */
  async inBackground(task: () => unknown): Promise<void> {
    try {
      await task();
    } catch (error) {
      this.logError(error);
    }
  }

  logError(error: unknown): void {
    this.connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error));
  }
}

export function invalidParams(message: string): ResponseError {
  return new ResponseError(ErrorCodes.InvalidParams, message);
}

export function refused(message: string): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, message);
}

export function cancelled(): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.');
}
