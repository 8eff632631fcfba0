import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  pending,
  type ConsoleEvent,
  type DisplaySize,
  type Failure,
  type Handle,
  type Host,
  type Pending,
} from '../../mu/primitives/host';
import { Files } from './files';
import { OpenConsole } from './open-console';
import { Random } from './random';
import { reasonOf } from './reason';
import { Shell } from './shell';
import { Sockets } from './sockets';
import { processStreams, type Streams } from './streams';
import { Waits } from './waits';
import { WordReader } from './words';

export interface RealHostOptions {
  /** The folder that relative paths, commands and `last_run` start from. */
  readonly cwd: string;
  /** By default, this process's own. */
  readonly streams?: Streams;
  /** The address that server sockets listen on. By default loopback, which no other machine can reach. */
  readonly listenAddress?: string;
}

const OUTPUT_BUFFER_LENGTH = 1 << 16;

/** The world outside a Mu machine. Its owner calls `flush` between budgets, `ready` to wait, and `dispose` at the end. */
export class RealHost implements Host {
  private readonly waits = new Waits();
  private readonly cwd: string;
  private readonly streams: Streams;
  private readonly files: Files;
  private readonly sockets: Sockets;
  private readonly shell: Shell;
  private generator: Random | undefined;
  private words: WordReader | undefined;
  private console: OpenConsole | undefined;
  private output = '';
  /** Errors would vanish with the console's screen, so they wait until it closes. */
  private heldErrors = '';

  constructor({ cwd, streams = processStreams, listenAddress = '127.0.0.1' }: RealHostOptions) {
    this.cwd = cwd;
    this.streams = streams;
    this.files = new Files(cwd, (message) => this.printError(message));
    this.sockets = new Sockets(listenAddress, this.waits);
    this.shell = new Shell(cwd);
  }

  /** Resolves when an answer that was `pending` may be there. */
  ready(): Promise<void> {
    this.flush();
    return this.waits.ready();
  }

  /** Sends on whatever the program has written. */
  flush(): void {
    this.flushOutput();
    this.console?.flush();
    this.files.flush();
    this.sockets.flush();
  }

  /** Restores the terminal and closes everything. It is safe to call again. */
  dispose(): void {
    this.closeConsole();
    this.flushOutput();
    this.files.closeAll();
    this.sockets.closeAll();
    this.shell.stopAll();
    this.words?.close();
    this.waits.wake();
  }

  print(text: string): void {
    if (this.console) this.console.display.printText(text);
    else this.output += text;
    if (this.output.length >= OUTPUT_BUFFER_LENGTH) this.flushOutput();
  }

  printError(text: string): void {
    this.flushOutput();
    if (this.console) this.heldErrors += text;
    else this.streams.printError(text);
  }

  readWord(): string | Pending {
    if (!this.streams.openInput) return '';
    this.words ??= new WordReader(this.streams.openInput(), this.waits.wake);
    return this.words.next();
  }

  system(command: string): number | Pending {
    this.flush();
    const mayUseOurStreams = this.streams === processStreams && !this.console;
    return this.waits.answer(`system ${command}`, () => this.shell.run(command, mayUseOurStreams ? 'inherit' : this));
  }

  random(): number {
    return (this.generator ??= new Random()).next();
  }

  randomize(): void {
    this.generator = Random.unpredictable();
  }

  saveTrace(text: string): void {
    try {
      writeFileSync(join(this.cwd, 'last_run'), text);
    } catch (error) {
      this.printError(`couldn't save the trace: ${reasonOf(error)}\n`);
    }
  }

  openConsole(): string | undefined | Pending {
    return this.waits.answer('console', () => this.takeTerminal().then(() => undefined, reasonOf));
  }

  closeConsole(): void {
    const { console, heldErrors } = this;
    this.console = undefined;
    this.heldErrors = '';
    console?.close();
    if (heldErrors) this.streams.printError(heldErrors);
  }

  displaySize(): DisplaySize {
    return this.console?.size() ?? { width: 0, height: 0 };
  }

  clearDisplay(): void {
    this.console?.display.clear();
  }

  printCharacter(character: number, color: number | undefined, background: number | undefined): void {
    this.console?.display.printCharacter(character, color, background);
  }

  moveCursor(row: number, column: number): void {
    this.console?.display.moveCursor(row, column);
  }

  setCursorVisible(visible: boolean): void {
    this.console?.display.setCursorVisible(visible);
  }

  pollEvent(): ConsoleEvent | undefined | Pending {
    return this.console?.pollEvent();
  }

  awaitEvent(): ConsoleEvent | Pending {
    return this.console?.awaitEvent() ?? pending;
  }

  hasEvent(): boolean {
    return this.console?.hasEvent() ?? false;
  }

  openFile(path: string, mode: 'read' | 'write'): Handle {
    return this.files.open(path, mode);
  }

  readFile(file: Handle): number | undefined | Failure {
    return this.files.read(file);
  }

  writeFile(file: Handle, character: number): undefined | Failure {
    return this.files.write(file, character);
  }

  closeFile(file: Handle): void {
    this.files.close(file);
  }

  connect(hostname: string, port: number): Handle | Pending {
    return this.sockets.connect(hostname, port);
  }

  listen(port: number): Handle | Pending {
    return this.sockets.listen(port);
  }

  accept(server: Handle): Handle | Pending {
    return this.sockets.accept(server);
  }

  readSocket(socket: Handle): number | 'none' | 'end' | Pending {
    return this.sockets.read(socket);
  }

  writeSocket(socket: Handle, character: number): undefined | Failure {
    return this.sockets.write(socket, character);
  }

  closeSocket(socket: Handle): void {
    this.sockets.close(socket);
  }

  private async takeTerminal(): Promise<void> {
    if (this.console) return;
    if (!this.streams.openTerminal) throw new Error('there is no terminal to open');
    this.flushOutput();
    this.console = new OpenConsole(await this.streams.openTerminal(), this.waits, () => {
      this.dispose();
      this.streams.interrupted?.();
    });
  }

  private flushOutput(): void {
    if (this.output) this.streams.print(this.output);
    this.output = '';
  }
}
