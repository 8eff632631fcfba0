// The process that runs tests for the language server.
import { diskWorkspace } from '../../host/disk-workspace';
import { testRunnerFor } from './test-runners';
import { answerJobs } from '../../host/worker-process';
import { plural } from '../../source/plural';
import type { Workspace, WorkspaceSnapshot } from '../../workspace/workspace';
import type { Test, TestReport, TestRunParams } from '../messages';
import { pathOf, Uris } from '../uris';
import { toReport } from './reports';

export interface TestJob {
  readonly test: Test;
  readonly record: TestRunParams['record'];
  /** Sent with the first test of a run. */
  readonly files?: { readonly snapshot: WorkspaceSnapshot; readonly spellings: readonly [string, string][] };
}

function work(workspace: Workspace): void {
  const runnerFor = testRunnerFor(workspace);
  let uris = new Uris();
  answerJobs(async ({ test, record, files }: TestJob): Promise<TestReport> => {
    try {
      if (files) {
        workspace.restore(files.snapshot);
        uris = new Uris(new Map(files.spellings));
      }
      const file = workspace.file(pathOf(test.uri));
      if (!file) throw new Error(`${pathOf(test.uri)} cannot be read.`);
      const started = performance.now();
      const interruption = timeLimit(workspace.settingsFor(file.path).testTimeLimit);
      const result = await runnerFor(file)(file, test.name, { record, interruption });
      return { ...toReport(result, uris), ...test, milliseconds: performance.now() - started };
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      return { ...test, status: 'errored', problems: [{ message }], output: '' };
    }
  });
}

/** The clock starts at the first call, so that the time to check the program does not count. */
function timeLimit(seconds: number): () => string | undefined {
  const server = process.ppid;
  let deadline: number | undefined;
  return () => {
    // A running test hears no events, so this is its only way to learn that the server was killed.
    if (process.ppid !== server) process.exit(1);
    deadline ??= performance.now() + seconds * 1000;
    if (performance.now() < deadline) return undefined;
    return `stopped here after ${plural(seconds, 'second')}; if it needs longer, raise the setting mu.testTimeLimit`;
  };
}

work(diskWorkspace());
