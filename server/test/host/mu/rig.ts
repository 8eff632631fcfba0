import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { RealHost } from '../../../src/host/mu/real-host';
import type { Terminal, TerminalListener } from '../../../src/host/mu/terminal';
import { pending, type Pending } from '../../../src/mu/primitives/host';

class FakeTerminal implements Terminal {
  listener: TerminalListener | undefined;
  written = '';
  width = 80;

  size = () => ({ width: this.width, height: 24 });
  write = (text: string) => void (this.written += text);
  attach(listener: TerminalListener) {
    this.listener = listener;
    return () => void (this.listener = undefined);
  }
}

/** A real host in a scratch folder, with its streams and terminal in our hands. */
export class Rig {
  readonly cwd = mkdtempSync(join(tmpdir(), 'mu host é '));
  readonly terminal = new FakeTerminal();
  readonly input = new PassThrough();
  output = '';
  errors = '';
  interruptions = 0;
  readonly host = new RealHost({
    cwd: this.cwd,
    streams: {
      print: (text) => (this.output += text),
      printError: (text) => (this.errors += text),
      openInput: () => this.input,
      openTerminal: () => this.terminal,
      interrupted: () => this.interruptions++,
    },
  });

  /** Asks as a machine does: again and again, until there is an answer. */
  async ask<T>(question: () => T | Pending): Promise<T> {
    for (;;) {
      const answer = question();
      if (answer !== pending) return answer;
      await this.host.ready();
    }
  }

  dispose() {
    this.host.dispose();
    rmSync(this.cwd, { recursive: true });
  }
}

export function codesOf(text: string) {
  return [...text].map((character) => character.codePointAt(0) ?? 0);
}
