import type { ComponentChildren, JSX } from 'preact';

interface SectionProps {
  readonly name: string;
  readonly title: string;
  /** A quiet remark after the title. */
  readonly aside?: ComponentChildren;
  readonly children: ComponentChildren;
}

/** A part of the inspector that folds away. */
export function Section({ name, title, aside, children }: SectionProps): JSX.Element {
  return (
    <details class={`section ${name}`} open>
      <summary>
        <h2>{title}</h2>
        <span class="aside">{aside}</span>
      </summary>
      <div class="content">{children}</div>
    </details>
  );
}
