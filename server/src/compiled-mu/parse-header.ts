import type { LineParser } from './line-parser';
import { parseVariable, PUNCTUATION } from './parse-variable';
import { missingAfter } from './tokens';
import type { Header, Variable, Word } from './tree';

const FORM = "'fn <name> [inouts] [-> outputs] {'";

/** Reads the rest of a line that starts with `fn`. */
export function parseFunctionHeader(line: LineParser): Header {
  const header = parseHeader(line);
  if (header.name.text === '' || !line.accept('{') || line.peek()) {
    const message = `function header not in form ${FORM} -- '${line.text}'`;
    const addBrace = line.replacing(missingAfter(line.previous), ' {', "Add '{'");
    const lacksOnlyBrace = header.name.text !== '' && !line.peek();
    line.fail('header-form', line.peek() ?? line.previous, message, lacksOnlyBrace ? addBrace : {});
  }
  return header;
}

/** Reads the rest of a line that starts with `sig`. */
export function parseSignature(line: LineParser): Header {
  const header = parseHeader(line);
  if (header.name.text === '' || line.peek()) {
    line.fail('header-form', line.peek() ?? line.previous, `function signature not in form ${FORM} -- '${line.text}'`, {
      hint: "a 'sig' is a function's header alone, with no '{'",
    });
  }
  return header;
}

/** Reads the rest of a line that starts with `type`, and gives the type's name. */
export function parseTypeHeader(line: LineParser): Word {
  const name = line.next(...PUNCTUATION) ?? missingAfter(line.previous);
  if (name.text === '' || !line.accept('{') || line.peek()) {
    line.fail('header-form', line.peek() ?? line.previous, `type not in form 'type <name> {' -- '${line.text}'`);
  }
  return name;
}

function parseHeader(line: LineParser): Header {
  const name = line.next(...PUNCTUATION) ?? missingAfter(line.previous);
  if (/^(?:break|loop)|^lookup$/.test(name.text) && line.tokens[0].text === 'fn') {
    line.fail('reserved-name', name, `cannot define a function called '${name.text}'`, {
      hint: "'lookup' is reserved, and so is every name that starts with 'break' or 'loop'",
    });
  }
  const inouts = parseVariables(line, checkInout);
  const outputs = line.accept('->') ? parseVariables(line, checkOutput) : [];
  return { name, inouts, outputs };
}

function parseVariables(line: LineParser, check: (line: LineParser, variable: Variable) => void): Variable[] {
  const variables: Variable[] = [];
  for (let head = line.next(...PUNCTUATION); head; head = line.next(...PUNCTUATION)) {
    const variable = parseVariable(line, head);
    check(line, variable);
    variables.push(variable);
  }
  return variables;
}

function checkInout(line: LineParser, { name, register }: Variable): void {
  if (!register) return;
  const message = `function inout '${name.text}' cannot be in a register`;
  const remove = line.replacing({ start: name.end, end: register.end }, '', `Remove '/${register.text}'`);
  line.failInFunction('inout-in-register', register, message, remove);
}

function checkOutput(line: LineParser, { name, register }: Variable): void {
  if (!register) {
    const message = `function output '${name.text}' must be in a register, in instruction '${line.text}'`;
    line.failInFunction('output-not-in-register', name, message, { hint: "write it as in '_/eax: int'" });
  } else if (name.text !== '_') {
    const message = `function outputs cannot be named; rename '${name.text}' in the header to '_'`;
    line.failInFunction('named-output', name, message, line.replacing(name, '_', "Rename to '_'"));
  }
}
