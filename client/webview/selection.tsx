import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { select, tell } from './panel';
import type { HistoryEntry, SelectedBlock, SelectedPart, Selection } from './picture';
import { Badge, changeMark, ReadingView } from './reading';
import { References } from './references';
import { Watches } from './watches';

export function SelectionView({
  selection: { location, part, block },
}: {
  readonly selection: Selection;
}): JSX.Element {
  return (
    <section class="selection" aria-label="Selection">
      <button
        class="tool close"
        title="Clear the selection (Escape)"
        aria-label="Clear the selection"
        onClick={() => select(undefined)}
      >
        ×
      </button>
      {part && <PartView location={location} part={part} />}
      {block && <BlockView block={block} />}
    </section>
  );
}

function PartView({ location, part }: { readonly location: number; readonly part: SelectedPart }): JSX.Element {
  return (
    <div class="part">
      <h2>
        <code>{part.type ? `${part.name}:${part.type}` : part.name}</code>
        <span class="quiet">location {location} holds</span>
        <code class={`reading ${changeMark(part)}`}>
          <ReadingView {...part} />
        </code>
        {part.pointsAt && <References label="Points at" look="live" references={[part.pointsAt]} count={1} />}
      </h2>
      <div class="actions">
        <Watches title="Break on" watches={part.watches} />
        <button class="link" onClick={() => tell({ kind: 'find-last-write', location })}>
          Who last wrote this?
        </button>
      </div>
    </div>
  );
}

function BlockView({ block }: { readonly block: SelectedBlock }): JSX.Element {
  return (
    <div class={`block ${block.state}`}>
      <h2>
        {block.header && <Badge header={block.header} />}
        <code>{block.type}</code>
        <span class="quiet">
          at {block.address}, size {block.size}
        </span>
        {block.state !== 'live' && <span class={`tag ${block.state}`}>{block.state}</span>}
      </h2>
      <div class="actions">
        <Watches title="Break on" watches={block.watches} />
        <Watches title={`or on any ${block.type}'s`} watches={block.typeWatches} />
      </div>
      <dl>
        <dt>Pointed at by</dt>
        <dd class="referrers">
          {block.referrerCount === 0 && <span class="quiet">nothing</span>}
          <References label="Referrers" look="live" references={block.referrers} count={block.referrerCount} />
        </dd>
        <dt>History</dt>
        <dd>
          <History entries={block.history} />
        </dd>
      </dl>
    </div>
  );
}

function History({ entries }: { readonly entries: readonly HistoryEntry[] }): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => list.current?.scrollTo(0, list.current.scrollHeight), [entries]);
  return (
    <ol class="history" ref={list}>
      {entries.map(({ kind, label, line }) => (
        <li class={kind}>
          <span class="event">{label}</span>
          {line && (
            <button class="link" title={`${line.path}:${line.line}`} onClick={() => tell({ kind: 'reveal', line })}>
              <span>
                {line.recipe}:{line.line}
              </span>{' '}
              <code>{line.text}</code>
            </button>
          )}
        </li>
      ))}
    </ol>
  );
}
