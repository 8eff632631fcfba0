import type { JSX } from 'preact';
import type { Header, Reading } from './picture';

/** A value, after what it was if the last step changed it. */
export function ReadingView({ value, was }: Reading): JSX.Element {
  return (
    <>
      {was !== undefined && <del>{was}</del>}
      <span class="value">{value}</span>
    </>
  );
}

/** For a tooltip or a screen reader. */
export function spell({ value, was }: Reading): string {
  return was === undefined ? value : `${value}, was ${was}`;
}

export function changeMark({ was }: Reading): string {
  return was === undefined ? '' : 'changed';
}

export function spellHeader(header: Header): string {
  return `${header.kind === 'refcount' ? 'refcount' : 'allocation id'} ${spell(header)}`;
}

export function Badge({ header }: { readonly header: Header }): JSX.Element {
  const prefix = header.kind === 'allocation-id' ? 'id ' : '';
  return (
    <span class={`badge ${header.kind} ${changeMark(header)}`} title={spellHeader(header)}>
      {header.was !== undefined && <span class="was">{header.was}→</span>}
      <span class="value">{prefix + header.value}</span>
    </span>
  );
}
