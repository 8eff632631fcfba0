import type { Span } from '../../source/span';
import type { SyntaxCode, SyntaxProblem, Word } from './tree';

/** How deeply types and `run` blocks may nest. Later passes recurse over both. */
export const MAX_NESTING = 100;

const BLANKS = /[ \t\v\f,]*/y;
const SPACE = /[ \t\v\f,\r\n\uFEFF]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const LINE_ENDING = /(?:\r\n?|\n)?/y;
const WORD = /[^ \t\v\f,\r\n(){}]+|[(){}]?/y;
const FORM_START =
  /(?<![^\r\n])(?:def!?|recipe!?|(?:exclusive-)?container|(?:pending-)?scenario|before|after|type)[ \t](?![ \t]*<-)/y;

/**
 * A cursor over the text of one form, which gathers its comments and errors. Commas count as blanks, as everywhere in
 * Mu. Offsets count from the start of `text`, which runs on to the end of the file.
 */
export class Scanner {
  position = 0;
  readonly comments: Word[] = [];
  readonly errors: SyntaxProblem[] = [];

  /** `shortLiteral` is the offset of a `[` whose text literal is known to be unclosed, and so ends with its line. */
  constructor(
    readonly text: string,
    readonly shortLiteral?: number,
  ) {}

  /** The next character, or nothing at the end of the file. */
  get next(): string {
    return this.text.charAt(this.position);
  }

  get atEnd(): boolean {
    return this.position >= this.text.length;
  }

  get atLineEnd(): boolean {
    const { next } = this;
    return next === '\n' || next === '\r' || next === '';
  }

  /** Whether a new form seems to start here, which is where parsing resumes after an error. */
  get atForm(): boolean {
    return this.atEnd || this.sees(FORM_START);
  }

  sees(stickyPattern: RegExp): boolean {
    stickyPattern.lastIndex = this.position;
    return stickyPattern.test(this.text);
  }

  /** Passes blanks and a comment, and stays on the line. */
  skipBlanks(): void {
    this.skip(BLANKS);
    if (this.next === '#') this.comments.push(this.restOfLine());
  }

  /** Passes blanks, comments and line endings. */
  skipSpace(): void {
    for (this.skip(SPACE); this.next === '#'; this.skip(SPACE)) this.comments.push(this.restOfLine());
  }

  /** Passes the end of this line, unless another word is in the way. */
  finishLine(): void {
    this.skipBlanks();
    this.skip(LINE_ENDING);
  }

  /** Moves back, forgetting the comments passed on the way, since they belong to the next form. */
  retreat(position: number): void {
    this.position = position;
    while ((this.comments.at(-1)?.start ?? -1) >= position) this.comments.pop();
  }

  restOfLine(): Word {
    return this.take(REST_OF_LINE);
  }

  /** The next word. A `[` stuck to its end is reported and left unread, since it almost always opens a body. */
  word(): Word {
    const word = this.take(WORD);
    if (word.text.length < 2 || !word.text.endsWith('[')) return word;
    this.error('missing-space', word, `insert a space before '[' in '${word.text}'`);
    this.position--;
    return this.wordFrom(word.start);
  }

  /** The text from `start` to the cursor. */
  wordFrom(start: number): Word {
    return { start, end: this.position, text: this.text.slice(start, this.position) };
  }

  error(code: SyntaxCode, { start, end }: Span, message: string, hint?: string): void {
    this.errors.push({ code, start, end, message, hint });
  }

  private take(pattern: RegExp): Word {
    const start = this.position;
    this.skip(pattern);
    return this.wordFrom(start);
  }

  private skip(pattern: RegExp): void {
    if (this.sees(pattern)) this.position = pattern.lastIndex;
  }
}
