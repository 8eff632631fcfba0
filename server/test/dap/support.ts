import { DebugClient } from '@vscode/debugadapter-testsupport';
import assert from 'node:assert/strict';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundlePath } from '../../src/host/installation';

const open = new Set<Debugging>();

/** Pass this to `afterEach`. */
export async function closeAll() {
  await Promise.all([...open].map((debugging) => debugging.close()));
}

/**
 * A session with the real adapter process, on files in a temporary folder. The first file is the program. Lines are
 * named by a piece of their text, and every motion gives where it stopped.
 */
export class Debugging {
  readonly client = new DebugClient(process.execPath, bundlePath('dap'), 'mu');
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'mu dap ')));
  readonly program: string;
  /** What was printed, by category. */
  readonly output = { stdout: '', stderr: '', console: '' };
  exitCode;
  threadId = 1;

  constructor(readonly files: Record<string, string>) {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(this.folder, name), text);
    this.program = join(this.folder, Object.keys(files)[0]);
    this.client.on('output', ({ body }) => (this.output[body.category] += body.output));
    this.client.on('exited', ({ body }) => (this.exitCode = body.exitCode));
    open.add(this);
  }

  /** Loads the program. It waits for `start`, so that breakpoints can be set. */
  static async launch(files: Record<string, string>, launch = {}, initialize = {}) {
    const debugging = new Debugging(files);
    await debugging.initialize(initialize);
    await debugging.send('launch', { program: debugging.program, ...launch });
    return debugging;
  }

  /** Runs to the line that holds `text`, and leaves no breakpoint behind. */
  static async at(text: string, files: Record<string, string>, launch = {}, initialize = {}) {
    const debugging = await Debugging.launch(files, launch, initialize);
    await debugging.breakAt(text);
    const stop = await debugging.start();
    assert.equal(stop.reason, 'breakpoint', `${stop.description} ${debugging.output.stderr}`);
    await debugging.breakAt();
    return debugging;
  }

  async initialize(args = {}) {
    await this.client.start();
    return this.send('initialize', { adapterID: 'mu', pathFormat: 'path', ...args });
  }

  async send(command: string, args = {}) {
    return (await this.client.send(command, args)).body;
  }

  lineOf(text: string, file = Object.keys(this.files)[0]) {
    const index = this.files[file].split('\n').findIndex((line) => line.includes(text));
    assert.ok(index >= 0, `no line holds '${text}'`);
    return index + 1;
  }

  /** Replaces the program's line breakpoints. Each is a line's text, or `{ at: text, ...conditions }`. */
  async breakAt(...wanted) {
    const breakpoints = wanted
      .map((one) => (typeof one === 'string' ? { at: one } : one))
      .map(({ at, ...conditions }) => ({ line: this.lineOf(at), ...conditions }));
    return (await this.send('setBreakpoints', { source: { path: this.program }, breakpoints })).breakpoints;
  }

  /** Replaces the data breakpoints with one on an expression. */
  async watch(name: string, options = {}) {
    const { dataId, description } = await this.send('dataBreakpointInfo', { name });
    assert.ok(dataId, description);
    return (await this.send('setDataBreakpoints', { breakpoints: [{ dataId, ...options }] })).breakpoints[0];
  }

  start() {
    return this.move('configurationDone');
  }

  /** Gives the `stopped` event with the innermost frame's `name` and its line's `text`, or the reason `terminated`. */
  async move(command: string, args = {}) {
    const next = this.nextStop();
    await this.send(command, { threadId: this.threadId, ...args });
    return next;
  }

  async nextStop() {
    const { event, body } = await new Promise<{ event; body }>((resolve) => {
      const settle = (message) => {
        this.client.off('stopped', settle).off('terminated', settle);
        resolve(message);
      };
      this.client.on('stopped', settle).on('terminated', settle);
    });
    if (event === 'terminated') return { reason: 'terminated' };
    this.threadId = body.threadId;
    const [{ name, source, line }] = await this.stack();
    const text = this.files[source?.name]?.split('\n')[line - 1]?.trim();
    return { ...body, name, file: source?.name, line, text };
  }

  /** The text of the line after each of several motions. */
  async walk(...commands: string[]) {
    const lines: string[] = [];
    for (const command of commands) lines.push(await this.move(command).then((stop) => stop.text ?? stop.reason));
    return lines;
  }

  async stack(threadId = this.threadId) {
    return (await this.send('stackTrace', { threadId })).stackFrames;
  }

  async evaluate(expression: string) {
    return (await this.send('evaluate', { expression, context: 'watch' })).result;
  }

  /** A scope of the innermost frame, or what lies under it by a path of names. */
  async find(scope: string, ...path: string[]) {
    const { scopes } = await this.send('scopes', { frameId: (await this.stack())[0].id });
    let found = scopes.find(({ name }) => name === scope);
    for (const step of path) {
      assert.ok(found, `nothing holds '${step}'`);
      found = (await this.children(found)).find(({ name }) => name === step);
    }
    assert.ok(found, `no ${[scope, ...path].join(' > ')}`);
    return found;
  }

  async children({ variablesReference }, paging = {}) {
    return (await this.send('variables', { variablesReference, ...paging })).variables;
  }

  /** The children of `find`, as an object of their values. */
  async values(scope: string, ...path: string[]) {
    const children = await this.children(await this.find(scope, ...path));
    return Object.fromEntries(children.map(({ name, value }) => [name, value]));
  }

  async close() {
    open.delete(this);
    this.client['stopAdapter']();
    rmSync(this.folder, { recursive: true, force: true });
  }
}
