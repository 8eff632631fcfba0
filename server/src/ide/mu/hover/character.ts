import { keyCodes } from '../../../mu/primitives/keys';

const INVISIBLE: ReadonlyMap<number, string> = new Map([
  [8, 'backspace'],
  [9, 'tab'],
  [10, 'newline'],
  [13, 'carriage return'],
  [27, 'escape'],
  [32, 'space'],
  [96, 'backtick'],
  [160, 'non-breaking space'],
]);

/** Mu has no character literals, so a number often stands for a character or a key. This says which it would be. */
export function describeCode(code: number): string | undefined {
  if (!Number.isInteger(code) || code < 0 || code > 0x10ffff) return undefined;
  const key = code > 0xff ? [...keyCodes].find(([, keyCode]) => keyCode === code) : undefined;
  if (key) return `As a key: \`${key[0]}\``;

  const character = String.fromCodePoint(code);
  const shown = INVISIBLE.get(code) ?? (/[\p{L}\p{N}\p{P}\p{S}]/u.test(character) ? `\`${character}\`` : undefined);
  return shown && `As a character: ${shown} (U+${code.toString(16).toUpperCase().padStart(4, '0')})`;
}
