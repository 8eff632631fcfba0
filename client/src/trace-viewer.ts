import {
  DocumentLink,
  EventEmitter,
  type ExtensionContext,
  languages,
  Range,
  Uri,
  ViewColumn,
  window,
  workspace,
} from 'vscode';
import type { TraceDocument } from '../../server/src/lsp/messages';

const SCHEME = 'mu-trace';

/** Shows traces as read-only documents. They are indented by call depth, so the editor's own folding serves. */
export class TraceViewer {
  private readonly traces = new Map<string, TraceDocument>();
  private readonly changed = new EventEmitter<Uri>();

  constructor(context: ExtensionContext) {
    context.subscriptions.push(
      workspace.registerTextDocumentContentProvider(SCHEME, {
        onDidChange: this.changed.event,
        provideTextDocumentContent: (uri) =>
          this.traces.get(uri.toString())?.text ?? '# Trace the scenario again to see this.\n',
      }),
      languages.registerDocumentLinkProvider(
        { scheme: SCHEME },
        { provideDocumentLinks: ({ uri }) => this.traces.get(uri.toString())?.links.map(toLink) },
      ),
      workspace.onDidCloseTextDocument(({ uri }) => this.traces.delete(uri.toString())),
    );
  }

  async show(name: string, trace: TraceDocument): Promise<void> {
    const uri = Uri.from({ scheme: SCHEME, path: `/${name}.mu-trace` });
    this.traces.set(uri.toString(), trace);
    this.changed.fire(uri);
    await window.showTextDocument(uri, { viewColumn: ViewColumn.Beside, preview: false });
  }
}

function toLink({ range: { start, end }, target }: TraceDocument['links'][number]): DocumentLink {
  const { line, character } = target.range.start;
  const uri = Uri.parse(target.uri).with({ fragment: `L${line + 1},${character + 1}` });
  return new DocumentLink(new Range(start.line, start.character, end.line, end.character), uri);
}
