// Characters that a web page shows in place of the ones that were typed.
import type { Finding, Subject } from './subject';

const WIDE_SPACE = /[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g;
/** The byte-order mark is one too, anywhere but at the start. */
const ZERO_WIDTH_SPACE = /[\u200b\u2060]|(?<!^)\ufeff/g;
const GUIDE = /[¦│┆](?<=(?:^|[\r\n])[\s¦│┆]{1,200})/g;
/** After a slash an arrow is only a note on its word, as in `8592/←`. */
const ARROW = /(?:[←⟵→⟶]|<[–−]|[–−]>)(?<!\/\S{0,40})/g;
const ARROW_AS_OPCODE_NAME = /[←→](?<=^\s{0,80}(?:0f )?[\da-f]{2}\/.)/gm;

export function unusualSpaces(subject: Subject): Finding | undefined {
  const wide = subject.find(WIDE_SPACE, 'code');
  const span = wide ?? subject.find(ZERO_WIDTH_SPACE, 'code');
  if (!span) return undefined;
  const character = subject.text[span.start];
  const kind = /[\u00a0\u2007\u202f]/.test(character) ? 'non-breaking' : wide ? 'typographic' : 'zero-width';
  return {
    code: 'pasted-spaces',
    cause: `${kind} spaces (U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')})`,
    span,
    label: 'the first one',
    hint: 'only an ordinary space or a tab separates words',
    repair: { title: `Replace ${kind} spaces`, text: withOrdinarySpaces(subject) },
  };
}

/**
 * A page changes runs of spaces, or else every space. So a lone one between two words of a text is its author's own,
 * and stays, unless the code has no ordinary space left either.
 */
function withOrdinarySpaces(subject: Subject): string {
  const { text } = subject;
  const keptSomeSpaces = subject.find(/(?<=\S) (?=\S)/g, 'code') !== undefined;
  const isMeant = (at: number): boolean =>
    keptSomeSpaces && subject.kindAt(at) === 'text' && /^\S\s\S$/.test(text.slice(at - 1, at + 2));
  return text
    .replace(WIDE_SPACE, (space, at: number) => (isMeant(at) ? space : ' '))
    .replace(ZERO_WIDTH_SPACE, (space, at: number) => (subject.kindAt(at) === 'code' ? '' : space));
}

export function indentGuides(subject: Subject): Finding | undefined {
  const span = subject.find(GUIDE, 'code');
  if (!span) return undefined;
  const guide = subject.text[span.start];
  return {
    code: 'pasted-indent-guides',
    cause: `'${guide}' indent guides`,
    span,
    hint: 'the page drew these in place of spaces',
    repair: {
      title: 'Replace indent guides with spaces',
      text: subject.text.replace(GUIDE, (found) => (found === guide ? ' ' : found)),
    },
  };
}

export function arrows(subject: Subject): Finding | undefined {
  // SubX ignores what an opcode is called, so there the program still means the same.
  const isSubx = subject.notation === 'subx';
  const pattern = isSubx ? ARROW_AS_OPCODE_NAME : ARROW;
  const span = subject.find(pattern, 'code');
  if (!span) return undefined;
  const arrow = subject.text.slice(span.start, span.end);
  return {
    code: 'pasted-arrow',
    severity: isSubx ? 'warning' : 'error',
    cause: `'${arrow}' in place of '${asTyped(arrow)}'`,
    span,
    hint: `write '${asTyped(arrow)}', as two characters`,
    repair: {
      title: `Replace '${arrow}' with '${asTyped(arrow)}'`,
      text: subject.text.replace(pattern, (found, at: number) =>
        subject.kindAt(at) === 'code' ? asTyped(found) : found,
      ),
    },
  };
}

function asTyped(arrow: string): string {
  return /[←⟵<]/.test(arrow) ? '<-' : '->';
}
