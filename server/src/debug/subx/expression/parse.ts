import type { Width } from '../../../subx/x86/registers';
import { DebugError } from '../../debug-error';
import { type Token, tokenize } from './tokens';

/** Loosest first. As in SubX's `*(base+index<<scale)`, a shift binds more tightly than a sum. */
const LEVELS = [
  ['||'],
  ['&&'],
  ['==', '=', '!=', '<', '<=', '>', '>='],
  ['|'],
  ['^'],
  ['&'],
  ['+', '-'],
  ['*', '/', '%', '<<', '>>'],
] as const;
const PREFIXES = ['-', '~', '!'] as const;
const WIDTHS = ['byte', 'float'] as const;

export type Infix = (typeof LEVELS)[number][number];

export type Expression =
  | { readonly kind: 'number'; readonly type: 'word' | 'float'; readonly number: number }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'load'; readonly type: Width; readonly address: Expression }
  | { readonly kind: 'prefix'; readonly operator: (typeof PREFIXES)[number]; readonly operand: Expression }
  | { readonly kind: 'infix'; readonly operator: Infix; readonly left: Expression; readonly right: Expression };

/** Throws a `DebugError` that gives the column of the mistake. */
export function parseExpression(source: string, isKnown: (name: string) => boolean): Expression {
  return new Parser(tokenize(source, (name) => WIDTHS.some((width) => width === name) || isKnown(name))).whole();
}

class Parser {
  private position = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  whole(): Expression {
    const expression = this.infix(0);
    return this.next.kind === 'end' ? expression : this.fail('an operator');
  }

  private get next(): Token {
    return this.tokens[this.position];
  }

  /** Takes the operators of `least` and of every tighter level. */
  private infix(least: number): Expression {
    let left = this.operand();
    for (;;) {
      const level = LEVELS.findIndex((operators) => operators.some((operator) => operator === this.next.text));
      const operator = level >= least ? this.take<Infix>(LEVELS[level]) : undefined;
      if (!operator) return left;
      left = { kind: 'infix', operator, left, right: this.infix(level + 1) };
    }
  }

  private operand(): Expression {
    const type = this.tokens.at(this.position + 1)?.text === '*' ? this.take(WIDTHS) : undefined;
    if (this.take(['*'])) return { kind: 'load', type: type ?? 'word', address: this.operand() };
    const operator = this.take(PREFIXES);
    if (operator) return { kind: 'prefix', operator, operand: this.operand() };
    if (this.take(['('])) {
      const inner = this.infix(0);
      return this.take([')']) ? inner : this.fail("')'");
    }
    this.take(['%']);
    const token = this.next;
    if (token.kind === 'operator' || token.kind === 'end') return this.fail('a register, a label or a number');
    this.position++;
    return 'number' in token
      ? { kind: 'number', type: token.kind, number: token.number }
      : { kind: 'name', name: token.text };
  }

  private take<Text extends string>(choices: readonly Text[]): Text | undefined {
    const taken = choices.find((choice) => choice === this.next.text);
    if (taken) this.position++;
    return taken;
  }

  private fail(expected: string): never {
    const { kind, text, column } = this.next;
    throw new DebugError(`Expected ${expected} at ${kind === 'end' ? 'the end' : `'${text}', in column ${column}`}.`);
  }
}
