import type { Box, Diagram, Row } from '../picture';

/** An arrow whose two ends are both drawn. */
export interface Link {
  readonly from: Box;
  readonly row: Row;
  readonly rowIndex: number;
  readonly to: Box;
}

export function linksOf({ roots, blocks }: Diagram): Link[] {
  const boxes = new Map([...roots, ...blocks].map((box) => [box.id, box]));
  return [...boxes.values()].flatMap((from) =>
    from.rows.flatMap((row, rowIndex) => {
      if (row.kind === 'gap') return [];
      const to = boxes.get(row.arrow?.box ?? '');
      return to ? [{ from, row, rowIndex, to }] : [];
    }),
  );
}

/**
 * The links that join the nodes of a list, front to back. A list reads best down one column, since the panel is tall
 * and narrow. A type is a list if its nodes are linked by one field, and by any other only back again.
 */
export function listLinks(links: readonly Link[]): Link[] {
  const kindOf = (box: Box): string => (box.state === 'free' ? 'free' : box.title);
  const kin = links.filter(({ from, to }) => from !== to && kindOf(from) === kindOf(to));
  return [...new Set(kin.map(({ from }) => kindOf(from)))].flatMap((kind) => {
    const ofKind = kin.filter(({ from }) => kindOf(from) === kind);
    const first = Math.min(...ofKind.map(({ rowIndex }) => rowIndex));
    const forward = ofKind.filter(({ rowIndex }) => rowIndex === first);
    const branches = ofKind.some((link) => link.rowIndex !== first && !forward.some((other) => isReverse(link, other)));
    return branches ? [] : forward;
  });
}

export function isReverse(one: Link, other: Link): boolean {
  return one.from === other.to && one.to === other.from;
}
