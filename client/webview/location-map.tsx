import type { JSX } from 'preact';
import { select } from './panel';
import type { Cell, CellRole, Gap, Selection, Stretch } from './picture';
import { Place, Places } from './places';
import { changeMark, spell } from './reading';
import { Section } from './section';

const LEGEND: readonly (readonly [CellRole, string])[] = [
  ['refcount', 'refcount'],
  ['allocation-id', 'id'],
  ['length', 'length'],
  ['address', 'address'],
  ['payload', 'payload'],
  ['free-link', 'next free'],
];

interface LocationMapProps {
  readonly map: readonly (Stretch | Gap)[];
  readonly selection: Selection | undefined;
}

export function LocationMap({ map, selection }: LocationMapProps): JSX.Element {
  const cells = map.flatMap((item) => (item.kind === 'stretch' ? item.cells : []));
  const legend = LEGEND.filter(([role]) => cells.some((cell) => cell.kind === 'cell' && cell.role === role));
  const keys = [...legend, ['changed', 'changed']].map(([look, name]) => (
    <span key={look} class={`key ${look}`}>
      {name}
    </span>
  ));
  return (
    <Section name="locations" title="Locations" aside={keys}>
      <Places label="Locations" class="map">
        {map.map((item) =>
          item.kind === 'gap' ? (
            <GapView key={`gap ${item.location}`} gap={item} />
          ) : (
            <StretchView key={item.location} stretch={item} selection={selection} />
          ),
        )}
      </Places>
      <GoTo />
    </Section>
  );
}

function StretchView({
  stretch,
  selection,
}: {
  readonly stretch: Stretch;
  readonly selection?: Selection;
}): JSX.Element {
  const isSelected = stretch.location === selection?.block?.address;
  return (
    <div class={`stretch ${stretch.state} ${isSelected ? 'selected' : ''}`}>
      <div class="caption" title={stretch.label}>
        {stretch.label}
      </div>
      <div class="cells">
        {stretch.cells.map((cell) =>
          cell.kind === 'gap' ? (
            <GapView key={`gap ${cell.location}`} gap={cell} />
          ) : (
            <CellView key={cell.location} cell={cell} selected={selection?.location} />
          ),
        )}
      </div>
    </div>
  );
}

function CellView({ cell, selected }: { readonly cell: Cell; readonly selected: number | undefined }): JSX.Element {
  return (
    <Place
      location={cell.location}
      class={`cell ${cell.role} ${changeMark(cell)}`}
      description={`location ${cell.location}, ${cell.name}: ${spell(cell)}`}
      isSelected={cell.location === selected}
    >
      <span class="value">{cell.value}</span>
      <span class="number">{cell.location}</span>
    </Place>
  );
}

function GapView({ gap }: { readonly gap: Gap }): JSX.Element {
  return (
    <Place location={gap.location} class="gap" description={gap.label}>
      ⋯
    </Place>
  );
}

function GoTo(): JSX.Element {
  const go = ({ currentTarget: input }: { readonly currentTarget: HTMLInputElement }): void => {
    if (input.value !== '' && input.reportValidity()) select(input.valueAsNumber);
  };
  return (
    <label class="go-to">
      Go to location <input type="number" min={1} step={1} onKeyDown={(event) => event.key === 'Enter' && go(event)} />
    </label>
  );
}
