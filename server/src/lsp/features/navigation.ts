// From a name to other places: definitions, references and calls.
import {
  type CallHierarchyItem,
  DocumentHighlightKind,
  type Location,
  type ServerCapabilities,
} from 'vscode-languageserver';
import type { Definition } from '../../ide/features';
import type { Place } from '../../source/span';
import { isRange, isText, required, withFields } from '../params';
import type { Cursor, Session } from '../session';
import { rangeOf } from '../uris';
import { rangesOf } from './symbols';

const HIGHLIGHTS = {
  declaration: DocumentHighlightKind.Write,
  write: DocumentHighlightKind.Write,
  read: DocumentHighlightKind.Read,
} as const;

export function serveNavigation(session: Session): ServerCapabilities {
  const { connection, uris } = session;
  const locate = (places: readonly Place[] | undefined): Location[] | undefined =>
    places?.map((place) => uris.locationOf(place));

  connection.onDefinition(session.forCursor(({ service, file, offset }) => locate(service.definition?.(file, offset))));
  connection.onTypeDefinition(
    session.forCursor(({ service, file, offset }) => locate(service.typeDefinition?.(file, offset))),
  );
  connection.onImplementation(
    session.forCursor(({ service, file, offset }) => locate(service.implementations?.(file, offset))),
  );
  connection.onReferences(
    session.forCursor(({ service, file, offset }, { context }) =>
      service
        .references?.(file, offset)
        .filter(({ role }) => role !== 'declaration' || context?.includeDeclaration)
        .map(({ place }) => uris.locationOf(place)),
    ),
  );
  connection.onDocumentHighlight(
    session.forCursor(({ service, file, offset }) =>
      service
        .references?.(file, offset)
        .filter(({ place }) => place.file.path === file.path)
        .map(({ place, role }) => ({ range: rangeOf(file, place), kind: HIGHLIGHTS[role] })),
    ),
  );
  serveCallHierarchy(session);
  return {
    definitionProvider: true,
    typeDefinitionProvider: true,
    implementationProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    callHierarchyProvider: true,
  };
}

function serveCallHierarchy(session: Session): void {
  const { callHierarchy } = session.connection.languages;
  const toItem = (definition: Definition): CallHierarchyItem => {
    const { name, kind, detail, place } = definition;
    return { name, kind, detail, uri: session.uris.of(place.file.path), ...rangesOf(definition) };
  };

  callHierarchy.onPrepare(
    session.forCursor(({ service, file, offset }) => service.callables?.(file, offset).map(toItem)),
  );
  callHierarchy.onIncomingCalls(
    forItem(session, ({ service, file, offset }) =>
      service.incomingCalls?.(file, offset).map(({ other, sites }) => ({
        from: toItem(other),
        fromRanges: sites.map((site) => rangeOf(other.place.file, site)),
      })),
    ),
  );
  callHierarchy.onOutgoingCalls(
    forItem(session, ({ service, file, offset }) =>
      service.outgoingCalls?.(file, offset).map(({ other, sites }) => ({
        to: toItem(other),
        fromRanges: sites.map((site) => rangeOf(file, site)),
      })),
    ),
  );
}

/** Makes a handler that is asked at the name of the request's item. */
function forItem<Call>(session: Session, answer: (cursor: Cursor) => Call[] | undefined): (params: unknown) => Call[] {
  return (params) => {
    const { uri, selectionRange } = required(params, 'item', withFields({ uri: isText, selectionRange: isRange }));
    const subject = session.subject(uri);
    return (subject && answer({ ...subject, offset: subject.file.offsetAt(selectionRange.start) })) ?? [];
  };
}
