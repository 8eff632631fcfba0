export type Tone = 'error' | 'warning' | 'hint' | 'success' | 'strong' | 'faint';

/** How text is set off in a terminal. */
export type Palette = (tone: Tone, text: string) => string;

const ANSI: Readonly<Record<Tone, string>> = {
  error: '1;31',
  warning: '1;33',
  hint: '1;36',
  success: '1;32',
  strong: '1',
  faint: '2',
};

export const plain: Palette = (_tone, text) => text;

export const coloured: Palette = (tone, text) => `\x1b[${ANSI[tone]}m${text}\x1b[0m`;
