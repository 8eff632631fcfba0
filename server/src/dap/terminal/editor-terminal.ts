import type { DebugProtocol } from '@vscode/debugprotocol';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, type Readable } from 'node:stream';
import { bundlePath } from '../../host/installation';
import type { Terminal, TerminalListener } from '../../host/mu/terminal';
import type { DisplaySize } from '../../mu/primitives/host';
import type { Conventions } from '../conventions';
import type { Editor } from '../editor';
import { converse, type FromRelay, type ToRelay } from './messages';

/** A shell may take long to start, but one that never runs the relay must not leave the program waiting for ever. */
const START_MILLISECONDS = 60_000;

/** A terminal of the editor's, which `relay.ts` runs in. It is opened once, when a program first needs it. */
export class EditorTerminal {
  private readonly lines = new PassThrough();
  private readonly closing = new AbortController();
  private opened: Promise<Terminal> | undefined;
  private listener: TerminalListener | undefined;
  private size: DisplaySize = { width: 0, height: 0 };

  constructor(
    private readonly editor: Editor,
    private readonly conventions: Conventions,
  ) {}

  /** Rejects with the reason if the editor gives no terminal. */
  open(): Promise<Terminal> {
    return (this.opened ??= this.connect().then((socket) => this.adopt(socket)));
  }

  /** What the user types while no console has the terminal. It is empty if there is no terminal. */
  openInput(): Readable {
    this.open().catch(() => this.lines.end());
    return this.lines;
  }

  close(): void {
    this.closing.abort();
  }

  private async connect(): Promise<Socket> {
    if (!this.conventions.supports.supportsRunInTerminalRequest) throw new Error('this editor offers no terminal');
    // Only this user can enter the folder, and so reach the socket.
    const folder = mkdtempSync(join(tmpdir(), 'mu-terminal-'));
    const path = process.platform === 'win32' ? join('\\\\?\\pipe', folder) : join(folder, 'socket');
    const server = createServer().listen(path);
    const cleanUp = (): void => {
      server.close();
      rmSync(folder, { recursive: true, force: true });
    };
    this.closing.signal.addEventListener('abort', cleanUp);
    const signal = AbortSignal.timeout(START_MILLISECONDS);
    try {
      const [[socket]] = await Promise.all([once(server, 'connection', { signal }), this.startRelay(path)]);
      return socket;
    } catch (error) {
      throw signal.aborted ? new Error('the terminal did not start') : error;
    } finally {
      cleanUp();
    }
  }

  private async startRelay(path: string): Promise<void> {
    const request: DebugProtocol.RunInTerminalRequestArguments = {
      kind: 'integrated',
      title: 'Mu console',
      cwd: '',
      args: [process.execPath, bundlePath('relay'), path],
      env: { ELECTRON_RUN_AS_NODE: '1' },
    };
    const { success, message } = await this.editor.ask('runInTerminal', request);
    if (!success) throw new Error(`the editor gave no terminal: ${message}`);
  }

  /** Resolves with the relay's first message, which is the terminal's size. */
  private adopt(socket: Socket): Promise<Terminal> {
    this.closing.signal.addEventListener('abort', () => socket.end());
    return new Promise((resolve, reject) => {
      const send = converse<ToRelay, FromRelay>(socket, (message) => {
        this.receive(message);
        resolve(terminal);
      });
      const terminal: Terminal = {
        size: () => this.size,
        write: (text) => send({ kind: 'write', text }),
        attach: (listener) => {
          this.listener = listener;
          send({ kind: 'mode', mode: 'keys' });
          return () => {
            this.listener = undefined;
            send({ kind: 'mode', mode: 'lines' });
          };
        },
      };
      socket.on('close', () => {
        reject(new Error('the terminal has closed'));
        this.opened = undefined;
        this.lines.end();
        this.listener?.lost();
      });
    });
  }

  private receive(message: FromRelay): void {
    if (message.kind === 'size') {
      this.size = message.size;
      this.listener?.resized();
    } else if (message.kind === 'end-of-input') this.lines.end();
    else if (this.listener) this.listener.input(message.text);
    else if (this.lines.writable) this.lines.write(message.text);
  }
}
