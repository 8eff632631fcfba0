/** The answer "not yet": the machine stops as `waiting`, and asks the same again when it is next run. */
export const pending = Symbol('pending');
export type Pending = typeof pending;

/** A file or socket that the host holds open. It is above 0, and 0 means failure. */
export type Handle = number;

/**
 * Everything outside a machine. No method blocks, and every argument and answer is plain data, so that a run can be
 * repeated from a log of the answers.
 */
export interface Host {
  print(text: string): void;
  printError(text: string): void;
  /** The next word of standard input, or '' at its end. */
  readWord(): string | Pending;
  /** Runs a shell command and gives its status. */
  system(command: string): number | Pending;
  /** A whole number below 2^31. The sequence is the same in every run, until `randomize`. */
  random(): number;
  randomize(): void;
  /** Writes the trace to `last_run`. */
  saveTrace(text: string): void;

  /** Takes over the terminal. Gives the reason if it cannot. */
  openConsole(): string | undefined | Pending;
  closeConsole(): void;
  displaySize(): DisplaySize;
  clearDisplay(): void;
  /** Colours are among a terminal's 256; undefined means its default. */
  printCharacter(character: number, color: number | undefined, background: number | undefined): void;
  moveCursor(row: number, column: number): void;
  setCursorVisible(visible: boolean): void;
  /** The next event, or undefined if none comes within a few milliseconds. */
  pollEvent(): ConsoleEvent | undefined | Pending;
  awaitEvent(): ConsoleEvent | Pending;
  hasEvent(): boolean;

  openFile(path: string, mode: 'read' | 'write'): Handle;
  /** The next character, or undefined at the end. */
  readFile(file: Handle): number | undefined | Failure;
  writeFile(file: Handle, character: number): undefined | Failure;
  closeFile(file: Handle): void;

  connect(hostname: string, port: number): Handle | Pending;
  listen(port: number): Handle | Pending;
  accept(server: Handle): Handle | Pending;
  /** The next character; `none` if none comes within a short wait; `end` once the other side has finished. */
  readSocket(socket: Handle): number | 'none' | 'end' | Pending;
  writeSocket(socket: Handle, character: number): undefined | Failure;
  closeSocket(socket: Handle): void;
}

export interface Failure {
  readonly failure: string;
}

export interface DisplaySize {
  readonly width: number;
  readonly height: number;
}

/** Key and button codes are those of `keys.ts`. Enter is 10, and backspace is 8. */
export type ConsoleEvent =
  | { readonly kind: 'text'; readonly character: number }
  | { readonly kind: 'keycode'; readonly key: number }
  | { readonly kind: 'touch'; readonly button: number; readonly row: number; readonly column: number }
  | ({ readonly kind: 'resize' } & DisplaySize);
