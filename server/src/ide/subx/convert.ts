// Rewrites the register-or-memory operand from sugar to bare arguments, and back.
import type { Edit } from '../../source/diagnostic';
import { plural } from '../../source/plural';
import type { Span } from '../../source/span';
import { parseLine } from '../../subx/syntax/line';
import { CODE } from '../../subx/syntax/names';
import { hexLiteral } from '../../subx/syntax/numbers';
import { isOperand } from '../../subx/syntax/operand';
import { lineAt } from '../../subx/syntax/parse';
import { isError, placeInLine } from '../../subx/syntax/problem';
import { spanOfWords, type Token } from '../../subx/syntax/words';
import { type Argument, fieldOf, Mode, NO_BASE, NO_INDEX, USE_SIB } from '../../subx/translate/argument';
import { encodeCode } from '../../subx/translate/encode-code';
import { argumentOf, numberOf, readInstruction, type Written } from '../../subx/translate/instruction';
import type { ObjectFile } from '../../subx/translate/object-file';
import { hasModrm } from '../../subx/x86/opcode';
import { registers } from '../../subx/x86/registers';
import type { Refactoring } from '../features';
import { directRegisters, spellArgument } from './spelling';

/** A selection of a whole large file asks for these on every move. */
const MOST_LINES = 5000;

/** New text for a span of the instruction's line. */
type Rewrite = (written: Written) => Token | undefined;

interface Conversion {
  readonly edit: Edit;
  /** Sugar always picks a `disp32`, so it can take more bytes than the bare form did. */
  readonly growth: number;
}

export function refactorings(object: ObjectFile, { start, end }: Span): Refactoring[] {
  const first = lineAt(object.syntax, start);
  const count = lineAt(object.syntax, Math.max(start, end - 1)) - first + 1;
  const lines = Array.from({ length: count > MOST_LINES ? 0 : count }, (_, at) => first + at);
  const offer = (form: string, rewrite: Rewrite): Refactoring[] => {
    const conversions = lines.flatMap((line) => convert(object, line, rewrite) ?? []);
    if (conversions.length === 0) return [];
    const what = conversions.length === 1 ? 'the operand' : `${conversions.length} operands`;
    const growth = conversions.reduce((sum, each) => sum + each.growth, 0);
    const note = growth === 0 ? '' : ` (${plural(Math.abs(growth), 'byte')} ${growth > 0 ? 'longer' : 'shorter'})`;
    return [{ title: `Convert ${what} to ${form}${note}`, edits: conversions.map(({ edit }) => edit) }];
  };
  return [...offer('bare arguments', toBare), ...offer('sugar', toSugar)];
}

function convert(object: ObjectFile, index: number, rewrite: Rewrite): Conversion | undefined {
  const { syntax, encodings, lineSections } = object;
  const { text, statement, problems } = syntax.lines[index];
  if (statement.kind !== 'words' || lineSections[index].segment !== CODE) return undefined;
  if ([...problems, ...encodings[index].problems].some((each) => isError(each) || each.code === 'stray-sib'))
    return undefined;
  const written = readInstruction(statement.words);
  const change = written && hasModrm(written.entry) ? rewrite(written) : undefined;
  if (!change) return undefined;
  const { bytes } = encodeCode(parseLine(text.slice(0, change.start) + change.text + text.slice(change.end)));
  const edit = { place: placeInLine(syntax.file, syntax.starts[index], change), text: change.text };
  return { edit, growth: bytes.length - encodings[index].bytes.length };
}

function toBare({ words, entry, args }: Written): Token | undefined {
  const operand = words.find(isOperand);
  if (!operand) return undefined;
  const mod = numberOf(args, 'mod');
  const spelled = args
    .filter(({ word }) => word === operand)
    .map(({ type, value }) => {
      if (typeof value !== 'number') return `${value.text}/${type}`;
      const isFloat = type === 'rm32' && mod === Mode.direct && entry.arguments.includes('xm32');
      return spellArgument(entry, mod, isFloat ? 'xm32' : type, value);
    });
  return { start: operand.start, end: operand.end, text: spelled.join(' ') };
}

/** The whole instruction is written again, since the columns of the bare form are of no use without its arguments. */
function toSugar(written: Written): Token | undefined {
  const { words, args } = written;
  const parts = args.filter(isPartOfOperand).map(({ word }) => word);
  const sugar = parts.length > 0 && !words.some(isOperand) ? sugarFor(written) : undefined;
  if (sugar === undefined) return undefined;
  const kept = words.flatMap((word) => (word === parts[0] ? sugar : parts.includes(word) ? [] : word.text));
  return { ...spanOfWords(words), text: kept.join(' ') };
}

function isPartOfOperand({ type }: Argument): boolean {
  const { part } = fieldOf(type);
  return type === 'mod' || type === 'rm32' || type === 'xm32' || part === 'sib' || part === 'displacement';
}

/** Sugar has no form for an index without a base, or for a label added to a register. */
function sugarFor({ entry, args }: Written): string | undefined {
  const [mod, rm = 0] = [numberOf(args, 'mod'), numberOf(args, 'rm32', 'xm32')];
  if (mod === Mode.direct) return `%${directRegisters(entry)[rm]}`;
  const [base = rm, index = NO_INDEX] = rm === USE_SIB ? [numberOf(args, 'base'), numberOf(args, 'index')] : [];
  const displacement = argumentOf(args, 'disp8', 'disp32')?.value ?? 0;
  if (mod === Mode.indirect && base === NO_BASE) {
    if (index !== NO_INDEX) return undefined;
    if (typeof displacement === 'number') return `*${hexLiteral(displacement >>> 0)}`;
    return displacement.kind === 'label' ? `*${displacement.text}` : undefined;
  }
  if (typeof displacement !== 'number') return undefined;
  const scale = numberOf(args, 'scale') ?? 0;
  const scaled = index === NO_INDEX ? '' : `+${registers[index]}${scale > 0 ? `<<${scale}` : ''}`;
  const added = displacement === 0 ? '' : `${displacement > 0 ? '+' : ''}${hexLiteral(displacement)}`;
  return scaled + added === '' ? `*${registers[base]}` : `*(${registers[base]}${scaled}${added})`;
}
