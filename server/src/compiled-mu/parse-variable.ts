import { didYouMean } from '../source/suggest';
import { type LineParser, MAX_NESTING } from './line-parser';
import { REGISTERS } from './registers';
import { partOf } from './tokens';
import type { Type, Variable, Word } from './tree';

/** The tokens that end a variable's type, or a list of variables. */
export const PUNCTUATION: readonly string[] = ['<-', '->', '{', '}'];

/** Reads `name/register: type`, given its first token. */
export function parseVariable(line: LineParser, head: Word): Variable {
  const colon = head.text.indexOf(':');
  const declared = colon < 0 ? head : partOf(head, 0, colon);
  const slash = declared.text.indexOf('/');
  const name = slash < 0 ? declared : partOf(declared, 0, slash);
  const register = slash < 0 ? undefined : partOf(declared, slash + 1);
  const hasForm = colon > 0 && colon === head.text.length - 1;
  if (!hasForm) reportForm(line, head, colon);
  checkIdentifier(line, name);
  if (register && !REGISTERS.includes(register.text)) {
    line.failInFunction('unknown-register', register, `unknown register '${register.text}'`, {
      hint: `a variable can live in ${REGISTERS.slice(0, 6).join(', ')}, or xmm0 to xmm7`,
      fixes: didYouMean(register.text, line.placeOf(register), REGISTERS).fixes,
    });
  }
  const type = hasForm ? parseType(line, 0) : undefined;
  return { name, register, type, start: head.start, end: line.previous.end };
}

export function checkIdentifier(line: LineParser, name: Word): void {
  if (!/^[a-z$_]/i.test(name.text))
    line.failInFunction('invalid-identifier', name, `invalid identifier '${name.text}'`);
}

function reportForm(line: LineParser, head: Word, colon: number): void {
  const afterColon = partOf(head, colon + 1, colon + 1);
  const advice = colon > 0 ? line.replacing(afterColon, ' ', "Add a space after the ':'") : {};
  line.failInFunction('variable-form', head, `var should have form 'name: type' in '${line.text}'`, advice);
}

function parseType(line: LineParser, depth: number): Type | undefined {
  const token = line.next(...PUNCTUATION, ')');
  if (!token) {
    const found = line.peek();
    const message = found ? `unexpected token when parsing type: '${found.text}'` : 'a type is missing here';
    line.fail('type-form', found ?? line.previous, message);
    return undefined;
  }
  return token.text === '(' ? parseCompoundType(line, token, depth + 1) : { kind: 'named', ...token };
}

function parseCompoundType(line: LineParser, open: Word, depth: number): Type | undefined {
  if (depth > MAX_NESTING) {
    line.fail('nesting-limit', open, `this type nests deeper than the limit of ${MAX_NESTING}`);
    while (line.next(...PUNCTUATION));
    return undefined;
  }
  const parts: Type[] = [];
  do {
    const part = parseType(line, depth);
    if (part) parts.push(part);
  } while (continuesType(line.peek()));
  if (!line.accept(')')) line.fail('type-form', open, "this '(' is never closed");
  return { kind: 'compound', parts, start: open.start, end: line.previous.end };
}

/** A word with a colon is the next variable, after a `)` that was forgotten. */
function continuesType(token: Word | undefined): boolean {
  return token !== undefined && token.text !== ')' && !token.text.endsWith(':') && !PUNCTUATION.includes(token.text);
}
