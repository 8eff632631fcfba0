// Just enough of each language to tell code from comments and texts, where any character may be meant. The real lexers
// cannot do it: the text that we are given is one that they do not accept.
import type { Span } from '../span';

export type Notation = 'mu' | 'compiled-mu' | 'subx';

export type RegionKind = 'code' | 'comment' | 'text';

export interface Region extends Span {
  readonly kind: RegionKind;
}

/** In Mu, brackets hold code after these words, and text anywhere else. */
const OPENS_CODE =
  /^[\s\d¦│|:.]*(?:def|recipe|(?:pending-)?scenario|(?:exclusive-)?container|before|after|run|memory-should-contain|assume-console|assume-resources)!?\s[^[]*$/;

const LONGEST_HEADER = 500;

/** The comments and texts, in order. All the rest is code. */
export function findRegions(text: string, notation: Notation): Region[] {
  if (notation === 'mu') return findMuRegions(text);
  return Array.from(text.matchAll(/#.*|".*?(?:(?<!\\)"|(?<=\\\\)"|$)/gm), ({ 0: match, index }) => ({
    kind: match.startsWith('#') ? 'comment' : 'text',
    start: index,
    end: index + match.length,
  }));
}

function findMuRegions(text: string): Region[] {
  const regions: Region[] = [];
  const marks = /#.*|[[\r\n]/g;
  let lineStart = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    const start = mark.index;
    if (mark[0].startsWith('#')) {
      regions.push({ kind: 'comment', start, end: marks.lastIndex });
    } else if (mark[0] !== '[') {
      lineStart = start + 1;
    } else if (start - lineStart > LONGEST_HEADER || !OPENS_CODE.test(text.slice(lineStart, start))) {
      marks.lastIndex = endOfText(text, start);
      regions.push({ kind: 'text', start, end: marks.lastIndex });
    }
  }
  return regions;
}

function endOfText(text: string, start: number): number {
  let depth = 0;
  for (let i = start; i < text.length; i++) {
    if (text[i] === '\\') while (text[i] === '\\') i++;
    else if (text[i] === '[') depth++;
    else if (text[i] === ']' && --depth === 0) return i + 1;
  }
  return text.length;
}
