import type { Gap } from './picture';
import type { Scene } from './scene';

export interface Range {
  readonly kind: 'range';
  readonly start: number;
  readonly end: number;
}

/** What stays in sight at the front of a long block: its header and its length. */
const FRONT = 2;
/** How much is shown before the location of interest. */
const LEAD = 2;

/** About `most` of the locations from `start` to `end`: the first ones, or those around the selection or a change. */
export function excerpt({ selected, changes }: Scene, start: number, end: number, most: number): (Range | Gap)[] {
  const range = (start: number, end: number): Range => ({ kind: 'range', start, end });
  if (end - start <= most + 1) return [range(start, end)];
  const isSelected = selected !== undefined && selected >= start && selected < end;
  const focus = isSelected ? selected : (changes.firstIn(start + FRONT, end) ?? start);
  if (focus < start + most) return [range(start, start + most), gap(start + most, end - start - most)];
  const width = most - FRONT - 1;
  const from = Math.min(focus - LEAD, end - width);
  const rest = end - from - width;
  return [
    range(start, start + FRONT),
    gap(from - 1, from - start - FRONT),
    range(from, from + width),
    ...(rest > 0 ? [gap(from + width, rest)] : []),
  ];
}

export function gap(location: number, count: number, noun = 'location'): Gap {
  return { kind: 'gap', location, label: `${count.toLocaleString('en')} more ${noun}${count === 1 ? '' : 's'}` };
}
