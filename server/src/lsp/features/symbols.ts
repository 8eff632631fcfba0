import {
  type DocumentSymbol,
  type Range,
  type ServerCapabilities,
  type SymbolInformation,
  SymbolKind,
} from 'vscode-languageserver';
import type { Definition } from '../../ide/features';
import { flatten, type NestedDefinition, searchSymbols } from '../../ide/symbol-search';
import { isText, required } from '../params';
import type { Session } from '../session';
import { rangeOf } from '../uris';

type KnownKinds = readonly SymbolKind[] | undefined;

export function serveSymbols(session: Session): ServerCapabilities {
  const { connection, client, uris, services } = session;
  const toInformation = ({ definition, container }: NestedDefinition, known: KnownKinds): SymbolInformation => ({
    name: nameOf(definition),
    kind: kindOf(definition, known),
    location: uris.locationOf(definition.place),
    containerName: container,
  });

  connection.onDocumentSymbol(
    session.forDocument(({ service, file }) => {
      const symbols = service.symbols?.(file) ?? [];
      return client.symbolTree
        ? symbols.map((symbol) => toDocumentSymbol(symbol, client.documentSymbolKinds))
        : flatten(symbols).map((symbol) => toInformation(symbol, client.documentSymbolKinds));
    }),
  );
  connection.onWorkspaceSymbol((params) =>
    searchSymbols(services, required(params, 'query', isText)).map((symbol) =>
      toInformation(symbol, client.workspaceSymbolKinds),
    ),
  );
  return { documentSymbolProvider: true, workspaceSymbolProvider: true };
}

/** An editor throws away the whole answer if one name lies outside its definition, so the whole is made to hold it. */
export function rangesOf({ place, extent }: Definition): { range: Range; selectionRange: Range } {
  const whole = { start: Math.min(extent.start, place.start), end: Math.max(extent.end, place.end) };
  return { range: rangeOf(place.file, whole), selectionRange: rangeOf(place.file, place) };
}

function toDocumentSymbol(definition: Definition, known: KnownKinds): DocumentSymbol {
  return {
    name: nameOf(definition),
    kind: kindOf(definition, known),
    detail: definition.detail,
    ...rangesOf(definition),
    children: definition.children?.map((child) => toDocumentSymbol(child, known)),
  };
}

/** The protocol forbids a blank name, which half-typed code has. */
function nameOf({ name }: Definition): string {
  return name.trim() || '?';
}

/** An editor that lists no kinds knows only those of the protocol's first version. */
function kindOf({ kind }: Definition, known: KnownKinds): SymbolKind {
  if (known || kind <= SymbolKind.Array) return kind;
  return kind === SymbolKind.EnumMember ? SymbolKind.Field : SymbolKind.Class;
}
