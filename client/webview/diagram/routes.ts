// Arrows are routed here and not by the layout library, since they leave from rows and their boxes may be pinned.
import type { Diagram } from '../picture';
import { bottomOf, GUTTER, HEAD_HEIGHT, type Layout, leftOf, type Point, rowOffset, type Spot } from './geometry';
import { isReverse, type Link, linksOf } from './links';

/** A side of a box, as the direction that leads away from it. */
export type Side = -1 | 1;

export interface Route {
  readonly link: Link;
  readonly start: Point;
  /** The tip of the arrow, and the side of the box that it touches. */
  readonly end: Point & { readonly side: Side };
  readonly path: string;
}

export const TIP_LENGTH = 7;
/** Between the tips at one block, so that they can be counted against its refcount. */
const TIP_SPACING = 7;
/** Between an arrow and a box that it passes. */
const CLEARANCE = 8;

interface Plan {
  readonly link: Link;
  readonly from: Spot;
  readonly to: Spot;
  readonly leaves: Side;
  readonly arrives: Side;
  readonly startY: number;
}

export function routesOf(diagram: Diagram, layout: Layout): Route[] {
  const links = linksOf(diagram);
  const plans = links
    .flatMap((link) => plan(link, links, layout) ?? [])
    .sort((one, other) => one.startY - other.startY);
  return plans.map((one) => {
    const start = { x: edgeOf(layout, one.from.column, one.leaves), y: one.startY };
    const end = { x: edgeOf(layout, one.to.column, one.arrives), y: arrivalY(one, plans), side: one.arrives };
    const base = { x: end.x + end.side * TIP_LENGTH, y: end.y };
    const path = one.from.column === one.to.column ? loop(start, base, one.leaves) : cross(start, base, one, layout);
    return { link: one.link, start, end, path: `M${start.x},${start.y}${path}` };
  });
}

function plan(link: Link, links: readonly Link[], { spots }: Layout): Plan | undefined {
  const [from, to] = [spots.get(link.from.id), spots.get(link.to.id)];
  if (!from || !to) return undefined;
  const ends = { link, from, to, startY: from.top + rowOffset(link.rowIndex) };
  if (to.column > from.column) return { ...ends, leaves: 1, arrives: -1 };
  if (to.column < from.column) return { ...ends, leaves: -1, arrives: 1 };
  // Two blocks that point at each other make a ring: down one side and up the other.
  const side = from.column > 0 && to.top < from.top && links.some((other) => isReverse(link, other)) ? -1 : 1;
  return { ...ends, leaves: side, arrives: side };
}

function edgeOf(layout: Layout, column: number, side: Side): number {
  return leftOf(layout, column) + (side === 1 ? layout.widths[column] : 0);
}

/** The row that an arrow points into, or -1 for the block as a whole. */
function rowReached({ row: { arrow }, to }: Link): number {
  if (!arrow || arrow.location === to.address) return -1;
  return to.rows.findLastIndex(({ location }) => location <= arrow.location);
}

function arrivalY(one: Plan, plans: readonly Plan[]): number {
  const row = rowReached(one.link);
  if (row >= 0) return one.to.top + rowOffset(row);
  const together = plans.filter(
    ({ to, arrives, link }) => to === one.to && arrives === one.arrives && rowReached(link) < 0,
  );
  const spacing = Math.min(TIP_SPACING, (HEAD_HEIGHT - 4) / Math.max(1, together.length - 1));
  return one.to.top + 1 + HEAD_HEIGHT / 2 + (together.indexOf(one) - (together.length - 1) / 2) * spacing;
}

/** A longer loop swings wider, so that it clears the shorter ones. */
function loop(start: Point, end: Point, side: Side): string {
  const x = end.x + side * Math.min(GUTTER - 14, 16 + Math.abs(end.y - start.y) / 8);
  return `C${x},${start.y} ${x},${end.y} ${end.x},${end.y}`;
}

/** Bends only in the gutters, and goes through each column on the way between two of its boxes. */
function cross(start: Point, end: Point, { from, to, leaves }: Plan, layout: Layout): string {
  let [path, at] = ['', start];
  for (let column = from.column + leaves; column !== to.column; column += leaves) {
    const [near, far] = [edgeOf(layout, column, leaves === 1 ? -1 : 1), edgeOf(layout, column, leaves)];
    const y = opening(layout, column, (at.y + end.y) / 2);
    path += `${bend(at, { x: near, y })}H${far}`;
    at = { x: far, y };
  }
  return path + bend(at, end);
}

function bend(start: Point, end: Point): string {
  const x = (start.x + end.x) / 2;
  return `C${x},${start.y} ${x},${end.y} ${end.x},${end.y}`;
}

function opening({ spots }: Layout, column: number, wanted: number): number {
  // A box's address is written above it, so the way round it is below.
  const inTheWay = [...spots.values()].find(
    (spot) => spot.column === column && spot.top - 2 * CLEARANCE < wanted && wanted < bottomOf(spot) + CLEARANCE,
  );
  if (!inTheWay) return wanted;
  const [above, below] = [inTheWay.top - 2.4 * CLEARANCE, bottomOf(inTheWay) + CLEARANCE];
  return wanted - above < below - wanted ? above : below;
}
