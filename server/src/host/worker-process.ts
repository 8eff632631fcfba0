import { type ChildProcess, fork, type Serializable } from 'node:child_process';
import { bundlePath } from './installation';

export type Answer<Reply> = { readonly reply: Reply } | { readonly death: string };

const LONGEST_TIMER = 2 ** 31 - 1;
const KEPT_ERROR_TEXT = 2000;

/**
 * One of our bundles in a process of its own, answering one job at a time. A thread would share our standard output,
 * our current folder and, when memory runs out, our fate.
 */
export class WorkerProcess<Job extends Serializable, Reply> {
  private readonly child: ChildProcess;
  private death: string | undefined;
  private errorText = '';
  private settle: ((answer: Answer<Reply>) => void) | undefined;

  constructor(bundle: string) {
    this.child = fork(bundlePath(bundle), { execArgv: [], stdio: ['ignore', 'ignore', 'pipe', 'ipc'] });
    this.child.stderr?.on('data', (text) => (this.errorText = (this.errorText + text).slice(0, KEPT_ERROR_TEXT)));
    this.child.on('message', (reply) => this.settle?.({ reply: reply as Reply }));
    this.child.on('error', (error) => this.end(`failed: ${error.message}`));
    this.child.on('exit', (status, signal) =>
      this.end(`died (${signal ?? `status ${status}`}).\n${this.errorText}`.trim()),
    );
    process.on('exit', this.stop);
  }

  get isAlive(): boolean {
    return this.death === undefined;
  }

  /** A worker that takes longer than `patience` milliseconds is stopped. */
  async ask(job: Job, patience: number): Promise<Answer<Reply>> {
    if (this.death !== undefined) return { death: this.death };
    const timer = setTimeout(() => this.end('stopped answering.'), Math.min(patience, LONGEST_TIMER));
    const answer = await new Promise<Answer<Reply>>((settle) => {
      this.settle = settle;
      this.child.send(job);
    });
    clearTimeout(timer);
    return answer;
  }

  readonly stop = (): void => this.end('was stopped.');

  private end(death: string): void {
    this.death ??= death;
    this.child.kill('SIGKILL');
    process.off('exit', this.stop);
    this.settle?.({ death: this.death });
  }
}

/** The worker's side. The process ends with the one that started it, since nothing else keeps it waiting. */
export function answerJobs<Job, Reply>(answer: (job: Job) => Promise<Reply>): void {
  process.on('message', async (job) => process.send?.(await answer(job as Job)));
}
