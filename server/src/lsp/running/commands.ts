// The lenses' commands, for an editor that has nothing but the protocol. VS Code's client answers them itself.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  type CancellationToken,
  CancellationTokenSource,
  type Diagnostic,
  DiagnosticSeverity,
  MessageType,
  ShowMessageNotification,
} from 'vscode-languageserver';
import { scratchFolder } from '../../host/scratch-folder';
import type { DiagnosticPublisher } from '../diagnostic-publisher';
import type { LensCommand, Program, ReportedProblem, Target, Test, TestReport, TestRunParams } from '../messages';
import { isText, required } from '../params';
import { invalidParams, refused, type Session } from '../session';
import { pathOf } from '../uris';
import { describeProgram } from './program';
import type { TestRuns } from './test-runs';

export function serveLensCommands(session: Session, runs: TestRuns, diagnostics: DiagnosticPublisher): void {
  const on = (command: LensCommand, handler: (target: Target, token: CancellationToken) => unknown): void =>
    session.onCommand(command, (argument, token) => handler(readTarget(argument), token));

  const runTest = async (
    test: Test,
    record: TestRunParams['record'],
    token: CancellationToken,
  ): Promise<TestReport> => {
    const report = await withProgress(session, `Running ${test.name}`, token, (either) =>
      runs.runOne(test, record, either),
    );
    const verdict = [`${test.name} ${report.status}`, ...report.problems.slice(0, 1).map(({ message }) => message)];
    tell(
      session,
      report.status === 'passed' || report.status === 'skipped' ? MessageType.Info : MessageType.Error,
      verdict.join(': '),
    );
    diagnostics.showTestFailures(report.status === 'failed' ? report.problems.flatMap(toFailure) : []);
    return report;
  };

  on('mu.run', ({ uri, name }, token) =>
    name === undefined ? offerCommandLine(session, uri) : runTest({ uri, name }, undefined, token),
  );
  on('mu.debug', (target) => offerLaunch(session, target));
  on('mu.trace', async ({ uri, name }, token) => {
    if (name === undefined) throw invalidParams('Only a test can be traced.');
    const report = await runTest({ uri, name }, 'trace', token);
    if (report.trace) await showTrace(session, report.trace.text);
    return report;
  });
}

function readTarget(argument: unknown): Target {
  const { name } = Object(argument) as { name?: unknown };
  return { uri: required(argument, 'uri', isText), name: isText(name) ? name : undefined };
}

/** The user can cancel from the progress display, and the editor by cancelling the request. */
async function withProgress<T>(
  { connection }: Session,
  title: string,
  token: CancellationToken,
  work: (token: CancellationToken) => Promise<T>,
): Promise<T> {
  const progress = await connection.window.createWorkDoneProgress();
  const either = new CancellationTokenSource();
  for (const cause of [token, progress.token]) cause.onCancellationRequested(() => either.cancel());
  progress.begin(title, undefined, undefined, true);
  try {
    return await work(either.token);
  } finally {
    progress.done();
  }
}

function toFailure({ location, message, comparison }: ReportedProblem): [string, Diagnostic][] {
  if (!location) return [];
  const difference = comparison ? `\nexpected:\n${comparison.expected}\nactual:\n${comparison.actual}` : '';
  const failure = {
    range: location.range,
    severity: DiagnosticSeverity.Error,
    source: 'mu test',
    message: message + difference,
  };
  return [[pathOf(location.uri), failure]];
}

/** A program needs a terminal, which the protocol does not have. */
function offerCommandLine(session: Session, uri: string): string[] {
  const { tool, toolArguments, uris } = runnableProgram(session, uri);
  const words = [tool, ...toolArguments, ...uris.map(pathOf)];
  const quoted = words.map((word) => (/^[\w./:-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`));
  tell(session, MessageType.Info, `Run this in a terminal: ${quoted.join(' ')}`);
  return words;
}

/** Nor can a language server start a debug session. */
function offerLaunch(session: Session, { uri, name }: Target): object {
  const { tool, uris, edition } = runnableProgram(session, uri);
  const launch = { type: tool, request: 'launch', program: pathOf(uri), files: uris.map(pathOf), test: name, edition };
  tell(session, MessageType.Info, `Start 'mu dap' from your debugger with ${JSON.stringify(launch)}`);
  return launch;
}

function runnableProgram(session: Session, uri: string): Program {
  const program = describeProgram(session, uri);
  if (!program || program.refusal) throw refused(program?.refusal ?? 'This file is not part of a program.');
  return program;
}

async function showTrace(session: Session, text: string): Promise<void> {
  const path = join(mkdtempSync(join(scratchFolder(), 'trace-')), 'scenario.mu-trace');
  writeFileSync(path, text);
  if (session.client.showsDocuments)
    await session.connection.window.showDocument({ uri: session.uris.of(path), takeFocus: true });
  else tell(session, MessageType.Info, `The trace is in ${path}`);
}

function tell({ connection }: Session, type: MessageType, message: string): void {
  void connection.sendNotification(ShowMessageNotification.type, { type, message });
}
