import type { JSX } from 'preact';
import type { FreeList, Selection } from './picture';
import { Place, Places } from './places';
import { Section } from './section';

interface FreeListsProps {
  readonly lists: readonly FreeList[];
  readonly hidden: number;
  readonly selection: Selection | undefined;
}

export function FreeLists({ lists, hidden, selection }: FreeListsProps): JSX.Element {
  return (
    <Section name="free-lists" title="Free lists" aside="new takes from the front">
      {lists.length === 0 && <p class="quiet">No block is free.</p>}
      <Places label="Free lists" class="chains">
        {lists.map((list) => (
          <Chain key={`${list.routine} ${list.size}`} list={list} selected={selection?.block?.address} />
        ))}
      </Places>
      {hidden > 0 && <p class="quiet">and {hidden} more</p>}
    </Section>
  );
}

function Chain({ list, selected }: { readonly list: FreeList; readonly selected: number | undefined }): JSX.Element {
  const rest = list.length - list.blocks.length;
  return (
    <div class="free-list">
      <span class="size">
        {list.routine !== undefined && `routine ${list.routine}, `}size {list.size}
      </span>
      <div class="chain">
        {list.blocks.map(({ location, label, isNew }) => (
          <span key={location} class="link">
            <Place
              location={location}
              class={`chip free ${isNew ? 'changed' : ''}`}
              description={`free block ${location}, which was ${label}`}
              isSelected={location === selected}
            >
              {location}
            </Place>
          </span>
        ))}
        <span class="link quiet">{rest > 0 ? `${rest.toLocaleString('en')} more` : '0'}</span>
      </div>
    </div>
  );
}
