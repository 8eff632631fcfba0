import type { JSX } from 'preact';
import type { Reference } from './picture';
import { Place, Places } from './places';

interface ReferencesProps {
  readonly label: string;
  readonly look: string;
  /** The first few of `count`. */
  readonly references: readonly Reference[];
  readonly count: number;
}

export function References({ label, look, references, count }: ReferencesProps): JSX.Element {
  const rest = count - references.length;
  return (
    <Places label={label} class="chips">
      {references.map(({ location, label }) => (
        <Place key={location} location={location} class={`chip ${look}`}>
          {label}
        </Place>
      ))}
      {rest > 0 && <span class="quiet">and {rest.toLocaleString('en')} more</span>}
    </Places>
  );
}
