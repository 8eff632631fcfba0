import type { JSX } from 'preact';
import type { Selection } from '../picture';
import { changeMark } from '../reading';
import { type Route, TIP_LENGTH } from './routes';

interface ArrowsProps {
  readonly routes: readonly Route[];
  readonly selection: Selection | undefined;
}

/** The rows say the same in words, so a screen reader is spared these. */
export function Arrows({ routes, selection }: ArrowsProps): JSX.Element {
  const isSelected = ({ link: { row, to } }: Route): boolean =>
    row.location === selection?.location || (to.address !== undefined && to.address === selection?.block?.address);
  return (
    <svg class="arrows" aria-hidden="true">
      {routes.map((route) => {
        const { link, start, end, path } = route;
        const look = [link.row.arrow?.kind, `from-${link.from.state}`, changeMark(link.row)].join(' ');
        const back = end.x + end.side * (TIP_LENGTH + 1);
        return (
          <g
            key={`${link.from.id} ${link.row.location}`}
            class={`arrow ${look} ${isSelected(route) ? 'selected' : ''}`}
          >
            <path d={path} />
            <circle cx={start.x} cy={start.y} r={3} />
            <polygon points={`${end.x},${end.y} ${back},${end.y - 3.5} ${back},${end.y + 3.5}`} />
          </g>
        );
      })}
    </svg>
  );
}
