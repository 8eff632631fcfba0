import { once } from 'node:events';
import type { ChildProcess } from 'node:child_process';

/** Where a command's output goes: straight to this process's own streams, or to these functions. */
export type CommandOutput = 'inherit' | { print(text: string): void; printError(text: string): void };

const COULD_NOT_RUN = -1;

/** Runs the commands of `$system` in the platform's own shell. */
export class Shell {
  private readonly running = new Set<ChildProcess>();

  constructor(private readonly cwd: string) {}

  /** Gives what C's `system` does: 256 times the exit status, or the number of the signal that ended the command. */
  async run(command: string, output: CommandOutput): Promise<number> {
    const [{ spawn }, { constants }] = await Promise.all([import('node:child_process'), import('node:os')]);
    try {
      const stdio = output === 'inherit' ? output : (['ignore', 'pipe', 'pipe'] satisfies ('ignore' | 'pipe')[]);
      const child = spawn(command, { shell: true, cwd: this.cwd, stdio, windowsHide: true });
      this.running.add(child);
      if (output !== 'inherit') {
        child.stdout?.setEncoding('utf8').on('data', (text: string) => output.print(text));
        child.stderr?.setEncoding('utf8').on('data', (text: string) => output.printError(text));
      }
      await once(child, 'close').finally(() => this.running.delete(child));
      return child.signalCode ? constants.signals[child.signalCode] : 256 * (child.exitCode ?? 0);
    } catch {
      return COULD_NOT_RUN;
    }
  }

  stopAll(): void {
    for (const child of this.running) child.kill();
  }
}
