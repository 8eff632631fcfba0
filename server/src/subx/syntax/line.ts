import { error, type Problem } from './problem';
import {
  IN_CALL,
  isString,
  quoted,
  scanWord,
  scanWords,
  skipSpaces,
  spanOfWords,
  type Token,
  type Word,
} from './words';

/** A line parses the same wherever it stands, so equal lines share one of these and an edit keeps the rest. */
export interface Line {
  readonly text: string;
  readonly statement: Statement;
  /** Where the `#` is, or else the length of the line. */
  readonly commentStart: number;
  readonly problems: readonly Problem[];
}

export type Statement = Blank | Header | Brace | Call | Words;

export interface Blank {
  readonly kind: 'blank';
}

/** `== name address` */
export interface Header {
  readonly kind: 'header';
  readonly name: Word;
  readonly address?: Word;
}

export interface Brace {
  readonly kind: 'open' | 'close';
  readonly word: Word;
}

/** `(callee argument...)` */
export interface Call {
  readonly kind: 'call';
  readonly callee: Word;
  readonly args: readonly Word[];
}

/** An instruction or some data, as its segment decides. `label` is the word `name:` that opens the line. */
export interface Words {
  readonly kind: 'words';
  readonly label?: Word;
  readonly words: readonly Word[];
}

const BLANK: Blank = { kind: 'blank' };

/** All the words of a line, and all the instructions of a call, are in memory at once. */
const MAX_LINE_LENGTH = 1_000_000;

export function parseLine(text: string): Line {
  if (text.length > MAX_LINE_LENGTH) return overlong(text);
  const problems: Problem[] = [];
  const start = skipSpaces(text, 0);
  if (text[start] === '(') return parseCall(text, start, problems);
  const { words, commentStart } = scanWords(text, start, problems);
  return { text, statement: parseWords(words, problems), commentStart, problems };
}

function overlong(text: string): Line {
  const message = `this line has more than ${MAX_LINE_LENGTH.toLocaleString('en')} characters`;
  const problem = error('line-too-long', { start: 0, end: text.length }, message, { hint: 'split it into several' });
  return { text, statement: BLANK, commentStart: text.length, problems: [problem] };
}

function parseWords(words: readonly Word[], problems: Problem[]): Statement {
  if (words.length === 0) return BLANK;
  const first = words[0];
  if (first.text === '==') return parseHeader(words, problems);
  if (first.text === '{' || first.text === '}') {
    if (words.length > 1) {
      const message = `${quoted(words)}: '${first.text}' must be alone on its line`;
      problems.push(error('brace-not-alone', spanOfWords(words.slice(1)), message));
    }
    return { kind: first.text === '{' ? 'open' : 'close', word: first };
  }
  if (definesLabel(first)) return { kind: 'words', label: first, words: words.slice(1) };
  return { kind: 'words', label: undefined, words };
}

export function definesLabel(word: Word): boolean {
  return word.datum.endsWith(':') && !isString(word);
}

/** The name in a word that `definesLabel`. */
export function nameOfLabel({ datum, start }: Word): Token {
  return { text: datum.slice(0, -1), start, end: start + datum.length - 1 };
}

function parseHeader(words: readonly Word[], problems: Problem[]): Statement {
  if (words.length > 1) return { kind: 'header', name: words[1], address: words.at(2) };
  const hint = "write '== code' or '== data'";
  problems.push(error('segment-name', words[0], "'==' must be followed by the name of a segment", { hint }));
  return BLANK;
}

function parseCall(text: string, open: number, problems: Problem[]): Line {
  const words: Word[] = [];
  let at = skipSpaces(text, open + 1);
  while (at < text.length && text[at] !== ')' && text[at] !== '#') {
    const word = scanWord(text, at, IN_CALL, problems);
    words.push(word);
    at = skipSpaces(text, word.end);
  }
  const closed = text[at] === ')';
  const rest = closed ? skipSpaces(text, at + 1) : at;
  const commentStart = text.includes('#', rest) ? text.indexOf('#', rest) : text.length;
  const end = closed && rest === commentStart ? at + 1 : text.slice(0, commentStart).trimEnd().length;
  const nested = words.find((word) => word.datum.startsWith('('));
  if (nested) {
    const hint = 'make the inner call first, and pass the register that holds its result';
    problems.push(error('nested-call', nested, 'calls do not nest', { hint }));
  } else if (rest < commentStart) {
    problems.push(error('text-after-call', { start: rest, end }, "only a comment may follow a call's ')'"));
  } else if (!closed && problems.length === 0) {
    const fixes = [{ title: "Add ')'", span: { start: end, end }, text: ')' }];
    problems.push(error('unclosed-call', { start: open, end }, "this call is missing its ')'", { fixes }));
  } else if (words.length === 0) {
    problems.push(error('empty-call', { start: open, end }, 'a call starts with the name of a function'));
  }
  const statement: Statement = words.length > 0 ? { kind: 'call', callee: words[0], args: words.slice(1) } : BLANK;
  return { text, statement, commentStart, problems };
}

/** Every word of a statement, in order. */
export function wordsOf(statement: Statement): readonly Word[] {
  switch (statement.kind) {
    case 'blank':
      return [];
    case 'header':
      return statement.address ? [statement.name, statement.address] : [statement.name];
    case 'open':
    case 'close':
      return [statement.word];
    case 'call':
      return [statement.callee, ...statement.args];
    case 'words':
      return statement.label ? [statement.label, ...statement.words] : statement.words;
  }
}
