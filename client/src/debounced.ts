import type { Disposable } from 'vscode';

const QUIET_MILLISECONDS = 250;

/** A task that runs once events have stopped asking for it. */
export class Debounced implements Disposable {
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly task: () => Promise<unknown>) {}

  /** A failure, as while the server restarts, is only logged: the next event tries again. */
  readonly schedule = (): void => {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.task().catch(console.error), QUIET_MILLISECONDS);
  };

  dispose(): void {
    clearTimeout(this.timer);
  }
}
