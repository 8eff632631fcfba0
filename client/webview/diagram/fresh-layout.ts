import { Graph, layout, type NodeLabel } from '@dagrejs/dagre';
import type { Box, Diagram } from '../picture';
import { heightOf, type Layout, MARGIN, SPACING, stack, widthFor } from './geometry';
import { type Link, linksOf, listLinks } from './links';

/** Boxes that stand together in one column, and are one node to the layout library. */
type Pile = readonly Box[];

/** Lays out everything from nothing: the calls on the left, and each block as many columns along as it is arrows away. */
export function freshLayout(diagram: Diagram): Layout {
  const links = linksOf(diagram);
  const piles = [diagram.roots, ...pilesOf(diagram.blocks, listLinks(links))];
  const { columns, edges } = explore(piles, links);

  const graph = new Graph<object, NodeLabel, object>().setGraph({ rankdir: 'LR', nodesep: SPACING });
  const nodes = piles.map((pile): NodeLabel => ({ width: 1, height: pileHeight(pile) }));
  // The names are not plain numbers, which the library would put in numerical order.
  nodes.forEach((node, index) => graph.setNode(`pile ${index}`, node));
  for (const [from, to] of edges) graph.setEdge(`pile ${from}`, `pile ${to}`, {});
  // The edges come in the order of their rows, which the library cannot see and should therefore keep.
  layout(graph, { disableOptimalOrderHeuristic: true, useDynamic: false });

  const tops = nodes.map(({ y = 0, height }) => y - height / 2);
  const highest = Math.min(...tops.slice(1));
  const spots = piles.flatMap((pile, index) =>
    stack(pile, columns[index], MARGIN.top + (index === 0 ? 0 : Math.round(tops[index] - highest))),
  );
  const inColumn = (column: number): Box[] => piles.filter((_, index) => columns[index] === column).flat();
  const widths = Array.from({ length: Math.max(...columns) + 1 }, (_, column) => widthFor(inColumn(column)));
  return { spots: new Map(spots), widths };
}

function pileHeight(pile: Pile): number {
  return Math.max(
    1,
    pile.reduce((height, box) => height + heightOf(box) + SPACING, -SPACING),
  );
}

/** Each list in order, and each other block alone. */
function pilesOf(blocks: readonly Box[], lists: readonly Link[]): Pile[] {
  const next = new Map(lists.map(({ from, to }) => [from, to]));
  const heads = blocks.filter((box) => !lists.some(({ to }) => to === box));
  const left = new Set(blocks);
  // What is left after the heads are the rings, which may start anywhere.
  return [...heads, ...blocks].flatMap((head) => {
    const pile: Box[] = [];
    for (let box: Box | undefined = head; box && left.delete(box); box = next.get(box)) pile.push(box);
    return pile.length > 0 ? [pile] : [];
  });
}

/** Walks breadth first from the calls, which are pile 0. What they cannot reach hangs from them last. */
function explore(piles: readonly Pile[], links: readonly Link[]): { columns: number[]; edges: [number, number][] } {
  const pileOf = new Map(piles.flatMap((pile, index) => pile.map((box) => [box, index] as const)));
  const targetsOf = (index: number): number[] =>
    piles[index].flatMap((box) => links.filter(({ from }) => from === box).flatMap(({ to }) => pileOf.get(to) ?? []));
  const columns = [0];
  const edges: [number, number][] = [];
  const spread = (start: number): void => {
    const queue = [start];
    for (const from of queue) {
      for (const to of targetsOf(from)) {
        if (to in columns) continue;
        columns[to] = columns[from] + 1;
        edges.push([from, to]);
        queue.push(to);
      }
    }
  };
  spread(0);
  const isPointedAt = (index: number): boolean =>
    piles.some((_, from) => from !== index && targetsOf(from).includes(index));
  const indices = [...piles.keys()];
  for (const index of [...indices.filter((one) => !isPointedAt(one)), ...indices]) {
    if (index in columns) continue;
    columns[index] = 1;
    edges.push([0, index]);
    spread(index);
  }
  return { columns, edges };
}
