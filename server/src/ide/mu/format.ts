// The formatter rewrites only the space between words. A reagent or a comment is one word however much space it holds,
// so no text literal or screen picture can change, and neither can what the file means.
import type { Block, Form, Reagent, SyntaxTree } from '../../mu/syntax/tree';
import { blockOf, innerBlock, placeIn } from '../../mu/syntax/walk';
import type { Diagnostic, Edit } from '../../source/diagnostic';
import type { Span } from '../../source/span';

const INDENT = '  ';
const LINE_ENDING = /\r\n?|\n/g;
const PLAIN_WORD = /[^ \t\v\f,\r\n\uFEFF]+/g;

interface Token extends Span {
  /** A `closer` ends a level of indentation. A `pinned` comment keeps the indentation that it has. */
  readonly kind: 'word' | 'closer' | 'comment' | 'pinned';
  /** Its level of indentation, should it begin a line. */
  readonly depth: number;
}

/** Why `tree` is left alone, if it is: after a syntax error it is not certain what is text and what is code. */
export function obstacleTo(tree: SyntaxTree): Diagnostic | undefined {
  const item = tree.items.find(({ form }) => form.errors.length > 0);
  if (tree.damage || !item) return tree.damage;
  const [error] = item.form.errors;
  const { code, message, hint } = error;
  return { severity: 'error', code, message, hint, place: placeIn(tree, item, error) };
}

/** The edits are in order. */
export function format(tree: SyntaxTree): Edit[] {
  if (obstacleTo(tree)) return [];
  const { file } = tree;
  const newline = /\r\n?|\n/.exec(file.text)?.[0] ?? '\n';
  const tokens = tree.items.flatMap(({ offset, form }) =>
    tokensOf(form).map((token) => ({ ...token, start: offset + token.start, end: offset + token.end })),
  );
  const textStart = file.text.startsWith('\uFEFF') ? 1 : 0;
  return [...tokens, undefined].flatMap((token, index) => {
    const place = { file, start: index > 0 ? tokens[index - 1].end : textStart, end: token?.start ?? file.text.length };
    const gap = file.text.slice(place.start, place.end);
    const text = index === 0 ? '' : token ? gapBefore(token, gap, newline) : newline;
    return text === gap ? [] : { place, text };
  });
}

function gapBefore({ kind, depth }: Token, gap: string, newline: string): string {
  const lineEndings = gap.match(LINE_ENDING)?.length ?? 0;
  if (lineEndings > 0) {
    const indentation = kind === 'pinned' ? lastLine(gap) : INDENT.repeat(depth);
    return newline.repeat(Math.min(lineEndings, 2)) + indentation;
  }
  // More than two spaces before a comment line it up with its neighbours.
  if (kind === 'comment' || kind === 'pinned') return /^ {2,}$/.test(gap) ? gap : '  ';
  if (gap.includes(',')) return ', ';
  return gap === '' ? '' : ' ';
}

function tokensOf(form: Form): Token[] {
  const code = [word(form.keyword, 0), ...codeTokens(form)].filter(({ start, end }) => end > start);
  const known = [...code, ...commentTokens(form, code)].sort((a, b) => a.start - b.start);
  return withPlainWords(form.source, known);
}

/**
 * A comment is indented with the code below it. Two kinds are pinned: `#?`, which marks code that is turned off, and a
 * line that hangs under the comment at the end of the line above.
 */
function commentTokens({ comments, source }: Form, code: readonly Token[]): Token[] {
  let [next, previousEnd, mayHang] = [0, 0, false];
  return comments.map(({ start, end, text }) => {
    while (next < code.length && code[next].start < start) next++;
    const below = code.at(next);
    const depth = below ? below.depth + Number(below.kind === 'closer') : 0;
    const gap = source.slice(previousEnd, start);
    const margin = lastLine(gap);
    const hangs = mayHang && /^(?:\r\n?|\n)[ \t]*$/.test(gap) && margin.length > depth * INDENT.length;
    [previousEnd, mayHang] = [end, hangs || /[^\s,]/.test(margin)];
    const kind = hangs || text.startsWith('#?') ? 'pinned' : 'comment';
    return { start, end: start + text.trimEnd().length, kind, depth };
  });
}

function lastLine(text: string): string {
  return text.slice(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
}

/** Adds the words that the tree does not keep, such as the `=` of an abbreviation. None of them is indented. */
function withPlainWords(source: string, known: readonly Token[]): Token[] {
  return [...known, undefined].flatMap((token, index) => {
    const from = index > 0 ? known[index - 1].end : 0;
    const words = [...source.slice(from, token?.start).matchAll(PLAIN_WORD)].map((match) =>
      word({ start: from + match.index, end: from + match.index + match[0].length }, 0),
    );
    return token ? [...words, token] : words;
  });
}

function codeTokens(form: Form): Token[] {
  if (form.kind === 'container') return [...form.elements.map((element) => word(element, 1)), closer(form.body, 0)];
  const header: Reagent[] = form.kind === 'recipe' ? [...form.ingredients, ...form.products] : [];
  const body = blockOf(form);
  return [...header.map((reagent) => word(reagent, 0)), ...(body ? blockTokens(body, 0) : [])];
}

function blockTokens(block: Block, outerDepth: number): Token[] {
  let depth = outerDepth + 1;
  const tokens = block.statements.flatMap((statement): Token[] => {
    if (statement.kind === 'label') {
      if (statement.text === '}' && depth > outerDepth + 1) return [closer(statement, --depth)];
      return [word(statement, statement.text === '{' ? depth++ : depth)];
    }
    const { products, arrow, operation, ingredients } = statement;
    const inner = innerBlock(statement);
    const words = [...products, ...(arrow ? [arrow] : []), operation, ...ingredients.slice(inner ? 1 : 0)];
    return [...words.map((span) => word(span, depth)), ...(inner ? blockTokens(inner, depth) : [])];
  });
  return [...tokens, closer(block, outerDepth)];
}

function word({ start, end }: Span, depth: number): Token {
  return { start, end, kind: 'word', depth };
}

/** The last character of `span`. */
function closer({ end }: Span, depth: number): Token {
  return { start: end - 1, end, kind: 'closer', depth };
}
