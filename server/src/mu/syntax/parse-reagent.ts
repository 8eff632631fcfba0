import type { Span } from '../../source/span';
import { MAX_NESTING, type Scanner } from './scanner';
import { scanText } from './text-literal';
import type { Atom, NamedReagent, Property, Reagent, Term, TermList, TextLiteral, Word } from './tree';

const NO_PROPERTIES: readonly Property[] = [];
/** A `{` that ends its line is a label. */
const DILATED = /\{(?![ \t\v\f,]*(?:[\r\n#]|$))/y;

/** Reads any one word of an instruction or a header. `readings` is as for `scanText`. */
export function parseReagent(scanner: Scanner, readings: number): Reagent {
  const { next } = scanner;
  if (next === '[') return parseTextLiteral(scanner, readings);
  if (next === '{' && scanner.sees(DILATED)) return parseDilated(scanner);
  if (next !== '(') return splitReagent(scanner, scanner.word());
  const tree = parseList(scanner, 1);
  const word = scanner.wordFrom(tree.start);
  return named(word, 0, word, tree, undefined, NO_PROPERTIES);
}

/** Reads `a:b:c` or `(a b c)`. */
export function parseTerm(scanner: Scanner): Term | undefined {
  return scanner.next === '(' ? parseList(scanner, 1) : colonList(scanner, split(scanner.word(), ':'));
}

/** The parts of `word` between each `separator`. */
export function split(word: Word, separator: string): Word[] {
  if (!word.text.includes(separator)) return [word];
  let end = word.start - 1;
  return word.text.split(separator).map((text) => {
    const start = end + 1;
    end = start + text.length;
    return { start, end, text };
  });
}

function parseTextLiteral(scanner: Scanner, readings: number): TextLiteral {
  const start = scanner.position;
  const scanned = start === scanner.shortLiteral ? undefined : scanText(scanner.text, start, readings);
  if (scanned) {
    scanner.position = scanned.end;
    return { kind: 'text', start, end: scanned.end, closed: true, value: scanned.value, body: undefined };
  }
  const { end, text } = scanner.restOfLine();
  scanner.error('unbalanced-bracket', { start, end: start + 1 }, "unbalanced '['", "close this text with ']'");
  return { kind: 'text', start, end, closed: false, value: text.slice(1), body: undefined };
}

function splitReagent(scanner: Scanner, word: Word): NamedReagent {
  const rows = split(word, '/');
  const head = split(rows[0], ':');
  let name = head[0];
  let stars = 0;
  while (name.text[stars] === '*') stars++;
  if (stars > 0) name = { start: name.start + stars, end: name.end, text: name.text.slice(stars) };
  if (name.text === '' && word.text !== '') scanner.error('invalid-reagent', word, `illegal name '${word.text}'`);
  const properties = rows.length === 1 ? NO_PROPERTIES : rows.slice(1).map((row) => splitProperty(scanner, row));
  return named(word, stars, name, undefined, colonList(scanner, head.slice(1)), properties);
}

function splitProperty(scanner: Scanner, row: Word): Property {
  const parts = split(row, ':');
  return { key: parts[0], value: colonList(scanner, parts.slice(1)) };
}

/** A trailing colon is ignored, so that a half-typed type still means what it says so far. */
function colonList(scanner: Scanner, words: Word[]): Term | undefined {
  if (words.at(-1)?.text === '') words.pop();
  if (words.length === 0) return undefined;
  if (words.length === 1) return atom(words[0]);
  return list(scanner, { start: words[0].start, end: words[words.length - 1].end }, words.map(atom));
}

function parseDilated(scanner: Scanner): NamedReagent {
  const start = scanner.position++;
  const terms = parseTermsUntil(scanner, '}', 0).filter((term) => term.kind === 'list' || term.text !== ':');
  const word = scanner.wordFrom(start);
  const [first, type, ...rest] = terms;
  if (terms.length === 0) {
    scanner.error('invalid-reagent', word, `invalid empty reagent '${word.text}'`);
    return named(word, 0, scanner.wordFrom(word.end), undefined, undefined, NO_PROPERTIES);
  }
  const properties: Property[] = [];
  for (let i = 0; i < rest.length; i += 2) properties.push({ key: keyOf(scanner, rest[i]), value: rest[i + 1] });
  return named(word, 0, keyOf(scanner, first), first.kind === 'list' ? first : undefined, type, properties);
}

function keyOf(scanner: Scanner, { start, end }: Term): Word {
  while (end > start && scanner.text[end - 1] === ':') end--;
  return { start, end, text: scanner.text.slice(start, end) };
}

function parseList(scanner: Scanner, depth: number): TermList {
  const start = scanner.position++;
  const items = parseTermsUntil(scanner, ')', depth);
  return list(scanner, { start, end: scanner.position }, items);
}

/** Reads up to and past `closer`, which has to be on this line. */
function parseTermsUntil(scanner: Scanner, closer: ')' | '}', depth: number): Term[] {
  const opener = scanner.wordFrom(scanner.position - 1);
  const errorCount = scanner.errors.length;
  const terms: Term[] = [];
  if (depth > MAX_NESTING) reportNesting(scanner, scanner.restOfLine());
  for (let end = scanner.position; ; end = scanner.position) {
    scanner.skipBlanks();
    if (scanner.next === closer) break;
    if (scanner.atLineEnd || scanner.next === '}') {
      scanner.retreat(end);
      if (scanner.errors.length === errorCount) {
        scanner.error(
          'unbalanced-bracket',
          opener,
          `unbalanced '${opener.text}'`,
          `close it with '${closer}' on this line`,
        );
      }
      return terms;
    }
    if (scanner.next === ')') scanner.error('unbalanced-bracket', scanner.word(), "unbalanced ')'");
    else terms.push(scanner.next === '(' ? parseList(scanner, depth + 1) : atom(scanner.word()));
  }
  scanner.position++;
  return terms;
}

/** A long list is a deep type: `a:b:c` is `(a (b c))`. */
function list(scanner: Scanner, { start, end }: Span, items: readonly Term[]): TermList {
  if (items.length > MAX_NESTING) reportNesting(scanner, { start, end });
  return { kind: 'list', start, end, items: items.length > MAX_NESTING ? items.slice(0, MAX_NESTING) : items };
}

function reportNesting(scanner: Scanner, span: Span): void {
  scanner.error('nested-too-deeply', span, `this type is nested more than ${MAX_NESTING} deep`);
}

function atom({ start, end, text }: Word): Atom {
  return { kind: 'atom', start, end, text };
}

function named(
  { start, end, text }: Word,
  stars: number,
  name: Word,
  nameTree: TermList | undefined,
  type: Term | undefined,
  properties: readonly Property[],
): NamedReagent {
  return { kind: 'named', start, end, text, stars, name, nameTree, type, properties };
}
