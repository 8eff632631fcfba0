// Warnings for lines that translate, but probably not to what their author meant.
import type { Diagnostic } from '../../source/diagnostic';
import type { Span } from '../../source/span';
import type { Line } from '../syntax/line';
import { CODE } from '../syntax/names';
import { hexLiteral } from '../syntax/numbers';
import { digitsOf, isOperand, registerNumber } from '../syntax/operand';
import { isError, type Problem, type Replacement, replacement, warning } from '../syntax/problem';
import { datumSpan, metadataSpan, type Token, type Word } from '../syntax/words';
import type { Form, Opcode } from '../x86/opcode';
import { opcodes } from '../x86/opcodes';
import { registerNames, registers } from '../x86/registers';
import { type Argument, type ArgumentType, Mode, typeOf } from './argument';
import type { Encoding } from './encoding';
import { readInstruction, type Written } from './instruction';
import type { ObjectFile } from './object-file';
import { Report } from './report';

/** A line keeps its encoding through edits elsewhere, and so is looked at once. */
const slipsByEncoding = new WeakMap<Encoding, readonly Problem[]>();
const NONE: readonly Problem[] = [];

export function findSlips({ syntax, encodings, lineSections }: ObjectFile): readonly Diagnostic[] {
  const report = new Report();
  encodings.forEach((encoding, index) => {
    const line = syntax.lines[index];
    if (encoding.bytes.length === 0 || line.problems.length > 0 || report.isFull('warning')) return;
    let slips = slipsByEncoding.get(encoding);
    if (!slips) {
      slips = encoding.problems.some(isError) ? NONE : slipsIn(line, lineSections[index].segment);
      slipsByEncoding.set(encoding, slips.length > 0 ? slips : NONE);
    }
    for (const slip of slips) report.addInLine(syntax, index, slip);
  });
  return report.diagnostics;
}

function slipsIn({ statement }: Line, segment: string): readonly Problem[] {
  if (statement.kind === 'call') return statement.args.flatMap(decimalLookalikes);
  if (statement.kind !== 'words') return NONE;
  const { words } = statement;
  const lookalikes = words.filter((word) => isOperand(word) || typeOf(word, [])).flatMap(decimalLookalikes);
  const written = segment === CODE ? readInstruction(words) : undefined;
  return written ? [...contradictions(written), ...lookalikes] : lookalikes;
}

/** `12` is eighteen. Two or more decimal digits with no `0x` read as if they were not. */
function decimalLookalikes(word: Word): Problem[] {
  const digits = digitsOf(word);
  if (!digits || !/^-?[1-9]\d+$/.test(digits.text)) return [];
  const [asHex, asDecimal] = [parseInt(digits.text, 16), parseInt(digits.text, 10)];
  const fixes = [asDecimal, asHex].map((value) => ({
    title: `Change to '${hexLiteral(value)}' (decimal ${value})`,
    span: digits,
    text: hexLiteral(value),
  }));
  const message = `'${digits.text}' is hexadecimal, so it means ${asHex}`;
  return [warning('looks-decimal', digits, message, { hint: `decimal ${asDecimal} is ${fixes[0].text}`, fixes })];
}

/** Metadata is only a comment, so nothing else notices when it disagrees with the number that it follows. */
function contradictions({ words, entry, args }: Written): Problem[] {
  const bare = args.filter(({ word }) => !isOperand(word));
  return [...opcodeContradictions(words, entry), ...bare.flatMap((each) => argumentContradiction(each, entry) ?? [])];
}

function argumentContradiction(argument: Argument, entry: Opcode): Problem | undefined {
  const { word, type } = argument;
  for (const [index, comment] of word.metadata.entries()) {
    const conflict = conflictIn(argument, comment, entry);
    if (!conflict) continue;
    const { meant, actual } = conflict;
    const fixes = [rewrite(word, datumSpan(word), `${meant}`), rewrite(word, metadataSpan(word, index), actual)];
    return contradiction(word, `${word.datum}/${type}`, actual, comment, fixes);
  }
  return undefined;
}

/** Changes a part of a word, under a title that shows all of it. */
function rewrite(word: Token, part: Span, text: string): Replacement {
  const whole = word.text.slice(0, part.start - word.start) + text + word.text.slice(part.end - word.start);
  return { ...replacement(word, whole), span: part, text };
}

/** The number that a comment describes, and the comment that would describe the number given. */
interface Conflict {
  readonly meant: number;
  readonly actual: string;
}

const REGISTER_TYPES: readonly ArgumentType[] = ['rm32', 'xm32', 'base', 'index', 'r32', 'x32'];

function conflictIn({ type, value }: Argument, comment: string, entry: Opcode): Conflict | undefined {
  if (typeof value !== 'number') return undefined;
  if (type === 'subop') {
    const meant = entry.forms.find(({ name }) => name === comment)?.subop;
    const actual = entry.forms.find(({ subop }) => subop === value)?.name;
    return meant !== undefined && actual && meant !== value ? { meant, actual } : undefined;
  }
  if (type === 'mod') {
    if (comment === 'direct' && value !== Mode.direct) return { meant: Mode.direct, actual: 'indirect' };
    return comment === 'indirect' && value === Mode.direct ? { meant: Mode.indirect, actual: 'direct' } : undefined;
  }
  const name = comment.toLowerCase();
  const meant = REGISTER_TYPES.includes(type) ? registerNumber(name) : undefined;
  if (meant === undefined || meant === value) return undefined;
  const actual = Object.values(registerNames).find((family) => family.includes(name))?.[value];
  return actual ? { meant, actual } : undefined;
}

/** Such as `51/push-eax` and `74/jump-if-!=`. */
function opcodeContradictions(words: readonly Word[], entry: Opcode): Problem[] {
  const word = words[entry.bytes.length - 1];
  const comment = word.metadata.at(0);
  if (comment === undefined || comment === entry.name) return [];
  const meant = opcodeMeant(comment, entry);
  if (!meant) return [];
  const code = { start: words[0].start, end: datumSpan(word).end };
  const fixes = [
    { ...replacement(code, `${meant.code}/${comment}`), text: meant.code },
    rewrite(word, metadataSpan(word, 0), entry.name),
  ];
  return [contradiction({ start: code.start, end: word.end }, entry.code, entry.name, comment, fixes)];
}

function opcodeMeant(comment: string, entry: Opcode): Opcode | undefined {
  const [form] = entry.forms;
  const own = builtInRegister(form);
  if (!own && !form.condition) return undefined;
  const mentioned = registers.filter((register) => comment.toLowerCase().split('-').includes(register));
  if (own && mentioned.includes(own)) return undefined;
  return opcodes.find(
    (other) =>
      other.forms[0].operation === form.operation &&
      other.arguments.join() === entry.arguments.join() &&
      (own ? mentioned.some((register) => register === builtInRegister(other.forms[0])) : other.name === comment),
  );
}

function builtInRegister({ operands }: Form): (typeof registers)[number] | undefined {
  return registers.find((register) => operands.includes(register));
}

function contradiction(span: Span, code: string, actual: string, comment: string, fixes: Replacement[]): Problem {
  const message = `'${code}' means ${actual}, but its comment says ${comment}`;
  return warning('comment-contradicts-code', span, message, { hint: 'only the number counts', fixes });
}
