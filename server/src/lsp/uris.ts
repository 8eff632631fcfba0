import { URI } from 'vscode-uri';
import type { Location, Range } from 'vscode-languageserver-types';
import type { SourceFile } from '../source/source-file';
import type { Place, Span } from '../source/span';
import { isFileless } from '../workspace/paths';

/** The workspace's name for a document: its file's path, or the URI itself if it has no file. */
export function pathOf(uri: string): string {
  return /^file:/i.test(uri) ? URI.parse(uri).fsPath : uri;
}

export function rangeOf(file: SourceFile, { start, end }: Span): Range {
  return { start: file.positionAt(start), end: file.positionAt(end) };
}

export function spanOf(file: SourceFile, { start, end }: Range): Span {
  return { start: file.offsetAt(start), end: file.offsetAt(end) };
}

/** One file has several spellings as a URI. This answers in the spelling that the editor opened it with. */
export class Uris {
  constructor(readonly spellings = new Map<string, string>()) {}

  /** Returns the document's path. */
  remember(uri: string): string {
    const path = pathOf(uri);
    this.spellings.set(path, uri);
    return path;
  }

  of(path: string): string {
    return this.spellings.get(path) ?? (isFileless(path) ? path : URI.file(path).toString());
  }

  locationOf(place: Place): Location {
    return { uri: this.of(place.file.path), range: rangeOf(place.file, place) };
  }
}
