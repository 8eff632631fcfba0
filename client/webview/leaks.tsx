import type { JSX } from 'preact';
import type { Reference } from './picture';
import { References } from './references';
import { Section } from './section';

export function Leaks({ leaks, count }: { readonly leaks: readonly Reference[]; readonly count: number }): JSX.Element {
  return (
    <Section name="leaks" title="Leaks" aside="out of reach, and never freed">
      <References label="Leaked blocks" look="leaked" references={leaks} count={count} />
    </Section>
  );
}
