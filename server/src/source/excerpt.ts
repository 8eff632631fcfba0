import stringWidth from 'string-width';
import type { Place } from './span';

/** The line that a place starts on, ready for a terminal, and the cells of it that the place covers. */
export interface Excerpt {
  readonly text: string;
  readonly indent: number;
  readonly width: number;
}

/** How much of a very long line shows, in UTF-16 units: before the place, of it, and after it. */
const SHOWN = { before: 80, inside: 100, after: 60 };
const TAB = '    ';

export function excerpt({ file, start, end }: Place): Excerpt {
  const { line, character } = file.positionAt(start);
  const text = file.lineText(line);
  const stop = character + Math.max(0, end - start);
  const before = printable(keepEnd(text.slice(0, character), SHOWN.before));
  const inside = printable(keepStart(text.slice(character, stop), SHOWN.inside));
  const after = printable(keepStart(text.slice(stop), SHOWN.after));
  return {
    text: (before + inside + after).trimEnd(),
    indent: stringWidth(before),
    width: Math.max(1, stringWidth(inside)),
  };
}

/** One line of a user's text with nothing left in it that a terminal would obey. */
export function printable(line: string): string {
  return line.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, (control) => {
    if (control === '\t') return TAB;
    const code = control.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : '\ufffd';
  });
}

/** At most `length` units from the start of `text`, never half a character, with a mark where it was cut. */
export function keepStart(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length).replace(/\p{Cs}$/u, '')}…`;
}

function keepEnd(text: string, length: number): string {
  return text.length <= length ? text : `…${text.slice(-length).replace(/^\p{Cs}/u, '')}`;
}
