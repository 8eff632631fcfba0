import type { JSX } from 'preact';
import type { Screen, ScreenRun } from './picture';
import { Section } from './section';

/** A terminal's first 16 colours, in shades that can all be read on black, but for black. */
// prettier-ignore
const NAMED = [
  '#000000', '#f14c4c', '#23d18b', '#e5e510', '#3b8eea', '#d670d6', '#29b8db', '#e5e5e5',
  '#767676', '#ff8080', '#70f0b0', '#ffff80', '#80b8ff', '#ffa0ff', '#80e8ff', '#ffffff',
];
const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];
const FIRST_GREY = 232;

export function ScreenView({ screen }: { readonly screen: Screen }): JSX.Element {
  return (
    <Section name="screen" title="Screen" aside={`${screen.columns} × ${screen.rows.length}, at ${screen.address}`}>
      <pre class="terminal" tabIndex={0} aria-label="The fake screen">
        {screen.rows.map((runs) => (
          <div>{runs.map(drawRun)}</div>
        ))}
      </pre>
    </Section>
  );
}

function drawRun({ text, color, hasCursor }: ScreenRun): JSX.Element {
  // The width holds the columns in line when the font lacks a character.
  const style = { color: cssColor(color), width: `${[...text].length}ch` };
  return (
    <span class={hasCursor ? 'cursor' : undefined} style={style}>
      {text}
    </span>
  );
}

function cssColor(color: number): string {
  if (color < NAMED.length) return NAMED[color];
  const inCube = color - NAMED.length;
  const level = (place: number): number =>
    color < FIRST_GREY ? CUBE_LEVELS[Math.floor(inCube / place) % 6] : 8 + 10 * (color - FIRST_GREY);
  return `rgb(${level(36)} ${level(6)} ${level(1)})`;
}
