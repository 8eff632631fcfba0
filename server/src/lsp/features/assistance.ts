// Help at the cursor: hover, completion and signatures.
import {
  type CompletionItem,
  CompletionItemKind,
  InsertTextFormat,
  type MarkupContent,
  type MarkupKind,
  type Range,
  type ServerCapabilities,
  type SignatureInformation,
} from 'vscode-languageserver';
import type { Documentation } from '../../ide/documentation';
import type { Completion, Signature } from '../../ide/features';
import { toMarkdown, toPlainText } from '../../ide/render-documentation';
import type { ClientSupport } from '../client-support';
import type { Session } from '../session';
import { rangeOf } from '../uris';

export function serveAssistance(session: Session): ServerCapabilities {
  const { connection, client } = session;
  connection.onHover(
    session.forCursor(({ service, file, offset }) => {
      const hover = service.hover?.(file, offset);
      return hover && { contents: toMarkup(hover.contents, client.hoverFormat), range: rangeOf(file, hover.span) };
    }),
  );
  connection.onSignatureHelp(
    session.forCursor(({ service, file, offset }) => {
      const help = service.signatureHelp?.(file, offset);
      return help && { ...help, signatures: help.signatures.map((signature) => toSignature(signature, client)) };
    }),
  );
  serveCompletion(session);
  return {
    hoverProvider: true,
    signatureHelpProvider: { triggerCharacters: [' ', ',', '('] },
    completionProvider: { triggerCharacters: [':', '/', '+', '%', '*', '('], resolveProvider: true },
  };
}

/** An item's documentation is made only when the editor asks for it, which it does for the latest list alone. */
function serveCompletion(session: Session): void {
  const { connection, client } = session;
  let latest: readonly Completion[] = [];
  connection.onCompletion(
    session.forCursor(({ service, file, offset }) => {
      const completions = service.completions?.(file, offset);
      if (!completions) return undefined;
      latest = completions.items;
      const range = rangeOf(file, completions.span);
      return { isIncomplete: false, items: latest.map((item, rank) => toCompletionItem(item, rank, range, client)) };
    }),
  );
  connection.onCompletionResolve((item) => {
    const original: Completion | undefined = latest[item.data];
    const documentation = original?.label === item.label && original.documentation?.();
    return documentation ? { ...item, documentation: toMarkup(documentation, client.completionFormat) } : item;
  });
}

function toCompletionItem(item: Completion, rank: number, range: Range, client: ClientSupport): CompletionItem {
  const { label, kind, detail, filterText } = item;
  const snippet = client.snippets ? item.snippet : undefined;
  const knowsKind = client.completionKinds !== undefined || kind <= CompletionItemKind.Reference;
  return {
    label,
    kind: knowsKind ? kind : CompletionItemKind.Value,
    detail,
    filterText,
    sortText: String(rank).padStart(5, '0'),
    textEdit: { range, newText: snippet ?? item.insertText ?? label },
    insertTextFormat: snippet === undefined ? undefined : InsertTextFormat.Snippet,
    data: rank,
  };
}

function toSignature({ label, parameters, documentation }: Signature, client: ClientSupport): SignatureInformation {
  return {
    label,
    parameters: parameters.map(({ start, end }) => ({
      label: client.parameterOffsets ? [start, end] : label.slice(start, end),
    })),
    documentation: documentation && toMarkup(documentation, client.signatureFormat),
  };
}

function toMarkup(documentation: Documentation, kind: MarkupKind): MarkupContent {
  return { kind, value: kind === 'markdown' ? toMarkdown(documentation) : toPlainText(documentation) };
}
