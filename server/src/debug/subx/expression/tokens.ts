import { DebugError } from '../../debug-error';

export type Token = { readonly text: string; readonly column: number } & (
  { readonly kind: 'operator' | 'name' | 'end' } | { readonly kind: 'word' | 'float'; readonly number: number }
);

/** This also bounds how deep the parser recurses. */
const MAX_LENGTH = 1000;

const OPERATOR = /^(?:<<|>>|[=!<>]=|&&|\|\||[-+*/%&|^~!<>=()])/;
const FLOAT = /^\d+\.\d+(?:e[+-]?\d+)?(?![\w.])/;
const CHARACTER = /^'(\\n|[ -~])'/;
const HEXADECIMAL = /^(?:0x)?[\da-f]+$/i;
/** What may be a part of a name, or else end it. */
const AMBIGUOUS = /[-+*/%&|^~!<>=]/g;

/** Names may hold `-`, `!` or `<`, so only knowing them tells `ebp-8` from `Heap-size`. The longest known one wins. */
export function tokenize(source: string, isKnown: (name: string) => boolean): Token[] {
  if (source.length > MAX_LENGTH) throw new DebugError(`An expression may have at most ${MAX_LENGTH} characters.`);
  const tokens: Token[] = [];
  for (let rest = source.trimStart(); rest !== '';) {
    const token = firstToken(rest, source.length - rest.length + 1, isKnown);
    tokens.push(token);
    rest = rest.slice(token.text.length).trimStart();
  }
  return [...tokens, { kind: 'end', text: '', column: source.length + 1 }];
}

function firstToken(rest: string, column: number, isKnown: (name: string) => boolean): Token {
  const [operator] = OPERATOR.exec(rest) ?? [];
  if (operator) return { kind: 'operator', text: operator, column };
  const [float] = FLOAT.exec(rest) ?? [];
  if (float) return { kind: 'float', text: float, column, number: Math.fround(Number(float)) };
  const [quoted, character] = CHARACTER.exec(rest) ?? [];
  if (quoted) return { kind: 'word', text: quoted, column, number: character === '\\n' ? 10 : character.charCodeAt(0) };

  const [run] = rest.split(/[\s()]/, 1);
  const prefixes = [...Array.from(run.matchAll(AMBIGUOUS), ({ index }) => run.slice(0, index)), run];
  const known = prefixes.findLast(isKnown);
  if (known !== undefined) return { kind: 'name', text: known, column };
  const [text] = prefixes;
  // A word such as `add-one` starts with a number, but is far more likely a misspelt name.
  const isNumber = HEXADECIMAL.test(text) && (/^\d/.test(text) || run[text.length] !== '-');
  if (!isNumber) return { kind: 'name', text: run.replace(/(?:[+*/&|^<>=]|!=).*/s, ''), column };
  const number = parseInt(text, 16);
  if (number > 0xffffffff) throw new DebugError(`${text} does not fit in 32 bits.`);
  return { kind: 'word', text, column, number: number | 0 };
}
