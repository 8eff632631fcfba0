import type { ClientCapabilities, MarkupKind } from 'vscode-languageserver';

/** What the editor said that it understands. We send it nothing else. */
export type ClientSupport = ReturnType<typeof readClientSupport>;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the type would only repeat this table
export function readClientSupport({ textDocument, workspace, window }: ClientCapabilities) {
  const completionItem = textDocument?.completion?.completionItem;
  const signature = textDocument?.signatureHelp?.signatureInformation;
  return {
    hoverFormat: preferredFormat(textDocument?.hover?.contentFormat),
    completionFormat: preferredFormat(completionItem?.documentationFormat),
    signatureFormat: preferredFormat(signature?.documentationFormat),
    snippets: completionItem?.snippetSupport,
    completionKinds: textDocument?.completion?.completionItemKind?.valueSet,
    parameterOffsets: signature?.parameterInformation?.labelOffsetSupport,
    relatedInformation: textDocument?.publishDiagnostics?.relatedInformation,
    diagnosticTags: textDocument?.publishDiagnostics?.tagSupport?.valueSet,
    codeActionLiterals: textDocument?.codeAction?.codeActionLiteralSupport,
    prepareRename: textDocument?.rename?.prepareSupport,
    symbolTree: textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport,
    documentSymbolKinds: textDocument?.documentSymbol?.symbolKind?.valueSet,
    workspaceSymbolKinds: workspace?.symbol?.symbolKind?.valueSet,
    configuration: workspace?.configuration,
    configurationRegistration: workspace?.didChangeConfiguration?.dynamicRegistration,
    watchers: workspace?.didChangeWatchedFiles?.dynamicRegistration,
    refreshesHints: workspace?.inlayHint?.refreshSupport,
    refreshesTokens: workspace?.semanticTokens?.refreshSupport,
    showsDocuments: window?.showDocument?.support,
  } as const;
}

function preferredFormat(formats: readonly MarkupKind[] | undefined): MarkupKind {
  return formats?.[0] === 'markdown' ? 'markdown' : 'plaintext';
}
