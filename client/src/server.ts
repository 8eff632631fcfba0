import {
  type CancellationToken,
  type Disposable,
  EventEmitter,
  type ExtensionContext,
  languages,
  type TextDocument,
  type Uri,
  workspace,
} from 'vscode';
import {
  CodeLensRequest,
  DidChangeTextDocumentNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  LanguageClient,
  type RegistrationData,
  State,
  type TextDocumentChangeRegistrationOptions,
  TextDocumentSyncKind,
  TransportKind,
} from 'vscode-languageclient/node';
import type {
  InitializationOptions,
  LensCommand,
  Notifications,
  Program,
  Requests,
} from '../../server/src/lsp/messages';

export const SOURCE_DOCUMENTS = ['mu', 'subx'].flatMap((language) =>
  ['file', 'untitled'].map((scheme) => ({ language, scheme })),
);

/** These get lenses and nothing else, so that a C++ layer keeps its own hover, formatter and so on. */
const SCENARIO_DOCUMENTS = [{ language: 'mu-scenarios' }, { language: 'cpp', scheme: 'file', pattern: '**/[0-9]*.cc' }];

export function isOurs(document: TextDocument): boolean {
  return languages.match([...SOURCE_DOCUMENTS, ...SCENARIO_DOCUMENTS], document) > 0;
}

/** The language server, with our own messages typed. */
export class Server implements Disposable {
  private readonly client: LanguageClient;
  private readonly started = new EventEmitter<void>();
  private readonly ownCommands = new Map<string, (argument: unknown) => unknown>();

  /** Fires after every restart too. */
  readonly onDidStart = this.started.event;

  constructor(context: ExtensionContext) {
    const run = { module: context.asAbsolutePath('dist/lsp.js'), transport: TransportKind.stdio };
    const debug = { ...run, options: { execArgv: ['--inspect=6009'] } };
    this.client = new LanguageClient(
      'mu',
      'Mu',
      { run, debug },
      {
        documentSelector: SOURCE_DOCUMENTS,
        initializationOptions: (): InitializationOptions => ({ trusted: workspace.isTrusted }),
        middleware: {
          executeCommand: (command, args, next) => {
            const own = this.ownCommands.get(command);
            return own ? own(args[0]) : next(command, args);
          },
        },
      },
    );
    context.subscriptions.push(
      this.client.onDidChangeState(({ newState }) => newState === State.Running && void this.finishStarting()),
      workspace.onDidGrantWorkspaceTrust(() =>
        this.client.sendNotification('mu/trustGranted' satisfies keyof Notifications),
      ),
    );
  }

  /** Turns the server's ranges and locations into VS Code's. */
  get convert(): LanguageClient['protocol2CodeConverter'] {
    return this.client.protocol2CodeConverter;
  }

  start(): Promise<void> {
    return this.client.start();
  }

  restart(): Promise<void> {
    return this.client.isRunning() ? this.client.restart() : this.client.start();
  }

  dispose(): void {
    void this.client.dispose();
  }

  request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method]['params'],
    token?: CancellationToken,
  ): Promise<Requests[Method]['result']> {
    return token ? this.client.sendRequest(method, params, token) : this.client.sendRequest(method, params);
  }

  programOf(uri: Uri): Promise<Program | null> {
    return this.request('mu/program', { uri: uri.toString() });
  }

  onNotification<Method extends keyof Notifications>(
    method: Method,
    handler: (params: Notifications[Method]) => void,
  ): Disposable {
    return this.client.onNotification(method, handler);
  }

  /** Answers one of the server's commands here instead, where there are terminals, a debugger and a Test Explorer. */
  takeOver(command: LensCommand, handler: (argument: unknown) => unknown): void {
    this.ownCommands.set(command, handler);
  }

  private async finishStarting(): Promise<void> {
    await this.client.start();
    const registration: RegistrationData<TextDocumentChangeRegistrationOptions> = {
      id: 'scenario-documents',
      registerOptions: { documentSelector: SCENARIO_DOCUMENTS, syncKind: TextDocumentSyncKind.Incremental },
    };
    this.client.getFeature(DidOpenTextDocumentNotification.method).register(registration);
    this.client.getFeature(DidChangeTextDocumentNotification.method).register(registration);
    this.client.getFeature(DidCloseTextDocumentNotification.method).register(registration);
    this.client.getFeature(CodeLensRequest.method).register(registration);
    this.started.fire();
  }
}
