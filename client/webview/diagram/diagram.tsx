import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Diagram, Selection } from '../picture';
import { Places } from '../places';
import { Arrows } from './arrows';
import { BoxView } from './box';
import { freshLayout } from './fresh-layout';
import { extentOf, type Layout } from './geometry';
import { nextLayout } from './next-layout';
import { routesOf } from './routes';

const ZOOM = { least: 0.3, readable: 0.75, most: 3, step: 1.2 };

interface DiagramProps {
  readonly diagram: Diagram;
  readonly selection: Selection | undefined;
}

export function DiagramView({ diagram, selection }: DiagramProps): JSX.Element {
  const viewport = useRef<HTMLDivElement>(null);
  const { layout, origin, tidy } = useStillLayout(diagram);
  const routes = useMemo(() => routesOf(diagram, layout), [diagram, layout]);
  const { width, height } = extentOf(layout);
  const [zoom, setZoom] = useState(1);
  const zoomTo = (wanted: number): void => setZoom(Math.min(ZOOM.most, Math.max(ZOOM.least, wanted)));
  const room = (): { across: number; down: number } => ({
    across: (viewport.current?.clientWidth ?? width) / width,
    down: (viewport.current?.clientHeight ?? height) / height,
  });

  // Only a fresh layout may change the zoom, and it never undoes the user's zooming in.
  useLayoutEffect(() => {
    if (zoom <= 1) zoomTo(Math.min(1, Math.max(ZOOM.readable, room().across)));
  }, [origin]);

  useLayoutEffect(() => {
    const find = (selector: string): Element | null | undefined => viewport.current?.querySelector(selector);
    const focus = find('[aria-current=true]') ?? find('.selected-call .changed') ?? find('.selected-call .head');
    focus?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [diagram]);

  return (
    <section class="diagram" aria-label="Diagram">
      <div class="viewport" ref={viewport}>
        <div class="sheet" style={{ width: `${width}px`, height: `${height}px`, zoom }}>
          <Places label="Variables and blocks" class="boxes">
            {[...diagram.roots, ...diagram.blocks].map((box) => (
              <BoxView key={box.id} box={box} layout={layout} selection={selection} />
            ))}
          </Places>
          <Arrows routes={routes} selection={selection} />
        </div>
      </div>
      <div class="tools">
        <span class="quiet">{omissions(diagram)}</span>
        <Tool label="Tidy" title="Lay out afresh" act={tidy} />
        <Tool label="Fit" title="Zoom to fit" act={() => zoomTo(Math.min(room().across, room().down) * 0.99)} />
        <Tool label="−" title="Zoom out" act={() => zoomTo(zoom / ZOOM.step)} />
        <Tool label="+" title="Zoom in" act={() => zoomTo(zoom * ZOOM.step)} />
      </div>
    </section>
  );
}

/** `origin` is the fresh layout that this one has grown from. */
function useStillLayout(diagram: Diagram): { layout: Layout; origin: Layout; tidy: () => void } {
  const latest = useRef<{ layout: Layout; origin: Layout } | undefined>(undefined);
  const [tidyings, setTidyings] = useState(0);
  latest.current = useMemo(() => {
    const grown = latest.current && nextLayout(latest.current.layout, diagram);
    if (latest.current && grown) return { layout: grown, origin: latest.current.origin };
    const layout = freshLayout(diagram);
    return { layout, origin: layout };
  }, [diagram, tidyings]);
  const tidy = (): void => {
    latest.current = undefined;
    setTidyings(tidyings + 1);
  };
  return { ...latest.current, tidy };
}

function omissions({ hiddenCalls, hiddenBlocks }: Diagram): string {
  const count = (number: number, noun: string): string[] =>
    number > 0 ? [`${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`] : [];
  const hidden = [...count(hiddenCalls, 'call'), ...count(hiddenBlocks, 'block')];
  return hidden.length > 0 ? `${hidden.join(' and ')} not drawn` : '';
}

function Tool({ label, title, act }: { readonly label: string; readonly title: string; act(): void }): JSX.Element {
  return (
    <button class="tool" title={title} aria-label={title} onClick={act}>
      {label}
    </button>
  );
}
