import { openSync } from 'node:fs';
import { ReadStream, WriteStream } from 'node:tty';
import { type Answer, TERMINAL_PATH, type TerminalMode } from '../../subx/cpu/host';

const paths = process.platform === 'win32' ? { input: '\\\\.\\CONIN$', output: '\\\\.\\CONOUT$' } : undefined;

export function nativeTerminalPath(): string {
  return paths?.input ?? TERMINAL_PATH;
}

/** The terminal that this process runs in. A process has only one, whichever descriptor leads to it. */
export class Terminal {
  private keyboard: ReadStream | undefined;

  describe(): Answer {
    const screen = new WriteStream(openSync(paths?.output ?? TERMINAL_PATH, 'w'));
    const [columns, rows] = screen.getWindowSize();
    screen.destroy();
    return { result: 0, terminal: { rows, columns, mode: this.keyboard?.isRaw ? 'keys' : 'lines' } };
  }

  /** It goes through a descriptor of its own, since Node would make the program's non-blocking. */
  setMode(mode: TerminalMode): Answer {
    if (mode === 'keys') this.keyboard ??= new ReadStream(openSync(nativeTerminalPath(), 'r+')).unref();
    this.keyboard?.setRawMode(mode === 'keys');
    return { result: 0 };
  }

  restore(): void {
    this.keyboard?.setRawMode(false).destroy();
    this.keyboard = undefined;
  }
}
