import type { Readable } from 'node:stream';
import { processTerminal, type Terminal } from './terminal';

/** How a running program meets its user: through this process, or through a debugger or a test runner. */
export interface Streams {
  print(text: string): void;
  printError(text: string): void;
  /** Called once, if the program reads standard input. Without it, that is empty. */
  openInput?(): Readable;
  /** Called each time the program opens the console. It throws or rejects with the reason if there is no terminal. */
  openTerminal?(): Terminal | Promise<Terminal>;
  /** The user pressed Ctrl-C in the console, or the terminal was lost. The host is already disposed of. */
  interrupted?(): void;
}

/** What a shell reports for a command that Ctrl-C ended. */
export const INTERRUPTED_STATUS = 130;

export const processStreams: Streams = {
  print: (text) => void process.stdout.write(text),
  printError: (text) => void process.stderr.write(text),
  openInput: () => process.stdin,
  openTerminal: processTerminal,
  interrupted: () => process.exit(process.exitCode ?? INTERRUPTED_STATUS),
};
