import { createContext, type JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { tell } from './panel';
import type { Watch } from './picture';

/** The names of the memory breakpoints that are set. */
export const Watching = createContext<readonly string[]>([]);

interface WatchesProps {
  readonly title: string;
  readonly watches: readonly Watch[];
}

export function Watches({ title, watches }: WatchesProps): JSX.Element {
  const watching = useContext(Watching);
  return (
    <div class="watches" role="group" aria-label={title}>
      <span>{title}</span>
      {watches.map(({ label, name }) => (
        <button
          key={name}
          class="watch"
          title={`Break on ${name}`}
          aria-label={`Break on ${name}`}
          aria-pressed={watching.includes(name)}
          onClick={() => tell({ kind: 'toggle-watch', name })}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
