import {
  type CancellationToken,
  CancellationTokenSource,
  EventEmitter,
  type ExtensionContext,
  type TestRunProfile,
  TestRunProfileKind,
  TestRunRequest,
  tests,
  type TextDocument,
  workspace,
} from 'vscode';
import type { Test, TestReport } from '../../../server/src/lsp/messages';
import { Debounced } from '../debounced';
import { isOurs, type Server } from '../server';
import { detailsOf } from './coverage';
import { debugTests } from './debug-run';
import { TestRunner } from './runner';
import { DEBUGGABLE, TestTree } from './tree';

/** Mu scenarios and SubX tests in VS Code's Test Explorer. */
export class TestExplorer {
  private readonly controller = tests.createTestController('mu', 'Mu and SubX');
  private readonly tree: TestTree;
  private readonly runner: TestRunner;
  private readonly runProfile: TestRunProfile;
  /** Fires when files have changed on disk and the tree has caught up. */
  private readonly diskChanged = new EventEmitter<void>();

  constructor(context: ExtensionContext, server: Server) {
    const { controller } = this;
    this.tree = new TestTree(controller, server);
    this.runner = new TestRunner(context, controller, this.tree, server);
    controller.refreshHandler = () => this.tree.refreshAll();

    this.runProfile = controller.createRunProfile(
      'Run',
      TestRunProfileKind.Run,
      (request, token) => this.run(request, token),
      true,
      undefined,
      true,
    );
    controller.createRunProfile(
      'Debug',
      TestRunProfileKind.Debug,
      (request, token) =>
        debugTests(controller.createTestRun(request), this.tree, this.tree.select(request), server, token),
      true,
      DEBUGGABLE,
    );
    const coverage = controller.createRunProfile('Coverage', TestRunProfileKind.Coverage, async (request, token) => {
      await this.runner.run(request, 'coverage', token);
    });
    coverage.loadDetailedCoverage = async (_run, file) => detailsOf(file);

    context.subscriptions.push(controller);
    this.followChanges(context, server);
  }

  /** Runs one test as the Explorer would, and brings its result into view. */
  async runOne(test: Test, record?: 'trace'): Promise<TestReport | undefined> {
    await this.tree.refresh(test.uri);
    const item = this.tree.itemFor(test);
    if (!item) throw new Error(`There is no test called '${test.name}' in this file.`);
    const preserveFocus = record !== undefined;
    const [report] = await this.runner.run(
      new TestRunRequest([item], undefined, this.runProfile, false, preserveFocus),
      record,
    );
    return report;
  }

  private async run(request: TestRunRequest, token: CancellationToken): Promise<void> {
    if (request.continuous) this.runAfterEachSave(request, token);
    else await this.runner.run(request, undefined, token);
  }

  private runAfterEachSave(request: TestRunRequest, token: CancellationToken): void {
    let current = new CancellationTokenSource();
    const listener = this.diskChanged.event(() => {
      current.cancel();
      current = new CancellationTokenSource();
      void this.runner.run(request, undefined, current.token);
    });
    token.onCancellationRequested(() => {
      listener.dispose();
      current.cancel();
    });
  }

  private followChanges(context: ExtensionContext, server: Server): void {
    const edited = new Set<string>();
    const refreshEdited = new Debounced(() => {
      const uris = [...edited];
      edited.clear();
      return Promise.all(uris.map((uri) => this.tree.refresh(uri)));
    });
    const noteEdit = (document: TextDocument): void => {
      if (!isOurs(document)) return;
      edited.add(document.uri.toString());
      refreshEdited.schedule();
    };
    const refreshAll = new Debounced(() => this.tree.refreshAll());
    const noteDiskChange = new Debounced(async () => {
      await this.tree.refreshAll();
      this.controller.invalidateTestResults();
      this.diskChanged.fire();
    });

    const watcher = workspace.createFileSystemWatcher('**/{*.mu,*.subx,*.scenarios,[0-9]*.cc}');
    context.subscriptions.push(
      refreshEdited,
      refreshAll,
      noteDiskChange,
      watcher,
      ...[watcher.onDidCreate, watcher.onDidChange, watcher.onDidDelete].map((on) => on(noteDiskChange.schedule)),
      server.onDidStart(refreshAll.schedule),
      workspace.onDidChangeWorkspaceFolders(refreshAll.schedule),
      workspace.onDidRenameFiles(refreshAll.schedule),
      workspace.onDidDeleteFiles(refreshAll.schedule),
      workspace.onDidCloseTextDocument((document) => isOurs(document) && refreshAll.schedule()),
      workspace.onDidOpenTextDocument(noteEdit),
      workspace.onDidChangeTextDocument(({ document }) => noteEdit(document)),
    );
  }
}
