import type { Box, Diagram } from '../picture';
import {
  bottomOf,
  HEAD_HEIGHT,
  heightOf,
  type Layout,
  MARGIN,
  rowOffset,
  SPACING,
  type Spot,
  stack,
  widthFor,
} from './geometry';
import { type Link, linksOf, listLinks } from './links';

/** With more newcomers than this, and than there are old blocks, the reader has no picture in mind to disturb. */
const FEW = 3;
/** How far below the rest of its column a newcomer may stand, to be level with what points at it. */
const SLACK = 40;

type Wish = Omit<Spot, 'height'>;

/**
 * The layout after a step. Blocks stay exactly where they were, and each newcomer takes the free spot nearest to what
 * points at it. Undefined if too much is new for that to give a good picture.
 */
export function nextLayout(previous: Layout, diagram: Diagram): Layout | undefined {
  const stayers = diagram.blocks.flatMap((box) => {
    const spot = previous.spots.get(box.id);
    return spot && spot.column > 0 ? [{ box, spot }] : [];
  });
  const waiting = new Set(diagram.blocks.filter((box) => !stayers.some((stayer) => stayer.box === box)));
  if (waiting.size > Math.max(FEW, stayers.length)) return undefined;

  const spots = new Map(stack(diagram.roots, 0, MARGIN.top));
  const widths = [...previous.widths];
  const settle = (box: Box, wish: Wish): void => {
    spots.set(box.id, freeSpot([...spots.values()], { ...wish, height: heightOf(box) }));
    widths[wish.column] ??= widthFor([box]);
  };
  // A block that has grown is the one to give way.
  const growth = ({ box, spot }: (typeof stayers)[number]): number => Math.max(0, heightOf(box) - spot.height);
  for (const { box, spot } of stayers.toSorted((one, other) => growth(one) - growth(other))) settle(box, spot);

  const links = linksOf(diagram);
  const lists = listLinks(links);
  while (waiting.size > 0) {
    const wishes = [...waiting].map((box) => ({
      box,
      wish: besideKin(box, lists, spots) ?? afterReferrer(box, links, spots),
    }));
    const { box, wish = { column: 1, top: MARGIN.top } } = wishes.find((one) => one.wish) ?? wishes[0];
    settle(box, wish);
    waiting.delete(box);
  }
  return { spots, widths };
}

function besideKin(box: Box, lists: readonly Link[], spots: Layout['spots']): Wish | undefined {
  for (const { from, to } of lists) {
    const [before, after] = [spots.get(from.id), spots.get(to.id)];
    if (to === box && before?.column) return { column: before.column, top: bottomOf(before) + SPACING };
    if (from === box && after?.column) return { column: after.column, top: after.top - SPACING - heightOf(box) };
  }
  return undefined;
}

function afterReferrer(box: Box, links: readonly Link[], spots: Layout['spots']): Wish | undefined {
  for (const { from, to, rowIndex } of links) {
    const referrer = spots.get(from.id);
    if (to !== box || !referrer) continue;
    const column = referrer.column + 1;
    const level = referrer.top + rowOffset(rowIndex) - HEAD_HEIGHT / 2 - 1;
    if (referrer.column > 0) return { column, top: level };
    // A call comes and goes, so what it allocates stays near the other blocks.
    const others = [...spots.values()].filter((spot) => spot.column === column);
    return { column, top: Math.min(level, Math.max(MARGIN.top, ...others.map(bottomOf)) + SLACK) };
  }
  return undefined;
}

function freeSpot(taken: readonly Spot[], wanted: Spot): Spot {
  const neighbours = taken.filter(({ column }) => column === wanted.column);
  const fits = (top: number): boolean =>
    top >= MARGIN.top &&
    neighbours.every((other) => top >= bottomOf(other) + SPACING || top + wanted.height + SPACING <= other.top);
  const tops = neighbours.flatMap((other) => [bottomOf(other) + SPACING, other.top - SPACING - wanted.height]);
  const [top] = [wanted.top, MARGIN.top, ...tops]
    .filter(fits)
    .sort((one, other) => Math.abs(one - wanted.top) - Math.abs(other - wanted.top));
  return { ...wanted, top };
}
