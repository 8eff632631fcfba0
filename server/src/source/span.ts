import type { SourceFile } from './source-file';

/** A stretch of text as UTF-16 offsets: `start` is inside it and `end` is just past it. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A span counted from the start of its file. */
export interface Place extends Span {
  readonly file: SourceFile;
}

/** Whether a cursor at `offset` is in `span` or at either edge. */
export function touches(span: Span, offset: number): boolean {
  return span.start <= offset && offset <= span.end;
}
