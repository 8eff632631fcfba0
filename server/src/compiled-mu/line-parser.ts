import type { Diagnostic } from '../source/diagnostic';
import type { SourceFile } from '../source/source-file';
import type { Place, Span } from '../source/span';
import type { Code } from './codes';
import type { Word } from './tree';

/** How deep blocks may nest, and types. Whatever walks the tree may recurse that far. */
export const MAX_NESTING = 200;

export type Advice = Pick<Diagnostic, 'hint' | 'fixes' | 'related'>;

/** A cursor over one line's tokens. It keeps only the line's first error, since the rest follow from that one. */
export class LineParser {
  private position = 0;
  private firstError: Diagnostic | undefined;

  /** `tokens` is not empty. `owner` names the function that the line is in, for messages. */
  constructor(
    private readonly file: SourceFile,
    readonly tokens: readonly Word[],
    private readonly owner?: string,
  ) {}

  get error(): Diagnostic | undefined {
    return this.firstError;
  }

  /** The whole line, as a message quotes it. */
  get text(): string {
    return this.file.text.slice(this.tokens[0].start, this.tokens[this.tokens.length - 1].end);
  }

  /** The last token taken. */
  get previous(): Word {
    return this.tokens[Math.max(0, this.position - 1)];
  }

  peek(): Word | undefined {
    return this.tokens.at(this.position);
  }

  /** Takes the next token, unless the line has ended or the token is one of `stops`. */
  next(...stops: readonly string[]): Word | undefined {
    const token = this.peek();
    if (!token || stops.includes(token.text)) return undefined;
    this.position++;
    return token;
  }

  /** Takes the next token if it is `text`. */
  accept(text: string): Word | undefined {
    return this.peek()?.text === text ? this.next() : undefined;
  }

  fail(code: Code, span: Span, message: string, advice: Advice = {}): void {
    this.firstError ??= { severity: 'error', code, message, place: this.placeOf(span), ...advice };
  }

  /** As `fail`, for the messages that upstream starts with the function's name. */
  failInFunction(code: Code, span: Span, message: string, advice?: Advice): void {
    this.fail(code, span, this.owner ? `fn ${this.owner}: ${message}` : message, advice);
  }

  /** A fix, to spread into the advice. */
  replacing(span: Span, text: string, title: string): Advice {
    return { fixes: [{ title, edits: [{ place: this.placeOf(span), text }] }] };
  }

  placeOf({ start, end }: Span): Place {
    return { file: this.file, start, end };
  }
}
