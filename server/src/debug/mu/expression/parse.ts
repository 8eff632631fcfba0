import { DebugError } from '../../debug-error';

export type Expression =
  | Reagent
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'character'; readonly value: number }
  | { readonly kind: 'text'; readonly value: string }
  | { readonly kind: 'range'; readonly first: number; readonly last: number }
  | { readonly kind: 'lookup' | 'not'; readonly operand: Expression }
  | { readonly kind: 'field'; readonly base: Expression; readonly name: string }
  | { readonly kind: 'index'; readonly base: Expression; readonly index: Expression }
  | { readonly kind: 'call'; readonly name: string; readonly operand: Expression }
  | {
      readonly kind: 'comparison';
      readonly operator: Comparison;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: 'and' | 'or'; readonly left: Expression; readonly right: Expression };

/** A name or a location as a program writes it: `x`, `x:num/space:1`, `3:&:point/raw`. */
export interface Reagent {
  readonly kind: 'reagent';
  readonly name: string;
  /** The words after the name, such as `&` and `point`. */
  readonly type: readonly string[];
  /** From `/space:N`. */
  readonly depth: number | undefined;
}

export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=';

/** This also bounds how deep the parser and the evaluator recurse. */
const MAX_LENGTH = 1000;

const range = /(\d+)\.\.(\d+)/y;
const word = /(?:[^\s()[\].,=<>|&!'*]|&(?!&))(?:[^\s()[\].,=<>|&!]|&(?!&)|!(?!=))*/y;
const number = /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?(?![^\s()[\].,=<>|&!])/y;
const character = /'(\\[ntr]|.)'/suy;
const text = /\[((?:[^\\[\]]|\\.)*)\]/sy;
const comparison = /[=!<>]=|[<>]/y;
const escapes: Readonly<Record<string, string>> = { '\\n': '\n', '\\t': '\t', '\\r': '\r' };

/** Throws a `DebugError` that gives the column of the mistake. */
export function parseExpression(source: string): Expression {
  if (source.length > MAX_LENGTH) throw new DebugError(`An expression may have at most ${MAX_LENGTH} characters.`);
  return new Parser(source).whole();
}

class Parser {
  private offset = 0;

  constructor(private readonly source: string) {}

  whole(): Expression {
    const expression = this.disjunction();
    if (this.take(/$/y)) return expression;
    if (this.source.includes('<-')) throw new DebugError('Instructions cannot be run here. Use Set Value instead.');
    return this.fail('the end');
  }

  private disjunction(): Expression {
    let left = this.conjunction();
    while (this.take(/\|\|/y)) left = { kind: 'or', left, right: this.conjunction() };
    return left;
  }

  private conjunction(): Expression {
    let left = this.comparison();
    while (this.take(/&&/y)) left = { kind: 'and', left, right: this.comparison() };
    return left;
  }

  private comparison(): Expression {
    const left = this.prefixed();
    const operator = this.sees(/<-\s/y) ? undefined : (this.take(comparison)?.[0] as Comparison | undefined);
    return operator ? { kind: 'comparison', operator, left, right: this.prefixed() } : left;
  }

  private prefixed(): Expression {
    if (this.take(/\*/y)) return { kind: 'lookup', operand: this.prefixed() };
    if (this.take(/!/y)) return { kind: 'not', operand: this.prefixed() };
    let base = this.primary();
    for (;;) {
      if (this.take(/\./y)) base = { kind: 'field', base, name: this.expect(word, "a field's name")[0] };
      else if (this.take(/\[/y)) base = { kind: 'index', base, index: this.enclosed(/]/y, "']'") };
      else return base;
    }
  }

  private primary(): Expression {
    let match: RegExpExecArray | undefined;
    if (this.take(/\(/y)) return this.enclosed(/\)/y, "')'");
    if ((match = this.take(range))) return { kind: 'range', first: Number(match[1]), last: Number(match[2]) };
    if ((match = this.take(number))) return { kind: 'number', value: Number(match[0]) };
    if ((match = this.take(text))) return { kind: 'text', value: match[1].replace(/\\./gs, unescape) };
    if ((match = this.take(character))) {
      return { kind: 'character', value: (escapes[match[1]] ?? match[1]).codePointAt(0) ?? 0 };
    }
    const [name] = this.expect(word, 'a name, a location or a value');
    return this.take(/\(/y) ? { kind: 'call', name, operand: this.enclosed(/\)/y, "')'") } : reagentOf(name);
  }

  private enclosed(closer: RegExp, what: string): Expression {
    const inner = this.disjunction();
    this.expect(closer, what);
    return inner;
  }

  private sees(pattern: RegExp): RegExpExecArray | undefined {
    while (/\s/.test(this.source.charAt(this.offset))) this.offset++;
    pattern.lastIndex = this.offset;
    return pattern.exec(this.source) ?? undefined;
  }

  private take(pattern: RegExp): RegExpExecArray | undefined {
    const match = this.sees(pattern);
    this.offset += match?.[0].length ?? 0;
    return match;
  }

  private expect(pattern: RegExp, what: string): RegExpExecArray {
    return this.take(pattern) ?? this.fail(what);
  }

  private fail(expected: string): never {
    const [found] = this.source.slice(this.offset);
    const instead = found === undefined ? '' : `, not '${found}'`;
    throw new DebugError(`Expected ${expected} at column ${this.offset + 1}${instead}.`);
  }
}

function unescape(escape: string): string {
  return escapes[escape] ?? escape.slice(1);
}

function reagentOf(written: string): Expression {
  const [[name, ...type], ...properties] = written.split('/').map((part) => part.split(':'));
  const depth = properties.find(([key]) => key === 'space')?.[1];
  const reagent: Reagent = { kind: 'reagent', name, type, depth: depth === undefined ? undefined : Number(depth) };
  const lookups = properties.filter(([key]) => key === 'lookup');
  return lookups.reduce<Expression>((operand) => ({ kind: 'lookup', operand }), reagent);
}
