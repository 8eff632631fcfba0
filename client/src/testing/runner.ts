import {
  type CancellationToken,
  CancellationTokenSource,
  type ExtensionContext,
  type TestController,
  TestMessage,
  type TestRun,
  type TestRunRequest,
} from 'vscode';
import type { TestReport, TestRunParams } from '../../../server/src/lsp/messages';
import type { Server } from '../server';
import { addCoverage } from './coverage';
import { showReport } from './report';
import type { TestTree } from './tree';

interface ActiveRun {
  readonly run: TestRun;
  readonly reports: TestReport[];
}

/** Has the server run tests, and shows each result as it comes. */
export class TestRunner {
  private readonly active = new Map<number, ActiveRun>();
  private lastRunId = 0;

  constructor(
    context: ExtensionContext,
    private readonly controller: TestController,
    private readonly tree: TestTree,
    private readonly server: Server,
  ) {
    context.subscriptions.push(
      server.onNotification('mu/testStarted', ({ runId, test }) => {
        const item = tree.itemFor(test);
        if (item) this.active.get(runId)?.run.started(item);
      }),
      server.onNotification('mu/testEnded', ({ runId, report }) => {
        const [active, item] = [this.active.get(runId), tree.itemFor(report)];
        active?.reports.push(report);
        if (active && item) showReport(active.run, item, report, server.convert);
      }),
    );
  }

  async run(
    request: TestRunRequest,
    record: TestRunParams['record'],
    token?: CancellationToken,
  ): Promise<readonly TestReport[]> {
    const tests = this.tree.select(request);
    const items = tests.flatMap((test) => this.tree.itemFor(test) ?? []);
    const [runId, run] = [++this.lastRunId, this.controller.createTestRun(request)];
    const reports: TestReport[] = [];
    const either = new CancellationTokenSource();
    for (const cause of [token, run.token]) cause?.onCancellationRequested(() => either.cancel());
    for (const item of items) run.enqueued(item);

    this.active.set(runId, { run, reports });
    try {
      await this.server.request('mu/runTests', { runId, tests, record }, either.token);
      addCoverage(run, reports);
    } catch (error) {
      const message = new TestMessage(error instanceof Error ? error.message : String(error));
      if (!either.token.isCancellationRequested)
        for (const item of items.slice(reports.length)) run.errored(item, message);
    } finally {
      this.active.delete(runId);
      run.end();
    }
    return reports;
  }
}
