import type { Span } from '../../source/span';
import { parseBlock, parseLines } from './parse-block';
import { parseReagent, parseTerm, split } from './parse-reagent';
import { Scanner } from './scanner';
import type { Block, Brackets, Form, FormBase, Reagent, Word } from './tree';
import { blockOf, instructionsOf } from './walk';

const TYPE_USAGE = "'type <new type name> = <type expression>'";
const ONLY_SPACE_LEFT = /(?:[\s,]|#[^\r\n]*(?![^\r\n]))*$/y;

/** Parses the form that `text` starts with. How far it reaches is the length of its `source`. */
export function parseForm(text: string): Form {
  const form = parseWith(new Scanner(text));
  const body = blockOf(form);
  const runaway = body && !body.closed ? runawayLiteral(body) : undefined;
  return runaway ? parseWith(new Scanner(text, runaway.start)) : form;
}

/** An unclosed `[text` takes the `]` of the body around it. Blame the text rather than the body. */
function runawayLiteral(body: Block): Reagent | undefined {
  return instructionsOf(body)
    .flatMap((instruction) => instruction.ingredients)
    .findLast((word) => word.kind === 'text' && !word.body && /^[^\n]*\S.*\n[ \t]*$/s.test(word.value));
}

function parseWith(scanner: Scanner): Form {
  scanner.skipSpace();
  const keyword = scanner.word();
  switch (keyword.text) {
    case 'def':
    case 'def!':
    case 'recipe':
    case 'recipe!':
      return parseRecipe(scanner, keyword);
    case 'container':
    case 'exclusive-container':
      return parseContainer(scanner, keyword);
    case 'type':
      return parseAbbreviation(scanner, keyword);
    case 'before':
    case 'after':
      return parseFragment(scanner, keyword);
    case 'scenario':
    case 'pending-scenario':
      return parseScenario(scanner, keyword);
    default:
      return parseStray(scanner, keyword);
  }
}

function parseRecipe(scanner: Scanner, keyword: Word): Form {
  const name = parseName(scanner, keyword, "file ended with 'recipe'");
  const ingredients: Reagent[] = [];
  const products: Reagent[] = [];
  let arrow: Span | undefined;
  for (; !scanner.atLineEnd && scanner.next !== '['; scanner.skipBlanks()) {
    const word = parseReagent(scanner, 1);
    const text = word.kind === 'named' ? word.text : '';
    if (text === '<-') scanner.error('header-arrow', word, `recipe ${name.text} should say '->' and not '<-'`);
    if (!arrow && (text === '->' || text === '<-')) arrow = { start: word.start, end: word.end };
    else (arrow ? products : ingredients).push(word);
  }
  const body = parseBody(scanner, name, `${name.text}: recipe body must begin with '['`, 1);
  return { kind: 'recipe', ...finish(scanner, keyword, name), ingredients, arrow, products, body };
}

function parseFragment(scanner: Scanner, keyword: Word): Form {
  const name = parseName(scanner, keyword, `incomplete '${keyword.text}' block at end of file`);
  const body = parseBody(scanner, name, `${name.text}: recipe body must begin with '['`, 1);
  return { kind: 'fragment', ...finish(scanner, keyword, name), body };
}

function parseScenario(scanner: Scanner, keyword: Word): Form {
  const name = parseName(scanner, keyword, 'incomplete scenario at end of file');
  skipToBracket(scanner);
  const body = parseBody(scanner, name, `Expected '[' after scenario '${name.text}'`, 2);
  return { kind: 'scenario', ...finish(scanner, keyword, name), body };
}

function parseContainer(scanner: Scanner, keyword: Word): Form {
  const [name, ...parameters] = split(
    parseName(scanner, keyword, 'incomplete container definition at end of file (0)'),
    ':',
  );
  skipToBracket(scanner);
  expectBracket(scanner, name, `'${keyword.text}' must begin with '['`);
  const elements: Reagent[] = [];
  const body = parseLines(scanner, () => {
    elements.push(parseReagent(scanner, 1));
    scanner.skipBlanks();
    if (scanner.atLineEnd) return;
    const rest = scanner.restOfLine();
    if (rest.text.trimEnd().endsWith(']')) scanner.position = rest.start + rest.text.lastIndexOf(']');
    const message = `${keyword.text} '${name.text}' contains multiple elements on a single line. Containers and exclusive containers must only contain elements, one to a line, no code.`;
    scanner.error('elements-on-one-line', rest, message);
  });
  expectClosed(scanner, body, 'incomplete container definition at end of file (1)');
  return { kind: 'container', ...finish(scanner, keyword, name), parameters, body, elements };
}

function parseAbbreviation(scanner: Scanner, keyword: Word): Form {
  const name = parseName(scanner, keyword, `incomplete 'type' statement; must be of the form ${TYPE_USAGE}`);
  const equals = scanner.word();
  scanner.skipBlanks();
  const definition = equals.text === '=' && !scanner.atLineEnd ? parseTerm(scanner) : undefined;
  if (!definition && name.text !== '') {
    const written = `type ${name.text} ${equals.text}`.trimEnd();
    const message = /^=?$/.test(equals.text)
      ? `incomplete 'type' statement '${written}'`
      : `'type' statements must be of the form ${TYPE_USAGE} but got '${written}'`;
    scanner.error('incomplete-form', equals.text === '' ? name : equals, message);
  }
  if (!definition) scanner.restOfLine();
  return { kind: 'abbreviation', ...finish(scanner, keyword, name), definition };
}

/** Takes everything up to the next form, so that one mistake is one error. */
function parseStray(scanner: Scanner, keyword: Word): Form {
  if (keyword.text !== '') {
    const hint = 'a file holds recipes (def), containers, types, fragments (before, after) and scenarios';
    scanner.error('unknown-form', keyword, `unknown top-level command: ${keyword.text}`, hint);
    let end: number;
    do {
      end = scanner.restOfLine().end;
      scanner.skipSpace();
    } while (!scanner.atForm);
    scanner.retreat(end);
  }
  return { kind: 'stray', ...finish(scanner, keyword, scanner.wordFrom(scanner.position)) };
}

function parseName(scanner: Scanner, keyword: Word, messageAtEnd: string): Word {
  scanner.skipBlanks();
  const name = scanner.next === '[' ? scanner.wordFrom(scanner.position) : scanner.word();
  if (name.text === '') {
    const message = scanner.sees(ONLY_SPACE_LEFT) ? messageAtEnd : `'${keyword.text}' needs a name`;
    scanner.error('incomplete-form', keyword, message);
  }
  scanner.skipBlanks();
  return name;
}

/** The bracket of a scenario or a container may be on a later line. */
function skipToBracket(scanner: Scanner): void {
  const { position } = scanner;
  scanner.skipSpace();
  if (scanner.next !== '[') scanner.retreat(position);
}

function parseBody(scanner: Scanner, name: Word, noBracketMessage: string, readings: number): Block {
  expectBracket(scanner, name, noBracketMessage);
  const body = parseBlock(scanner, readings);
  const last = body.statements.at(-1)?.kind;
  const messageAtEnd =
    last === 'instruction' ? "9: unbalanced '[' for recipe" : `incomplete recipe at end of file (${last ? 3 : 0})`;
  expectClosed(scanner, body, readings === 1 ? messageAtEnd : "unbalanced '['");
  return body;
}

/** With the bracket missing or on the next line, the body is read all the same. */
function expectBracket(scanner: Scanner, name: Word, message: string): void {
  if (scanner.next === '[') return;
  if (name.text !== '') scanner.error('missing-bracket', name, message, "end this line with '['");
  skipToBracket(scanner);
}

function expectClosed(scanner: Scanner, { start, closed }: Brackets, messageAtEnd: string): void {
  if (closed || scanner.text[start] !== '[') return;
  const message = scanner.sees(ONLY_SPACE_LEFT) ? messageAtEnd : "unbalanced '['";
  scanner.error('unbalanced-bracket', { start, end: start + 1 }, message, "close it with ']' on a line of its own");
}

function finish(scanner: Scanner, keyword: Word, name: Word): FormBase {
  const end = scanner.position;
  scanner.finishLine();
  const { text, position, comments, errors } = scanner;
  return { start: keyword.start, end, source: text.slice(0, position), keyword, name, comments, errors };
}
