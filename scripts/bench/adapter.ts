import { DebugClient } from '@vscode/debugadapter-testsupport';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import type { ChildProcess } from 'node:child_process';
import { projectPath } from './part';

/** The real debug adapter, with one Mu program. */
export class Adapter {
  private readonly client = new DebugClient(process.execPath, projectPath('dist', 'dap.js'), 'mu');
  output = '';

  /** Starts a process, and runs `program` to the last line that holds `text`. */
  async runTo(program: string, args: readonly string[], text: string): Promise<void> {
    const lines = readFileSync(program, 'utf8').split('\n');
    const line = lines.findLastIndex((one) => one.includes(text)) + 1;
    this.client.on('output', ({ body }) => (this.output += body.category === 'stdout' ? body.output : ''));
    await this.client.start();
    await this.client.initializeRequest();
    await this.client.send('launch', { program, args });
    await this.client.setBreakpointsRequest({ source: { path: program }, breakpoints: [{ line }] });
    await this.move('configurationDone');
  }

  /** Waits for the next stop. */
  async move(command: string): Promise<void> {
    const settled = new AbortController();
    const ended = once(this.client, 'terminated', settled).then(() => {
      throw new Error(`the program ended during '${command}'`);
    });
    const stopped = Promise.race([once(this.client, 'stopped', settled), ended]);
    await Promise.all([stopped, this.client.send(command, { threadId: 1 })]).finally(() => settled.abort());
  }

  async finish(): Promise<void> {
    await Promise.all([once(this.client, 'terminated'), this.client.continueRequest({ threadId: 1 })]);
  }

  async instructionsRun(): Promise<number> {
    return (await this.client.customRequest('mu/time')).body.instructions;
  }

  /** The most memory that the process has held. Only Linux tells. */
  peakMegabytes(): number | undefined {
    const status = `/proc/${(this.client['_adapterProcess'] as ChildProcess).pid}/status`;
    return existsSync(status) ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'))?.[1]) / 1024 : undefined;
  }

  stop(): Promise<void> {
    return this.client.stop();
  }
}
