import { type ChildProcessWithoutNullStreams, fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import type { CompletionList, Diagnostic, Hover } from 'vscode-languageserver';
import { Range } from 'vscode-languageserver-types';
import { bundlePath } from '../../../server/src/host/installation';
import { LanguageClient, uriOf, workspaceFolder } from '../../clients/language-client';
import { median } from '../figures';

/** What to type in one language. */
export interface Script {
  /** Matches each line after which an instruction can go. */
  readonly after: RegExp;
  /** A sound instruction whose first word has a hover. */
  readonly sound: string;
  /** The same with a slip in it. */
  readonly faulty: string;
}

/** In bytes. */
export interface Memory {
  /** The most that the whole process has had resident. */
  readonly peak: number;
  /** What its objects take after a full collection. */
  readonly live: number;
}

/** Each is a median, in seconds, from sending an edit to having the answer. */
export interface Latencies {
  readonly diagnostics: number;
  readonly hover: number;
  readonly completion: number;
}

const EDITS_MEASURED = 100;
/** Its multiples go round the file without a pattern. */
const STRIDE = 7919;

/** Edits one file in the real server, each time in another place, and checks every answer. */
export class Typist {
  private readonly client: LanguageClient;
  private readonly uri: string;
  private readonly text: string;
  private readonly places: readonly number[];
  private turn = 0;

  constructor(
    private readonly path: string,
    private readonly script: Script,
  ) {
    const execArgv = ['--expose-gc', '--require', join(__dirname, 'memory-probe.cjs')];
    const server = fork(bundlePath('lsp'), { execArgv, silent: true });
    this.client = new LanguageClient(server as ChildProcessWithoutNullStreams);
    this.uri = uriOf(path);
    this.text = readFileSync(path, 'utf8');
    this.places = this.text.split('\n').flatMap((line, index) => (script.after.test(line) ? index + 1 : []));
  }

  /** Gives the seconds from opening the file to its first diagnostics. */
  async open(): Promise<number> {
    if (this.places.length === 0) throw new Error(`${this.path} has no line that matches ${this.script.after}`);
    await this.client.initialize({ workspaceFolders: [workspaceFolder(dirname(this.path))] });
    return secondsFor(async () => {
      this.client.open(this.uri, extname(this.path).slice(1), this.text);
      await this.expectErrors([]);
    });
  }

  async latencies(): Promise<Latencies> {
    const medianOf = async (measure: () => Promise<number>): Promise<number> => {
      const times: number[] = [];
      while (times.length < EDITS_MEASURED) times.push(await measure());
      return median(times);
    };
    return {
      diagnostics: await medianOf(() => this.slip()),
      hover: await medianOf(() => this.ask<Hover | null>('hover', (hover) => hover !== null)),
      completion: await medianOf(() => this.ask<CompletionList | null>('completion', (list) => !!list?.items.length)),
    };
  }

  /** Makes a mistake and takes it back, which is two edits. Gives the seconds until the mistake showed. */
  slip(): Promise<number> {
    return this.withLine(this.script.faulty, (line) => this.expectErrors([line]));
  }

  async memory(): Promise<Memory> {
    this.client.server.send('measure');
    return (await once(this.client.server, 'message'))[0];
  }

  close(): void {
    this.client.server.kill();
  }

  /** The request goes right behind the edit, as it does while typing, so its time includes the check. */
  private ask<Answer>(feature: string, isRight: (answer: Answer) => boolean): Promise<number> {
    return this.withLine(this.script.sound, async (line) => {
      const params = { textDocument: { uri: this.uri }, position: { line, character: 3 } };
      const answer = await this.client.request<Answer>(`textDocument/${feature}`, params);
      if (!isRight(answer)) throw new Error(`${this.path}:${line + 1}: there was no ${feature}`);
    });
  }

  /** Gives the seconds from adding a line to the end of `wait`. */
  private async withLine(text: string, wait: (line: number) => Promise<void>): Promise<number> {
    const line = this.places[(this.turn++ * STRIDE) % this.places.length];
    const seconds = await secondsFor(() => {
      this.client.change(this.uri, { range: Range.create(line, 0, line, 0), text: `  ${text}\n` });
      return wait(line);
    });
    this.client.change(this.uri, { range: Range.create(line, 0, line + 1, 0), text: '' });
    await this.expectErrors([]);
    return seconds;
  }

  private async expectErrors(lines: readonly number[]): Promise<void> {
    const errors = (await this.client.diagnostics(this.uri)).filter(({ severity }) => severity === 1);
    if (String(errors.map(({ range }) => range.start.line)) === String(lines)) return;
    const found = errors.map(({ range, message }: Diagnostic) => `\n${range.start.line + 1}: ${message}`).slice(0, 5);
    throw new Error(`${this.path} should have errors on lines [${lines.map((line) => line + 1)}], not:${found}`);
  }
}

/** Opens `path` for the time of `work`, which gets the seconds that the first check took. */
export async function typingIn<T>(
  path: string,
  script: Script,
  work: (typist: Typist, firstCheck: number) => Promise<T>,
): Promise<T> {
  const typist = new Typist(path, script);
  try {
    return await work(typist, await typist.open());
  } finally {
    typist.close();
  }
}

async function secondsFor(work: () => Promise<void>): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}
