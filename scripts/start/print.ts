import { paletteFor } from '../../server/src/cli/output';
import type { Palette } from '../../server/src/source/palette';

export const paint: Palette = paletteFor(process.stdout);

export function heading(text: string): void {
  console.log(`\n${paint('strong', text)}`);
}

export function say(text: string): void {
  console.log(text.replace(/^(?=.)/gm, '  '));
}
