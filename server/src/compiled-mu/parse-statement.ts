import type { LineParser } from './line-parser';
import { checkIdentifier, parseVariable } from './parse-variable';
import { isClosedString, missingAfter, partOf, spanOf } from './tokens';
import type { Operand, Operation, VariableDefinition, Word } from './tree';

/** Reads a line of a function that neither opens nor closes a block. */
export function parseStatement(line: LineParser): VariableDefinition | Operation {
  const [first] = line.tokens;
  if (line.accept('var')) return parseDefinition(line);
  if (first.text.endsWith(':')) {
    const addVar = line.replacing(partOf(first, 0, 0), 'var ', "Add 'var'");
    line.failInFunction('missing-var', first, "unexpected ':'; did you forget a 'var'?", addVar);
    return parseDefinition(line);
  }
  return { ...parseOperation(line, parseOutputs(line)), start: first.start };
}

export function reportStrayBrace(line: LineParser, at: Word): void {
  line.fail('brace-not-alone', at, `'{' or '}' should be on its own line, but got '${line.text}'`);
}

function parseDefinition(line: LineParser): VariableDefinition {
  const variable = parseVariable(line, line.next('<-') ?? missingAfter(line.previous));
  const arrow = line.accept('<-');
  if (arrow && !variable.register) {
    const message = `var ${variable.name.text}: variables on the stack can't take an initializer`;
    line.failInFunction('stack-initializer', arrow, message, {
      hint: `put it in a register, as in '${variable.name.text}/eax', or set it on the next line with 'copy-to'`,
    });
  }
  const unexpected = arrow ? undefined : line.peek();
  if (!arrow && variable.register) {
    const message = `register variable requires a valid instruction to initialize but got '${line.text}'`;
    line.fail('missing-initializer', unexpected ?? variable.name, message, { hint: "add one, such as '<- copy 0'" });
  } else if (unexpected) {
    line.failInFunction('variable-form', unexpected, `unexpected '${unexpected.text}' after a variable's type`, {
      hint: "a type of several words goes in parentheses, as in '(addr int)'",
    });
  }
  return { kind: 'var', variable, initializer: arrow && parseOperation(line, []), ...spanOf(line.tokens) };
}

function parseOutputs(line: LineParser): Operand[] {
  if (!line.tokens.some(({ text }) => text === '<-')) return [];
  const outputs: Operand[] = [];
  for (let token = line.next('<-'); token; token = line.next('<-')) {
    if (token.text.startsWith('*')) {
      const message = `output '${token.text}' should write to a register, and therefore cannot be dereferenced`;
      line.failInFunction('dereferenced-output', token, message, { hint: "to write to memory, use 'copy-to'" });
    }
    checkIdentifier(line, token);
    outputs.push(parseOperand(line, token));
  }
  line.accept('<-');
  return outputs;
}

function parseOperation(line: LineParser, outputs: readonly Operand[]): Operation {
  const name = line.next() ?? missingAfter(line.previous);
  if (name.text === '') line.failInFunction('missing-operation', line.previous, "an operation is missing after '<-'");
  const inouts: Operand[] = [];
  for (let token = line.next(); token; token = line.next()) {
    if (token.text === '{' || token.text === '}') reportStrayBrace(line, token);
    else if (/^(?:<-|[()])$/.test(token.text)) reportStrayToken(line, token);
    else inouts.push(parseOperand(line, token));
  }
  return { kind: 'operation', outputs, name, inouts, start: name.start, end: line.previous.end };
}

function reportStrayToken(line: LineParser, token: Word): void {
  line.failInFunction('invalid-identifier', token, `invalid identifier in '${line.text}'`, {
    hint: 'a statement has one operation, whose inouts follow it with no parentheses',
  });
}

function parseOperand(line: LineParser, token: Word): Operand {
  const { text, start, end } = token;
  if (text.startsWith('"')) {
    if (!isClosedString(text)) line.fail('unclosed-string', token, 'this string is not closed on its line');
    return { kind: 'string', word: token, start, end };
  }
  const word = partOf(token, 0, text.includes('/', 1) ? text.indexOf('/', 1) : text.length);
  if (text.startsWith('*')) return { kind: 'dereference', word: partOf(word, 1), start, end };
  if (!/^[\d-]/.test(text)) return { kind: 'name', word, start, end };
  checkNumber(line, word);
  return { kind: 'number', word, start, end };
}

function checkNumber(line: LineParser, word: Word): void {
  const { text } = word;
  if (/^-?(?:\d|0x[\da-f]+)$/.test(text)) return;
  if (!/^-?[\da-f]+$/.test(text)) {
    const message = `variable '${text}' cannot begin with a digit (or do you have a typo in a number?)`;
    line.failInFunction('number-form', word, message, { hint: "a number is in lower-case hex, as in '0x1f'" });
    return;
  }
  const message =
    `literal integers are always hex in Mu; start '${text}' with a '0x' to be unambiguous, ` +
    'converting it to hexadecimal as necessary.';
  const hex = text.replace(/[\da-f]+/, (digits) => `0x${/^\d+$/.test(digits) ? BigInt(digits).toString(16) : digits}`);
  line.fail('number-not-hex', word, message, line.replacing(word, hex, `Change to '${hex}'`));
}
