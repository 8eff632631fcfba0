import type { JSX } from 'preact';
import { DiagramView } from './diagram/diagram';
import { FreeLists } from './free-lists';
import { Leaks } from './leaks';
import { LocationMap } from './location-map';
import type { Picture } from './picture';
import { ScreenView } from './screen';
import { SelectionView } from './selection';
import { Watches, Watching } from './watches';

export interface InspectorProps {
  readonly picture?: Picture;
  /** Pictures of one run share a layout. */
  readonly run: string;
  readonly notice?: string;
  readonly watching: readonly string[];
}

export function Inspector({ picture, run, notice, watching }: InspectorProps): JSX.Element {
  if (!picture) return <p class="placeholder">{notice}</p>;
  const { totals, selection } = picture;
  return (
    <Watching.Provider value={watching}>
      <header class="summary">
        <p role="status">
          {notice ?? (
            <>
              <Total state="live" count={totals.live} />
              <Total state="free" count={totals.free} />
              {totals.leaked > 0 && <Total state="leaked" count={totals.leaked} />}
            </>
          )}
        </p>
        <Watches title="Break on" watches={picture.watches} />
      </header>
      <main class={notice ? 'outdated' : ''} inert={notice !== undefined}>
        <div class="stage">
          {picture.screen && <ScreenView screen={picture.screen} />}
          <DiagramView key={run} diagram={picture.diagram} selection={selection} />
        </div>
        <div class="dock">
          {selection && <SelectionView selection={selection} />}
          {totals.leaked > 0 && <Leaks leaks={picture.leaks} count={totals.leaked} />}
          <FreeLists lists={picture.freeLists} hidden={picture.hiddenFreeLists} selection={selection} />
          <LocationMap map={picture.map} selection={selection} />
        </div>
      </main>
    </Watching.Provider>
  );
}

function Total({ state, count }: { readonly state: string; readonly count: number }): JSX.Element {
  return (
    <span class={`total ${state}`}>
      <b>{count.toLocaleString('en')}</b> {state}{' '}
    </span>
  );
}
