// Whatever stands for a location is a `Place`. A group of them is one stop for Tab, and the arrow keys move within it.
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { select } from './panel';

interface PlaceProps {
  readonly location: number;
  readonly class: string;
  readonly description?: string;
  readonly isSelected?: boolean;
  readonly children: ComponentChildren;
}

export function Place({ location, class: look, description, isSelected, children }: PlaceProps): JSX.Element {
  return (
    <button
      class={`place ${look}`}
      data-location={location}
      title={description}
      aria-label={description}
      aria-current={isSelected}
      onClick={() => select(location)}
    >
      {children}
    </button>
  );
}

interface PlacesProps {
  readonly label: string;
  readonly class: string;
  readonly children: ComponentChildren;
}

const DIRECTIONS: Readonly<Record<string, readonly [number, number] | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** How much worse it is for a place to lie to the side than ahead. */
const SIDEWAYS_COST = 4;

export function Places({ label, class: look, children }: PlacesProps): JSX.Element {
  const group = useRef<HTMLDivElement>(null);
  const entry = useRef<HTMLElement | undefined>(undefined);
  const hasFocus = useRef(false);
  hasFocus.current = group.current?.contains(document.activeElement) ?? false;
  const places = (): HTMLElement[] => [...(group.current?.querySelectorAll<HTMLElement>('.place') ?? [])];

  const enterAt = (wanted: HTMLElement | undefined): void => {
    const all = places();
    entry.current = wanted?.isConnected ? wanted : (all.find(({ ariaCurrent }) => ariaCurrent === 'true') ?? all.at(0));
    for (const place of all) place.tabIndex = place === entry.current ? 0 : -1;
  };

  useLayoutEffect(() => {
    enterAt(entry.current);
    // Selecting a gap replaces it with what it hid, and the keyboard should not be left nowhere.
    if (hasFocus.current && document.hasFocus() && document.activeElement === document.body) entry.current?.focus();
  });

  const move = (event: KeyboardEvent): void => {
    const direction = DIRECTIONS[event.key];
    if (!direction || !entry.current) return;
    event.preventDefault();
    const all = places();
    const inReadingOrder = all[all.indexOf(entry.current) + direction[0]];
    (nearest(entry.current, all, direction) ?? inReadingOrder)?.focus();
  };

  const follow = ({ target }: FocusEvent): void => enterAt(places().find((place) => place === target));

  return (
    <div ref={group} class={look} role="toolbar" aria-label={label} onKeyDown={move} onFocusIn={follow}>
      {children}
    </div>
  );
}

function nearest(from: Element, all: HTMLElement[], [dx, dy]: readonly [number, number]): HTMLElement | undefined {
  const here = from.getBoundingClientRect();
  const costs = all.map((place) => {
    const there = place.getBoundingClientRect();
    const across = { before: here.left - there.right, after: there.left - here.right };
    const down = { before: here.top - there.bottom, after: there.top - here.bottom };
    const [along, aside] = dx === 0 ? [down, across] : [across, down];
    const ahead = dx + dy > 0 ? along.after : along.before;
    // Neighbours share a border, so they overlap a little.
    return ahead < -2 ? Infinity : ahead + SIDEWAYS_COST * Math.max(0, aside.before + 3, aside.after + 3);
  });
  const least = Math.min(...costs);
  return least === Infinity ? undefined : all[costs.indexOf(least)];
}
