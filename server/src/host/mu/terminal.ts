import type { DisplaySize } from '../../mu/primitives/host';

/** A terminal that speaks xterm's sequences: this process's own, or one that a debugger reaches through an editor. */
export interface Terminal {
  size(): DisplaySize;
  write(text: string): void;
  /** Turns off echo and line editing, and tells `listener` what happens, until the function it gives is called. */
  attach(listener: TerminalListener): () => void;
}

export interface TerminalListener {
  input(text: string): void;
  resized(): void;
  /** The terminal has closed or the process is ending, so this is the last chance to put things back. */
  lost(): void;
}

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** The terminal that this process runs in. Throws if there is none. */
export function processTerminal(): Terminal {
  const { stdin, stdout } = process;
  if (!stdin.isTTY || !stdout.isTTY) throw new Error('the console needs a terminal for both input and output');
  return {
    size: () => ({ width: stdout.columns || 80, height: stdout.rows || 24 }),
    write: (text) => void stdout.write(text),
    attach(listener) {
      const decoder = new TextDecoder();
      const input = (bytes: Buffer): void => listener.input(decoder.decode(bytes, { stream: true }));
      const resized = (): void => listener.resized();
      const lost = (): void => listener.lost();
      stdin.setRawMode(true).on('data', input).on('end', lost).on('error', lost).resume();
      stdout.on('resize', resized);
      process.on('exit', lost);
      for (const signal of ENDING_SIGNALS) process.on(signal, lost);
      return () => {
        for (const signal of ENDING_SIGNALS) process.off(signal, lost);
        process.off('exit', lost);
        stdout.off('resize', resized);
        stdin.setRawMode(false).off('data', input).off('end', lost).off('error', lost).pause();
      };
    },
  };
}
