import type { CodeLens, ServerCapabilities } from 'vscode-languageserver';
import type { Runnable } from '../../ide/features';
import type { DiagnosticPublisher } from '../diagnostic-publisher';
import type { LensCommand, Target, TestFile } from '../messages';
import { isText, listOf, required, withFields } from '../params';
import type { Session, Subject } from '../session';
import { rangeOf } from '../uris';
import { serveLensCommands } from './commands';
import { describeProgram } from './program';
import { TestRuns } from './test-runs';

const LENS_TITLES = { run: 'Run', debug: 'Debug', trace: 'Trace' } as const;

export function serveRunning(session: Session, diagnostics: DiagnosticPublisher): ServerCapabilities {
  const runs = new TestRuns(session);
  session.connection.onCodeLens(
    session.forDocument(({ service, file }, { textDocument }) =>
      service.runnables?.(file).flatMap((runnable) => toLenses(textDocument.uri, runnable)),
    ),
  );
  serveLensCommands(session, runs, diagnostics);

  session.onRequest('mu/program', (params) => describeProgram(session, required(params, 'uri', isText)) ?? null);
  session.onRequest('mu/tests', (params) =>
    subjectsToSearch(session, params?.uri).flatMap((subject) => toTestFile(session, subject)),
  );
  session.onRequest('mu/runTests', async (params, token) => {
    const tests = required(params, 'tests', listOf(withFields({ uri: isText, name: isText })));
    const { runId, record } = params;
    await runs.run(tests, record, token, {
      started: (test) => session.notify('mu/testStarted', { runId, test }),
      ended: (report) => session.notify('mu/testEnded', { runId, report }),
    });
    return null;
  });
  return { codeLensProvider: { resolveProvider: false } };
}

function toLenses(uri: string, { kind, name, place, actions }: Runnable): CodeLens[] {
  const target: Target = kind === 'test' ? { uri, name } : { uri };
  return actions.map((action) => ({
    range: rangeOf(place.file, place),
    command: { title: LENS_TITLES[action], command: `mu.${action}` satisfies LensCommand, arguments: [target] },
  }));
}

function subjectsToSearch(session: Session, uri: string | undefined): Subject[] {
  const { workspace, services } = session;
  if (uri !== undefined) return [session.subject(uri) ?? []].flat();
  workspace.refresh();
  return services.workspaceFiles().map((file) => ({ file, service: services.of(file) }));
}

function toTestFile({ uris }: Session, { service, file }: Subject): TestFile[] {
  const tests = (service.runnables?.(file) ?? [])
    .filter(({ kind }) => kind === 'test')
    .map(({ name, extent, actions }) => ({ name, range: rangeOf(file, extent), canDebug: actions.includes('debug') }));
  return tests.length > 0 ? [{ uri: uris.of(file.path), tests }] : [];
}
