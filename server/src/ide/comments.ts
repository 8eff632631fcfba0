import type { Place } from '../source/span';
import { code, type Documentation, prose } from './documentation';

const MOST_LINES = 100;

/** The `#` lines just above `place`, less code that is commented out with `#?`. An indented one is a diagram or a list. */
export function commentAbove({ file, start }: Place): Documentation {
  const lines: string[] = [];
  let above = file.positionAt(start).line - 1;
  for (; lines.length < MOST_LINES && /^\s*#(?!\?)/.test(file.lineText(above)); above--) {
    lines.unshift(file.lineText(above).replace(/^\s*#+ ?/, ''));
  }
  const text = lines.join('\n').replace(/^\n+/, '').trimEnd();
  return text === '' ? [] : [/^[ \t]+\S/m.test(text) ? code('text', text) : prose(text)];
}
