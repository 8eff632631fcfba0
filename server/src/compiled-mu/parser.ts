import { findDamage, stopsParsing } from '../source/damage';
import type { Diagnostic } from '../source/diagnostic';
import type { SourceFile } from '../source/source-file';
import type { Span } from '../source/span';
import { didYouMean } from '../source/suggest';
import type { Code } from './codes';
import { LineParser, MAX_NESTING } from './line-parser';
import { parseFunctionHeader, parseSignature, parseTypeHeader } from './parse-header';
import { parseStatement, reportStrayBrace } from './parse-statement';
import { parseVariable } from './parse-variable';
import { type Line, partOf, readLine, spanOf } from './tokens';
import type { Block, Declaration, Statement, Tree, TypeDefinition, Variable, Word } from './tree';

const KEYWORDS: readonly string[] = ['fn', 'sig', 'type'];
const UNBALANCING: readonly string[] = ['header-form', 'brace-not-alone', 'nesting-limit'];

export function parseCompiledMu(file: SourceFile): Tree {
  const damage = findDamage(file, 'compiled-mu');
  const lines = stopsParsing(damage) ? [] : Array.from({ length: file.lineCount }, (_, line) => readLine(file, line));
  const comments = lines.flatMap(({ tokens, comment }) => (comment && tokens.length === 0 ? [comment] : []));
  const parser = new Parser(
    file,
    lines.filter(({ tokens }) => tokens.length > 0),
  );
  return { file, declarations: parser.parseDeclarations(), comments, diagnostics: parser.diagnostics, damage };
}

/** Puts lines together into declarations and blocks. Whatever is left open ends where the next declaration starts. */
class Parser {
  readonly diagnostics: Diagnostic[] = [];
  private position = 0;
  /** The name of the function being read. */
  private owner: string | undefined;
  /** The first block in it that a less indented `}` closed. If a `}` is missing, it is likely this block's. */
  private suspect: Line | undefined;

  constructor(
    private readonly file: SourceFile,
    private readonly lines: readonly Line[],
  ) {}

  parseDeclarations(): Declaration[] {
    const declarations: Declaration[] = [];
    while (this.position < this.lines.length) {
      const declaration = this.parseDeclaration(this.lines[this.position]);
      if (declaration) declarations.push(declaration);
    }
    return declarations;
  }

  private parseDeclaration(opening: Line): Declaration | undefined {
    const [keyword] = opening.tokens;
    this.owner = keyword.text === 'type' ? undefined : opening.tokens.at(1)?.text;
    this.suspect = undefined;
    switch (keyword.text) {
      case 'fn': {
        const header = this.parseAfterKeyword(parseFunctionHeader);
        const body = this.parseBlock(opening, 1);
        return { kind: 'function', ...header, body, start: keyword.start, end: body.end };
      }
      case 'sig':
        return { kind: 'signature', ...this.parseAfterKeyword(parseSignature), ...spanOf(opening.tokens) };
      case 'type':
        return this.parseType(keyword);
      default:
        this.skipToDeclaration(keyword);
        return undefined;
    }
  }

  private skipToDeclaration(word: Word): void {
    this.parseLine((line) => {
      line.fail('top-level-command', word, `unexpected top-level command: ${word.text}`, {
        hint: word.text === '}' ? "it has no '{'" : "a program is a sequence of 'fn', 'sig' and 'type' declarations",
        ...didYouMean(word.text, line.placeOf(word), KEYWORDS),
      });
    });
    while (this.peekInBody()) this.position++;
  }

  private parseType(keyword: Word): TypeDefinition {
    const name = this.parseAfterKeyword(parseTypeHeader);
    const fields: Variable[] = [];
    for (let line = this.peekInBody(); line && !closesBlock(line); line = this.peekInBody()) {
      fields.push(this.parseLine(parseField));
    }
    const end = this.close(keyword, () =>
      this.report('unclosed-block', name, `incomplete type definition '${name.text}'`),
    );
    return { kind: 'type', name, fields, start: keyword.start, end };
  }

  /** Reads what follows the line `opening`, through its `}`. */
  private parseBlock(opening: Line, depth: number, label?: Word): Block {
    const statements: Statement[] = [];
    let line = this.peekInBody();
    for (; line && !closesBlock(line); line = this.peekInBody()) {
      if (!opensBlock(line)) statements.push(this.parseLine(parseStatement));
      else if (depth < MAX_NESTING) statements.push(this.parseBlock(line, depth + 1, this.parseLine(parseLabel)));
      else this.skipDeepBlock(line);
    }
    if (line && line.indent < opening.indent) this.suspect ??= opening;
    const end = this.close(opening.tokens[0], () => depth === 1 && this.reportUnclosed(this.suspect ?? opening));
    return { kind: 'block', label, statements, start: opening.tokens[0].start, end };
  }

  private skipDeepBlock(opening: Line): void {
    this.report('nesting-limit', spanOf(opening.tokens), `blocks nest deeper than the limit of ${MAX_NESTING}`);
    let open = 0;
    for (let line = this.peekInBody(); line; line = open > 0 ? this.peekInBody() : undefined) {
      open += Number(opensBlock(line)) - Number(closesBlock(line));
      this.position++;
    }
  }

  /** Takes the `}` and gives where it ends. What is never closed reaches the line before the next declaration. */
  private close(opening: Span, whenMissing: () => void): number {
    if (this.peekInBody()) return this.parseLine(parseClosingBrace).end;
    if (!this.hasErrorAfter(opening.start)) whenMissing();
    const next = this.lines.at(this.position);
    if (!next) return this.file.text.length;
    return this.file.offsetAt({ line: this.file.positionAt(next.tokens[0].start).line - 1, character: Infinity });
  }

  /** A broken header or a stray brace already explains a missing `}`. */
  private hasErrorAfter(offset: number): boolean {
    const last = this.diagnostics.findLast(({ code, place }) => place.start < offset || UNBALANCING.includes(code));
    return last !== undefined && last.place.start >= offset;
  }

  private reportUnclosed({ tokens }: Line): void {
    this.report('unclosed-block', tokens[tokens.length - 1], `fn ${this.owner}: this '{' is never closed`);
  }

  private report(code: Code, { start, end }: Span, message: string): void {
    this.diagnostics.push({ severity: 'error', code, message, place: { file: this.file, start, end } });
  }

  /** The next line, unless the file ends or the next declaration starts there. */
  private peekInBody(): Line | undefined {
    const line = this.lines.at(this.position);
    const startsDeclaration = line?.indent === 0 && KEYWORDS.includes(line.tokens[0].text);
    return startsDeclaration && line.tokens.at(1)?.text !== '<-' ? undefined : line;
  }

  private parseAfterKeyword<T>(parse: (line: LineParser) => T): T {
    return this.parseLine((line) => {
      line.next();
      return parse(line);
    });
  }

  private parseLine<T>(parse: (line: LineParser) => T): T {
    const line = new LineParser(this.file, this.lines[this.position++].tokens, this.owner);
    const result = parse(line);
    if (line.error) this.diagnostics.push(line.error);
    return result;
  }
}

function opensBlock({ tokens: [first, second] }: Line): boolean {
  return first.text === '{' || (first.text.endsWith(':') && second?.text === '{');
}

function closesBlock({ tokens }: Line): boolean {
  return tokens[0].text === '}';
}

/** Reads `{` or `label: {`. */
function parseLabel(line: LineParser): Word | undefined {
  const label = line.next('{');
  line.next();
  expectEnd(line);
  return label && partOf(label, 0, label.text.length - 1);
}

function parseClosingBrace(line: LineParser): Word {
  line.next();
  expectEnd(line);
  return line.previous;
}

function expectEnd(line: LineParser): void {
  const extra = line.peek();
  if (extra) reportStrayBrace(line, extra);
}

function parseField(line: LineParser): Variable {
  line.next();
  const field = parseVariable(line, line.previous);
  const extra = line.peek();
  if (extra) line.fail('variable-form', extra, `unexpected '${extra.text}': a type has one field a line`);
  return field;
}
