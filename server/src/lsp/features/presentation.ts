// How a document is shown: inlay hints, semantic colours, folds and selections.
import {
  type FoldingRange,
  InlayHintKind,
  type InlayHint as ProtocolHint,
  type SelectionRange,
  type SemanticTokens,
  SemanticTokensBuilder,
  type ServerCapabilities,
  TextEdit,
} from 'vscode-languageserver';
import { type Fold, type InlayHint, type SemanticToken, tokenModifiers, tokenTypes } from '../../ide/features';
import type { SourceFile } from '../../source/source-file';
import type { Span } from '../../source/span';
import { isPosition, isRange, listOf, required } from '../params';
import type { Session } from '../session';
import { rangeOf, spanOf } from '../uris';

export function servePresentation(session: Session): ServerCapabilities {
  const { connection } = session;
  connection.languages.inlayHint.on(
    session.forDocument(({ service, file }, params) => {
      const visible = spanOf(file, required(params, 'range', isRange));
      return service.inlayHints?.(file, visible).map((hint) => toHint(file, hint));
    }),
  );
  const tokensOf = session.forDocument(({ service, file }) => encodeTokens(file, service.semanticTokens?.(file) ?? []));
  connection.languages.semanticTokens.on(tokensOf);
  connection.onFoldingRanges(
    session.forDocument(({ service, file }) => service.folds?.(file).flatMap((fold) => toFoldingRange(file, fold))),
  );
  connection.onSelectionRanges(
    session.forDocument(({ service, file }, params) =>
      required(params, 'positions', listOf(isPosition)).map((position) => {
        const offset = file.offsetAt(position);
        return toSelectionRange(file, { start: offset, end: offset }, service.selections?.(file, offset) ?? []);
      }),
    ),
  );
  return {
    inlayHintProvider: true,
    semanticTokensProvider: {
      legend: { tokenTypes: [...tokenTypes], tokenModifiers: [...tokenModifiers] },
      full: true,
    },
    foldingRangeProvider: true,
    selectionRangeProvider: true,
  };
}

/** An editor asks again after its own edits, but cannot know what a setting or another file changes. */
export function refreshPresentation(session: Session): void {
  const { client, connection } = session;
  if (client.refreshesHints) void session.inBackground(() => connection.languages.inlayHint.refresh());
  if (client.refreshesTokens) void session.inBackground(() => connection.languages.semanticTokens.refresh());
}

const HINT_STYLES = {
  type: { kind: InlayHintKind.Type },
  parameter: { kind: InlayHintKind.Parameter, paddingRight: true },
  note: { paddingLeft: true },
} as const;

function toHint(file: SourceFile, { offset, label, kind, tooltip, insertText }: InlayHint): ProtocolHint {
  const position = file.positionAt(offset);
  const textEdits = insertText === undefined ? undefined : [TextEdit.insert(position, insertText)];
  return { position, label, tooltip, textEdits, ...HINT_STYLES[kind] };
}

function encodeTokens(file: SourceFile, tokens: readonly SemanticToken[]): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  let covered = 0;
  for (const { span, type, modifiers = [] } of tokens.toSorted((a, b) => a.span.start - b.span.start)) {
    if (span.start < covered || span.start === span.end) continue;
    const { line, character } = file.positionAt(span.start);
    const bits = modifiers.reduce((sum, modifier) => sum | (1 << tokenModifiers.indexOf(modifier)), 0);
    builder.push(line, character, span.end - span.start, tokenTypes.indexOf(type), bits);
    covered = span.end;
  }
  return { data: builder.build().data };
}

function toFoldingRange(file: SourceFile, { span, kind }: Fold): FoldingRange[] {
  const { start, end } = rangeOf(file, span);
  return end.line > start.line ? [{ startLine: start.line, endLine: end.line, kind }] : [];
}

/** Each range must hold the one before it, and there must be one even where the language has none. */
function toSelectionRange(file: SourceFile, cursor: Span, spans: readonly Span[]): SelectionRange {
  const nested: Span[] = [];
  for (const span of spans) {
    const inner = nested.at(-1) ?? cursor;
    if (span.start <= inner.start && inner.end <= span.end) nested.push(span);
  }
  let parent: SelectionRange | undefined;
  for (const span of nested.reverse()) parent = { range: rangeOf(file, span), parent };
  return parent ?? { range: rangeOf(file, cursor) };
}
