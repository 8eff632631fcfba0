// Sizes in CSS pixels. The boxes are given these, so nothing has to be measured.
import type { Box, Row } from '../picture';

export const HEAD_HEIGHT = 26;
const ROW_HEIGHT = 20;
export const MARGIN = { top: 22, left: 12, right: 44, bottom: 14 };
/** Between columns, where arrows bend. */
export const GUTTER = 56;
/** Between the boxes of a column. It holds the lower one's address. */
export const SPACING = 28;

const CHARACTER_WIDTH = 7.3;
const WIDTHS = { least: 148, most: 230 };
/** Characters kept beside a name for its value, so that a column need not grow when values do. */
const VALUE_ROOM = 9;

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Spot {
  /** The calls are in column 0. */
  readonly column: number;
  readonly top: number;
  readonly height: number;
}

/** Where every box stands. */
export interface Layout {
  readonly spots: ReadonlyMap<string, Spot>;
  readonly widths: readonly number[];
}

export function heightOf(box: Box): number {
  return HEAD_HEIGHT + box.rows.length * ROW_HEIGHT + 2;
}

export function bottomOf({ top, height }: Spot): number {
  return top + height;
}

/** From the top of a box to the middle of a row. */
export function rowOffset(index: number): number {
  return 1 + HEAD_HEIGHT + (index + 0.5) * ROW_HEIGHT;
}

export function widthFor(boxes: readonly Box[]): number {
  const rows = boxes.flatMap((box) => box.rows).filter((row): row is Row => row.kind === 'row');
  const characters = Math.max(
    ...boxes.map(({ title }) => title.length + 5),
    ...rows.map(({ name, value }) => name.length + Math.max(VALUE_ROOM, value.length + 1)),
  );
  return Math.round(Math.min(WIDTHS.most, Math.max(WIDTHS.least, characters * CHARACTER_WIDTH + 16)));
}

export function leftOf({ widths }: Layout, column: number): number {
  return widths.slice(0, column).reduce((left, width) => left + width + GUTTER, MARGIN.left);
}

export function extentOf(layout: Layout): { readonly width: number; readonly height: number } {
  const spots = [...layout.spots.values()];
  const columns = 1 + Math.max(0, ...spots.map(({ column }) => column));
  return {
    width: leftOf(layout, columns) - GUTTER + MARGIN.right,
    height: Math.max(0, ...spots.map(bottomOf)) + MARGIN.bottom,
  };
}

/** Puts boxes one under another. */
export function stack(boxes: readonly Box[], column: number, first: number): [string, Spot][] {
  let top = first;
  return boxes.map((box) => {
    const spot = { column, top, height: heightOf(box) };
    top = bottomOf(spot) + SPACING;
    return [box.id, spot];
  });
}
