import type { Span } from '../../source/span';
import { parseReagent } from './parse-reagent';
import { MAX_NESTING, type Scanner } from './scanner';
import { scanText } from './text-literal';
import type { Block, Brackets, Instruction, Reagent, Statement, TextLiteral, Word } from './tree';
import { isLabelWord } from './walk';

/** The instructions whose text literal holds statements. */
const TAKES_CODE = new Set(['run', 'assume-console']);
/** A `]` with nothing indented and no other `]` after it. */
const LAST_BRACKET = /\][ \t]*(?:[\r\n]+[^\s\]]|[\r\n]*$)/y;

/**
 * Calls `readLine` at each line up to the closing bracket. The opening one, if it is there, is under the cursor.
 * Brackets that are never closed end where the next form starts, and the caller reports that.
 */
export function parseLines(scanner: Scanner, readLine: () => void): Brackets {
  const start = scanner.position;
  if (scanner.next === '[') scanner.position++;
  for (let end = scanner.position; ; end = scanner.position) {
    scanner.skipSpace();
    if (scanner.next === ']') return { start, end: ++scanner.position, closed: true };
    if (scanner.atForm) {
      scanner.retreat(end);
      return { start, end, closed: false };
    }
    readLine();
  }
}

/** `readings` is as for `scanText`. */
export function parseBlock(scanner: Scanner, readings: number): Block {
  const statements: Statement[] = [];
  const opening = scanner.position;
  const brackets = parseLines(scanner, () => statements.push(parseStatement(scanner, readings, opening)));
  return { ...brackets, statements };
}

function parseStatement(scanner: Scanner, readings: number, opening: number): Statement {
  const words: Reagent[] = [];
  while (!scanner.atLineEnd) {
    if (scanner.next === ']') {
      if (closesEarly(scanner, opening)) break;
    } else if (scanner.next === '[' && words.length === 1 && TAKES_CODE.has(textOf(scanner, words[0]).text)) {
      words.push(parseCodeLiteral(scanner, readings));
    } else {
      words.push(parseReagent(scanner, readings));
    }
    scanner.skipBlanks();
  }
  const [first] = words;
  if (words.length === 1 && first.kind === 'named' && isLabelWord(first.text) && first.text !== '<-') {
    return { kind: 'label', start: first.start, end: first.end, text: first.text };
  }
  return toInstruction(scanner, words);
}

/** Reports a `]` in the middle of a line, and passes it unless it seems meant to close the block. */
function closesEarly(scanner: Scanner, opening: number): boolean {
  const { position } = scanner;
  const closes = !/[\r\n]/.test(scanner.text.slice(opening, position)) || scanner.sees(LAST_BRACKET);
  const hint = closes ? "put the closing ']' on a line of its own" : "no '[' on this line matches it";
  scanner.error('unbalanced-bracket', { start: position, end: position + 1 }, "unbalanced ']'", hint);
  if (!closes) scanner.position++;
  return closes;
}

function parseCodeLiteral(scanner: Scanner, readings: number): Reagent {
  if (readings > MAX_NESTING) {
    const literal = parseReagent(scanner, readings);
    scanner.error('nested-too-deeply', literal, `blocks are nested more than ${MAX_NESTING} deep`);
    return literal;
  }
  const body = parseBlock(scanner, readings + 1);
  const { start, end, closed } = body;
  const value = scanText(scanner.text.slice(start, end), 0, readings)?.value ?? '';
  return { kind: 'text', start, end, closed, value, body } satisfies TextLiteral;
}

function toInstruction(scanner: Scanner, words: readonly Reagent[]): Instruction {
  const arrowIndex = words.findIndex((word) => word.kind === 'named' && word.text === '<-');
  const arrow = arrowIndex < 0 ? undefined : textOf(scanner, words[arrowIndex]);
  const { end } = words[words.length - 1];
  const name = words.at(arrowIndex + 1);
  if (arrow && !name) scanner.error('missing-operation', arrow, "instruction prematurely ended with '<-'");
  return {
    kind: 'instruction',
    start: words[0].start,
    end,
    products: words.slice(0, Math.max(arrowIndex, 0)),
    arrow,
    operation: textOf(scanner, name ?? { start: end, end }),
    ingredients: words.slice(arrowIndex + 2),
  };
}

function textOf(scanner: Scanner, { start, end }: Span): Word {
  return { start, end, text: scanner.text.slice(start, end) };
}
