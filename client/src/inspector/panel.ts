import { debug, type DebugSession, Disposable, Range, Uri, ViewColumn, type WebviewPanel, window } from 'vscode';
import type { SourceLine } from '../../../server/src/debug/mu/inspector/picture';
import { memoryBreakpoints, toggleMemoryBreakpoint } from '../debug/memory-breakpoints';
import { request } from '../debug/requests';
import type { FromWebview, ToWebview } from './messages';
import { pageOf } from './page';
import type { Stage } from './stage';

const NOTICES = {
  none: 'Debug a Mu program to see its memory.',
  running: 'The program is running. Its memory shows when it stops.',
  ended: 'The program has ended.',
};

/** One open inspector: it asks the adapter for pictures, and acts on what is clicked in them. */
export class InspectorPanel {
  private readonly panel: WebviewPanel;
  private selection: { readonly session: DebugSession; readonly location: number } | undefined;
  /** Counts requests, so that a slow reply cannot replace a newer one. */
  private requests = 0;

  constructor(
    extension: Uri,
    private readonly stage: Stage,
    onClose: () => void,
  ) {
    const folder = Uri.joinPath(extension, 'dist');
    this.panel = window.createWebviewPanel(
      'mu.inspector',
      'Memory',
      { viewColumn: ViewColumn.Beside, preserveFocus: true },
      // The layout lives in the page, and should be as it was when the tab comes back.
      { enableScripts: true, enableForms: false, localResourceRoots: [folder], retainContextWhenHidden: true },
    );
    this.panel.iconPath = Uri.joinPath(extension, 'media', 'icon.png');
    const listeners = Disposable.from(
      this.panel.webview.onDidReceiveMessage((message: FromWebview) => this.receive(message)),
      this.panel.onDidChangeViewState(() => this.refresh()),
      stage.onDidChange(() => this.refresh()),
      debug.onDidChangeBreakpoints(() => this.showWatches()),
    );
    this.panel.onDidDispose(() => {
      this.requests++;
      listeners.dispose();
      onClose();
    });
    this.panel.webview.html = pageOf(this.panel.webview, folder);
  }

  /** A file that was opened over it would hide it, and is the very one that the debugger is about to show. */
  uncover(): void {
    if (!this.panel.visible) this.panel.reveal(ViewColumn.Beside, true);
  }

  reveal(): void {
    this.panel.reveal();
  }

  dispose(): void {
    this.panel.dispose();
  }

  private receive(message: FromWebview): unknown {
    const { state } = this.stage;
    switch (message.kind) {
      case 'ready':
        this.showWatches();
        return this.refresh();
      case 'select':
        if (state.kind !== 'stopped') return undefined;
        this.selection =
          message.location === undefined ? undefined : { session: state.session, location: message.location };
        return this.refresh();
      case 'toggle-watch':
        return toggleMemoryBreakpoint(message.name);
      case 'find-last-write':
        return state.kind === 'stopped' && request(state.session, 'mu/lastWrite', { name: String(message.location) });
      case 'reveal':
        return this.showLine(message.line);
    }
  }

  private async refresh(): Promise<void> {
    const turn = ++this.requests;
    if (!this.panel.visible) return;
    const message = await this.currentView();
    if (turn === this.requests) this.post(message);
  }

  private async currentView(): Promise<ToWebview> {
    const { state } = this.stage;
    if (state.kind !== 'stopped') return { kind: 'notice', text: NOTICES[state.kind] };
    const { session, frameId } = state;
    const selected = this.selection?.session === session ? this.selection.location : undefined;
    try {
      const picture = await request(session, 'mu/inspect', { frameId, selected });
      return { kind: 'picture', picture, run: session.id };
    } catch (error) {
      return { kind: 'notice', text: error instanceof Error ? error.message : String(error) };
    }
  }

  private showWatches(): void {
    this.post({ kind: 'watching', names: memoryBreakpoints() });
  }

  /** Never in the inspector's own column, where the file would cover it. */
  private showLine({ path, line }: SourceLine): unknown {
    const columns = window.visibleTextEditors.map(({ viewColumn }) => viewColumn);
    const viewColumn = columns.find((column) => column && column !== this.panel.viewColumn) ?? ViewColumn.Beside;
    return window.showTextDocument(Uri.file(path), { viewColumn, selection: new Range(line - 1, 0, line - 1, 0) });
  }

  private post(message: ToWebview): void {
    void this.panel.webview.postMessage(message);
  }
}
