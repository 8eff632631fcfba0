// The nested stretches of a file, for folding and for widening a selection.
import { type Span, touches } from '../../source/span';
import type { Line } from '../../subx/syntax/line';
import { datumSpan } from '../../subx/syntax/words';
import { type ObjectFile, placeOfStatement } from '../../subx/translate/object-file';
import type { Definition, Fold } from '../features';
import { type Cursor, placeOf, wordAt } from './cursor';
import { extents } from './outline';

/** A block's `}` stays in view. A local label does not fold, since it may lie inside a block and run past its end. */
export function folds(object: ObjectFile, outline: readonly Definition[]): Fold[] {
  const isComment = ({ text, commentStart }: Line): boolean => commentStart === text.search(/\S/);
  const blocks = object.blocks.flatMap(({ open, close }) => (close === undefined ? [] : [[open, close - 1] as const]));
  const all: Fold[] = [
    ...segments(object).map((span) => ({ span, kind: 'region' as const })),
    ...outline.map(({ extent }) => ({ span: extent })),
    ...blocks.map(([first, last]) => ({ span: spanOfLines(object, first, last) })),
    ...runs(object, isComment).map((span) => ({ span, kind: 'comment' as const })),
  ];
  const { file } = object.syntax;
  return all.filter(({ span }) => file.positionAt(span.start).line < file.positionAt(span.end).line);
}

export function selections(cursor: Cursor, outline: readonly Definition[]): Span[] {
  const { object, index, column } = cursor;
  const word = wordAt(cursor);
  const candidates = [
    ...(word ? [datumSpan(word), word] : []).map((span) => placeOf(cursor, span)),
    placeOfStatement(object.syntax, index),
    ...object.blocks.flatMap(({ open, close }) => (close === undefined ? [] : spanOfLines(object, open, close))),
    ...extents(outline),
    ...segments(object),
  ];
  const around = candidates.filter((span) => touches(span, object.syntax.starts[index] + column));
  const nested: Span[] = [];
  for (const { start, end } of around.sort((a, b) => a.end - a.start - (b.end - b.start))) {
    const inner = nested.at(-1);
    const isWider = !inner || (start <= inner.start && inner.end <= end && end - start > inner.end - inner.start);
    if (isWider) nested.push({ start, end });
  }
  return nested;
}

/** From each header to the last statement under it. */
function segments(object: ObjectFile): Span[] {
  const stretches: { first: number; last: number }[] = [];
  object.syntax.lines.forEach(({ statement }, index) => {
    if (statement.kind === 'header') stretches.push({ first: index, last: index });
    else if (statement.kind !== 'blank' && stretches.length > 0) stretches[stretches.length - 1].last = index;
  });
  return stretches.map(({ first, last }) => spanOfLines(object, first, last));
}

function runs(object: ObjectFile, belongs: (line: Line) => boolean): Span[] {
  const { lines } = object.syntax;
  const spans: Span[] = [];
  for (let first = 0, end = 0; first < lines.length; first = ++end) {
    while (end < lines.length && belongs(lines[end])) end++;
    if (end > first) spans.push(spanOfLines(object, first, end - 1));
  }
  return spans;
}

function spanOfLines({ syntax: { lines, starts } }: ObjectFile, first: number, last: number): Span {
  return { start: starts[first] + lines[first].text.search(/\S/), end: starts[last] + lines[last].text.length };
}
