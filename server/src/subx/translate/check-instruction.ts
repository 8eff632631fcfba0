import type { Span } from '../../source/span';
import type { Code } from '../codes';
import { hexLiteral } from '../syntax/numbers';
import { type Advice, error, type Problem, warning } from '../syntax/problem';
import { datumSpan, quoted, spanOfWords, type Word } from '../syntax/words';
import { decode } from '../x86/decode';
import { hexBytes } from '../x86/hex';
import { hasModrm, type Opcode } from '../x86/opcode';
import { type Argument, type ArgumentType, fieldOf, Mode, NO_BASE, USE_SIB } from './argument';
import { argumentOf, numberOf, type Written } from './instruction';

/** The codes of the problems that come only from SubX's being a subset of 32-bit x86. */
export const SUBSET_CODES: ReadonlySet<Code> = new Set([
  'unknown-opcode',
  'unknown-subop',
  'missing-argument',
  'unexpected-argument',
  'incomplete-instruction',
]);

/** `modrm` stands for all the arguments that go into the ModR/M and SIB bytes, except `subop`. */
const GROUPS = ['modrm', 'subop', 'disp8', 'disp16', 'disp32', 'imm8', 'imm16', 'imm32'] as const;

type Group = (typeof GROUPS)[number];

const CHECKS = [checkDuplicates, checkAddressing, checkSib, checkGroups, checkBounds, checkMeaning];

/** The problems of the first check that finds any. Each check relies on those before it. */
export function checkInstruction(written: Written): Problem[] {
  for (const check of CHECKS) {
    const problems = check(written);
    if (problems.length > 0) return problems;
  }
  return [];
}

export function unknownOpcode(words: readonly Word[], opcode: readonly number[]): Problem {
  const span = { start: words[0].start, end: datumSpan(words[opcode.length - 1]).end };
  const length = opcode.length > 1 ? `${opcode.length}-byte ` : '';
  const hint = "'subx help opcodes' lists the part of x86 that SubX has";
  return error('unknown-opcode', span, `unknown ${length}opcode '${hexBytes(opcode)}'`, { hint });
}

/** Catches `68/push 10`, which is two raw bytes rather than a push of 0x10. */
export function checkRawBytes(words: readonly Word[], entry: Opcode, bytes: readonly number[]): Problem[] {
  if (decode(bytes, 0)) return [];
  const hint = `without argument types the words are raw bytes; ${entry.code} takes ${entry.arguments.join(', ')}`;
  const message = `${quoted(words)} is not a whole instruction`;
  return [warning('incomplete-instruction', spanOfWords(words), message, { hint })];
}

/** Upstream has a sentence of its own for a second addressing mode. */
function checkDuplicates({ words, entry, args }: Written): Problem[] {
  const again = args.find((argument) => argumentOf(args, argument.type) !== argument);
  if (!again) return [];
  const { type, word } = again;
  const conflicts = hasModrm(entry) && (ADDRESSING.includes(type) || (type === 'subop' && hasStrictSubop(entry)));
  const complaint = conflicts ? ` has conflicting ${type} arguments` : `: duplicate ${type} argument`;
  return [error('duplicate-argument', word, quoted(words) + complaint)];
}

const ADDRESSING: readonly ArgumentType[] = ['mod', 'rm32', 'xm32', 'base', 'index'];

function checkBounds({ args }: Written): Problem[] {
  return args.map(boundsProblem).filter((problem) => problem !== undefined);
}

export function boundsProblem({ type, value, word }: Argument): Problem | undefined {
  const { bits } = fieldOf(type);
  if (bits === 32) return undefined;
  if (typeof value !== 'number') {
    if (type.startsWith('disp') || type === 'imm16') return undefined;
    return error('label-too-wide', value, `'${word.text}': an address does not fit in bitfield ${type}`);
  }
  const signed = type.startsWith('disp');
  const least = bits < 8 ? 0 : -(1 << (bits - 1));
  const most = (1 << (signed ? bits - 1 : bits)) - 1;
  if (value >= least && value <= most) return undefined;
  const message = `'${word.text}' too large to fit in ${signed && value > 0 ? 'signed ' : ''}bitfield ${type}`;
  const hint = `${type} holds ${hexLiteral(least)} to ${hexLiteral(most)}`;
  return error('argument-out-of-range', word, message, { hint });
}

function checkAddressing(written: Written): Problem[] {
  const { entry, args } = written;
  if (!hasModrm(entry)) return [];
  if (args.length === 0) return [missing(written, 'modrm', { hint: OPERAND_HINT })];
  const problems: Problem[] = [];
  if (!argumentOf(args, 'mod')) problems.push(missing(written, 'mod', { hint: OPERAND_HINT }));
  if (!argumentOf(args, 'rm32', 'xm32')) problems.push(missing(written, 'rm32 (or xm32)'));
  if (entry.arguments.includes('subop')) {
    if (!argumentOf(args, 'subop')) problems.push(missing(written, 'subop', { hint: subopsOf(entry) }));
  }
  if (hasStrictSubop(entry)) problems.push(...forbid(written, ['r32', 'x32'], 'should be replaced by subop'));
  return problems;
}

/** With any other opcode, upstream lets the later of `subop` and `r32` have their bits, and its library does so. */
function hasStrictSubop({ code }: Opcode): boolean {
  return code === '81' || code === '8f' || code === 'f7' || code === 'ff';
}

const OPERAND_HINT = "give an operand such as '%eax' or '*(ebp+8)', or both '/mod' and '/rm32'";

function checkSib(written: Written): Problem[] {
  const { entry, args } = written;
  if (!hasModrm(entry) || numberOf(args, 'rm32', 'xm32') !== USE_SIB) return [];
  if (numberOf(args, 'mod') === Mode.direct) return forbid(written, ['base', 'index'], 'direct mode');
  const hint = "outside direct mode, '4/rm32' means that 'base' and 'index' give the address";
  const absent = (['base', 'index'] as const).filter((type) => !argumentOf(args, type));
  return absent.map((type) => missing(written, type, { hint }));
}

function checkGroups(written: Written): Problem[] {
  const expected = written.entry.arguments.map(groupOf);
  const displacement = hasModrm(written.entry) ? displacementFor(written.args) : undefined;
  if (displacement) expected.push(displacement);
  const given = written.args.map(({ type }) => groupOf(type));
  return GROUPS.filter((group) => given.includes(group) !== expected.includes(group)).map((group) =>
    expected.includes(group)
      ? missing(written, group)
      : unexpected(written, written.args[given.indexOf(group)].word, `${group} argument`),
  );
}

function groupOf(type: ArgumentType): Group {
  return isGroup(type) ? type : 'modrm';
}

function isGroup(name: string): name is Group {
  return (GROUPS as readonly string[]).includes(name);
}

/** The displacement that an addressing mode calls for. */
export function displacementFor(args: readonly Argument[]): 'disp8' | 'disp32' | undefined {
  const mod = numberOf(args, 'mod');
  const rm = numberOf(args, 'rm32', 'xm32');
  if (mod === Mode.disp8) return 'disp8';
  const base = rm === USE_SIB ? numberOf(args, 'base') : rm;
  return mod === Mode.disp32 || (mod === Mode.indirect && base === NO_BASE) ? 'disp32' : undefined;
}

/** What upstream lets through, although the processor will not do what the line seems to say. */
function checkMeaning({ words, entry, args }: Written): Problem[] {
  const problems: Problem[] = [];
  const subop = argumentOf(args, 'subop');
  if (subop && !entry.forms.some((form) => form.subop === subop.value)) {
    const message = `opcode '${entry.code}' has no subop ${subop.word.datum} in SubX`;
    problems.push(warning('unknown-subop', subop.word, message, { hint: subopsOf(entry) }));
  }
  const rival = subop && argumentOf(args, 'r32', 'x32');
  if (rival && rival.value !== subop.value) {
    const message = `'${rival.word.text}' and '${subop.word.text}' use the same bits, so only the later one counts`;
    problems.push(warning('ignored-word', rival.word, message));
  }
  const register = entry.arguments.find((type) => type === 'r32' || type === 'x32');
  if (register && !argumentOf(args, 'r32', 'x32')) {
    const message = `${quoted(words)} has no ${register} argument, so it uses register 0`;
    problems.push(warning('implicit-register', spanOfWords(words), message));
  }
  const sib = args.find(({ type }) => fieldOf(type).part === 'sib');
  if (sib && (numberOf(args, 'rm32', 'xm32') !== USE_SIB || numberOf(args, 'mod') === Mode.direct)) {
    const message = `'${sib.word.text}' adds a SIB byte that the processor will not expect`;
    problems.push(warning('stray-sib', sib.word, message, { hint: "it needs '4/rm32' and a 'mod' other than 3" }));
  }
  return problems;
}

function subopsOf({ forms }: Opcode): string {
  return `write ${forms.map(({ subop, name }) => `${subop}/subop/${name}`).join(', ')}`;
}

function missing(written: Written, what: string, advice?: Advice): Problem {
  const message = `${subject(written)}: missing ${what} argument`;
  return error('missing-argument', spanOfWords(written.words), message, advice);
}

function forbid(written: Written, types: readonly ArgumentType[], reason: string): Problem[] {
  const present = written.args.filter(({ type }) => types.includes(type));
  return present.map(({ type, word }) => unexpected(written, word, `${type} argument (${reason})`));
}

function unexpected(written: Written, span: Span, what: string): Problem {
  const { code, arguments: taken } = written.entry;
  const hint = `${code} takes ${taken.join(', ') || 'no arguments'}`;
  return error('unexpected-argument', span, `${subject(written)}: unexpected ${what}`, { hint });
}

function subject({ words, entry }: Written): string {
  return `${quoted(words)} (${entry.description})`;
}
