import type { Diagnostic } from './diagnostic';
import { excerpt, keepStart, printable } from './excerpt';
import { lineAndColumn } from './location';
import { type Palette, plain, type Tone } from './palette';
import type { Place } from './span';

export interface RenderOptions {
  readonly palette?: Palette;
  /** How a file's path is shown, such as relative to the current folder. */
  readonly showPath?: (path: string) => string;
}

const MIN_GUTTER = 5;
/** A message may quote the user's text, which may be a whole file on one line. */
const MAX_MESSAGE_LINE = 1000;

/** `path:line:column`, which terminals turn into a link. */
export function renderPlace(place: Place, { showPath = (path) => path }: RenderOptions = {}): string {
  const { line, column } = lineAndColumn(place);
  return `${printable(showPath(place.file.path))}:${line}:${column}`;
}

/** A diagnostic as a terminal shows it, with no final newline. */
export function renderDiagnostic(diagnostic: Diagnostic, options: RenderOptions = {}): string {
  const { severity, code, message, place, label, hint, related = [] } = diagnostic;
  const paint = options.palette ?? plain;
  const gutter = Math.max(MIN_GUTTER, String(lineAndColumn(place).line).length);
  const margin = ' '.repeat(gutter);
  const [summary, ...details] = linesOf(message);

  function quote(quoted: Place, tone: Tone, mark: string, note = ''): string[] {
    const { text, indent, width } = excerpt(quoted);
    const number = String(lineAndColumn(quoted).line).padStart(gutter);
    const underline = paint(tone, `${mark.repeat(width)} ${linesOf(note).join(' ')}`.trimEnd());
    return [
      `${paint('faint', `${number} |`)} ${text}`.trimEnd(),
      `${paint('faint', `${margin} |`)} ${' '.repeat(indent)}${underline}`,
    ];
  }

  return [
    `${renderPlace(place, options)}: ${paint(severity, `${severity}[${code}]`)}: ${paint('strong', summary)}`,
    ...details.map((line) => `${margin}   ${line}`.trimEnd()),
    ...quote(place, severity, '^', label),
    ...(hint ? linesOf(hint).map((line, i) => `${margin} ${i === 0 ? paint('hint', '=') : ' '} ${line}`) : []),
    ...related.flatMap((other) => [
      `  ${renderPlace(other.place, options)}: ${paint('hint', 'note')}: ${linesOf(other.message).join(' ')}`,
      ...quote(other.place, 'hint', '-'),
    ]),
  ].join('\n');
}

/** A message's lines, each safe for a terminal. */
export function linesOf(text: string): string[] {
  return text
    .trimEnd()
    .split(/\r\n?|\n/)
    .map((line) => printable(keepStart(line, MAX_MESSAGE_LINE)));
}
