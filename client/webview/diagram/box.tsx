import type { JSX } from 'preact';
import type { Box, Row, Selection } from '../picture';
import { Place } from '../places';
import { Badge, changeMark, ReadingView, spell, spellHeader } from '../reading';
import { type Layout, leftOf } from './geometry';

interface BoxProps {
  readonly box: Box;
  readonly layout: Layout;
  readonly selection: Selection | undefined;
}

export function BoxView({ box, layout, selection }: BoxProps): JSX.Element | null {
  const spot = layout.spots.get(box.id);
  if (!spot) return null;
  const { address, state } = box;
  const isSelected = address !== undefined && address === selection?.block?.address;
  const tag = state === 'free' || state === 'leaked' ? state : box.isNew ? 'new' : undefined;
  const left = leftOf(layout, spot.column);
  return (
    <div
      class={`box ${state} ${isSelected ? 'selected' : ''}`}
      data-address={address}
      style={{ left: `${left}px`, top: `${spot.top}px`, width: `${layout.widths[spot.column]}px` }}
    >
      <div class="caption" aria-hidden="true">
        {address}
        {tag && <span class={`tag ${tag}`}>{tag}</span>}
      </div>
      <Head box={box} selected={selection?.location} />
      {box.rows.map((row) =>
        row.kind === 'gap' ? (
          <Place key={`gap ${row.location}`} location={row.location} class="row gap">
            {row.label}
          </Place>
        ) : (
          <RowView key={row.location} row={row} selected={selection?.part && selection.location} />
        ),
      )}
    </div>
  );
}

function Head({ box, selected }: { readonly box: Box; readonly selected: number | undefined }): JSX.Element {
  const { address, header, title, state } = box;
  const content = (
    <>
      {header && <Badge header={header} />}
      <span class="title">{title}</span>
    </>
  );
  if (address === undefined) return <div class="head">{content}</div>;
  const facts = [
    `${title} at ${address}`,
    header && spellHeader(header),
    (state === 'free' || state === 'leaked') && state,
  ];
  return (
    <Place
      location={address}
      class="head"
      description={facts.filter(Boolean).join(', ')}
      isSelected={address === selected}
    >
      {content}
    </Place>
  );
}

function RowView({ row, selected }: { readonly row: Row; readonly selected: number | undefined }): JSX.Element {
  const { arrow, location, name, type, size } = row;
  const isStale = arrow?.kind === 'stale';
  return (
    <div class="line">
      <Place
        location={location}
        class={`row ${changeMark(row)} ${row.isBlank ? 'blank' : ''} ${arrow?.kind ?? ''}`}
        description={`${[name, type].filter(Boolean).join(':')} holds ${isStale ? 'the stale address ' : ''}${spell(row)}`}
        isSelected={selected !== undefined && selected >= location && selected < location + size}
      >
        {name && <span class="name">{name}</span>}
        <ReadingView {...row} />
      </Place>
      {arrow && arrow.box === undefined && (
        <Place location={arrow.location} class="stub" description={`Show what is at ${arrow.location}`}>
          →
        </Place>
      )}
    </div>
  );
}
