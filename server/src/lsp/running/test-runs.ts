import type { CancellationToken } from 'vscode-languageserver';
import { WorkerProcess } from '../../host/worker-process';
import type { Test, TestReport, TestRunParams } from '../messages';
import { cancelled, refused, type Session } from '../session';
import { pathOf } from '../uris';
import type { TestJob } from './worker';

type TestWorker = WorkerProcess<TestJob, TestReport>;

export interface RunListener {
  started(test: Test): void;
  ended(report: TestReport): void;
}

/** A test stops itself at its limit. This much later, the worker is taken to be stuck. */
const GRACE_SECONDS = 30;
/** A worker is kept warm for the next run, but not for ever: it holds a whole checked program. */
const IDLE_MILLISECONDS = 120_000;

/** Runs tests in worker processes, one for each run in progress, on the text that the editor had when the run began. */
export class TestRuns {
  private trusted: boolean;
  private idle: TestWorker | undefined;
  private readonly retirement = setTimeout(() => this.idle?.stop(), IDLE_MILLISECONDS);

  constructor(private readonly session: Session) {
    this.trusted = session.options.trusted !== false;
    session.onNotification('mu/trustGranted', () => (this.trusted = true));
  }

  async run(
    tests: readonly Test[],
    record: TestRunParams['record'],
    token: CancellationToken,
    listener: RunListener,
  ): Promise<void> {
    if (!this.trusted) throw refused('Nothing runs in a workspace that is not trusted.');
    const { workspace, uris } = this.session;
    const files = { snapshot: workspace.snapshot(), spellings: [...uris.spellings] };
    let worker: TestWorker | undefined;
    const cancellation = token.onCancellationRequested(() => worker?.stop());
    try {
      for (const test of tests) {
        if (token.isCancellationRequested) throw cancelled();
        const current = worker?.isAlive ? worker : this.takeWorker();
        const job = { test, record, files: current === worker ? undefined : files };
        worker = current;
        listener.started(test);
        const report = await this.ask(worker, job);
        if (token.isCancellationRequested) throw cancelled();
        listener.ended(report);
      }
    } finally {
      cancellation.dispose();
      if (worker?.isAlive) this.keep(worker);
    }
  }

  runOne(test: Test, record: TestRunParams['record'], token: CancellationToken): Promise<TestReport> {
    return new Promise((ended, fail) =>
      this.run([test], record, token, { started: () => undefined, ended }).catch(fail),
    );
  }

  private async ask(worker: TestWorker, job: TestJob): Promise<TestReport> {
    const { testTimeLimit } = this.session.workspace.settingsFor(pathOf(job.test.uri));
    const answer = await worker.ask(job, (testTimeLimit + GRACE_SECONDS) * 1000);
    if ('reply' in answer) return answer.reply;
    return { ...job.test, status: 'errored', problems: [{ message: `The test worker ${answer.death}` }], output: '' };
  }

  private takeWorker(): TestWorker {
    const worker = this.idle;
    this.idle = undefined;
    return worker?.isAlive ? worker : new WorkerProcess('test-worker');
  }

  private keep(worker: TestWorker): void {
    this.idle?.stop();
    this.idle = worker;
    this.retirement.refresh();
  }
}
