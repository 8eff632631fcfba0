// By custom, the comment beside a function's label is its header: `copy:  # from: (addr byte), n: int -> end/eax: int`.
import type { Span } from '../../source/span';

export interface Signature {
  /** The comment without its `#`. */
  readonly text: string;
  readonly parameters: readonly Parameter[];
}

/** Its span is in the signature's text. */
export interface Parameter extends Span {
  readonly name: string;
  /** Where it is passed, if not on the stack: the `ebx` of `status/ebx: int`. */
  readonly register: string | undefined;
  readonly type: string | undefined;
}

/** `name`, `name/register`, and either with a `: type`. */
const PARAMETER = /^([^\s:/]+)(?:\/([^\s:]+))?\s*(?::\s*(.*))?$/;

/** What the line of a label says of its function, unless its comment is only prose. */
export function signatureOfLine(line: string): Signature | undefined {
  const mark = line.indexOf('#');
  return mark < 0 ? undefined : parseSignature(line.slice(mark + 1).trim());
}

export function parseSignature(text: string): Signature | undefined {
  const inputs = text.split(/->|=>|#/, 1)[0];
  if (inputs.trim() === '') return text === '' ? undefined : { text, parameters: [] };
  const parameters: Parameter[] = [];
  for (const span of splitAtCommas(inputs)) {
    const match = PARAMETER.exec(text.slice(span.start, span.end));
    if (!match) return undefined;
    parameters.push({ ...span, name: match[1], register: match.at(2), type: match.at(3) });
  }
  return /[:,>]/.test(text) ? { text, parameters } : undefined;
}

/** The pieces between those commas that are not inside a type's brackets, less their spaces. */
function splitAtCommas(text: string): Span[] {
  const spans: Span[] = [];
  let [start, depth] = [0, 0];
  for (let at = 0; at <= text.length; at++) {
    if (at < text.length && (text[at] !== ',' || depth > 0)) {
      depth += Number('({['.includes(text[at])) - Number(')}]'.includes(text[at]));
      continue;
    }
    const piece = text.slice(start, at);
    spans.push({ start: at - piece.trimStart().length, end: start + piece.trimEnd().length });
    start = at + 1;
  }
  return spans;
}
