import { type CancellationToken, debug, type DebugSession, Disposable, TestMessage, type TestRun, Uri } from 'vscode';
import type { Program, Test } from '../../../server/src/lsp/messages';
import { startDebugging } from '../launch';
import type { Server } from '../server';
import type { TestTree } from './tree';

/** Debugs each test in a session of its own. Stopping a session before its test has ended stops the whole run. */
export async function debugTests(
  run: TestRun,
  tree: TestTree,
  tests: readonly Test[],
  server: Server,
  token: CancellationToken,
): Promise<void> {
  try {
    for (const test of tests) {
      const [item, program] = [tree.itemFor(test), await server.programOf(Uri.parse(test.uri))];
      if (!item || !program || token.isCancellationRequested) continue;
      run.started(item);
      const status = await debugToEnd(run, test, program);
      if (status === undefined) break;
      if (status === 0) run.passed(item);
      else run.failed(item, new TestMessage('The test failed. The Debug Console has the details.'));
    }
  } finally {
    run.end();
  }
}

/** Gives the exit status, if the test got that far. */
async function debugToEnd(run: TestRun, test: Test, program: Program): Promise<number | undefined> {
  const isOurs = (session: DebugSession): boolean => session.type === program.tool && session.name === test.name;
  const listeners: Disposable[] = [];
  let status: number | undefined;
  const ended = new Promise<void>((resolve) => {
    listeners.push(
      debug.onDidTerminateDebugSession((session) => isOurs(session) && resolve()),
      debug.registerDebugAdapterTrackerFactory(program.tool, {
        createDebugAdapterTracker: (session) => ({
          onDidSendMessage({ event, body }) {
            if (event === 'exited' && isOurs(session)) status = body.exitCode;
          },
        }),
      }),
    );
  });
  try {
    if (await startDebugging(test, program, { testRun: run })) await ended;
    return status;
  } finally {
    Disposable.from(...listeners).dispose();
  }
}
