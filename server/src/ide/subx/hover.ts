import { plural } from '../../source/plural';
import { type Span, touches } from '../../source/span';
import { argumentPages } from '../../subx/manual';
import { CODE } from '../../subx/syntax/names';
import { hexValue, looksLikeNumber } from '../../subx/syntax/numbers';
import { digitsOf } from '../../subx/syntax/operand';
import { metadataSpan, type Word } from '../../subx/syntax/words';
import { isArgumentType, typeOf } from '../../subx/translate/argument';
import { placeOfStatement, type Use } from '../../subx/translate/object-file';
import { stringSize } from '../../subx/translate/values';
import { hexWord } from '../../subx/x86/hex';
import { code, type Documentation, prose, rule } from '../documentation';
import type { Hover } from '../features';
import { type Cursor, nameAt, placeOf, useAt, wordAt } from './cursor';
import { describeLabel } from './describe-label';
import { describeLine } from './describe-line';
import { definitionOf } from './navigation';

export function hover(cursor: Cursor): Hover | undefined {
  const { object, index, column } = cursor;
  const statement = placeOfStatement(object.syntax, index);
  if (!touches(statement, object.syntax.starts[index] + column)) return undefined;
  const found = onName(cursor) ?? onWord(cursor) ?? { span: statement, contents: describeStatement(cursor) };
  return found.contents.length > 0 ? found : undefined;
}

/** A call may have no other word to rest on, so its callee also tells what the line becomes. */
function onName(cursor: Cursor): Hover | undefined {
  const { program, line, column } = cursor;
  const name = nameAt(cursor);
  const definition = definitionOf(cursor, name);
  if (!name || !definition) return undefined;
  const label = describeLabel(program, definition);
  const isCallee = line.statement.kind === 'call' && touches(line.statement.callee, column);
  return { span: name.place, contents: isCallee ? above(label, describeLine(cursor)) : label };
}

function onWord(cursor: Cursor): Hover | undefined {
  const word = wordAt(cursor);
  if (!word || cursor.line.statement.kind === 'header') return undefined;
  const withLine = (span: Span, text: string): Hover => ({
    span: placeOf(cursor, span),
    contents: above([prose(text)], describeLine(cursor)),
  });
  const use = useAt(cursor);
  const target = use && describeTarget(cursor, use);
  if (target) return withLine(use.reference.target, target);
  const digits = isOpcode(cursor, word) ? undefined : digitsOf(word);
  const number = digits && touches(digits, cursor.column) && describeNumber(digits.text);
  if (number) return withLine(digits, number);
  const at = word.metadata.findIndex(isArgumentType);
  const type = word.metadata.find(isArgumentType);
  if (!type || !touches(metadataSpan(word, at), cursor.column)) return undefined;
  return { span: placeOf(cursor, metadataSpan(word, at)), contents: describeType(argumentPages[type]) };
}

function isOpcode({ segment, line }: Cursor, word: Word): boolean {
  return segment === CODE && line.statement.kind === 'words' && looksLikeNumber(word.datum) && !typeOf(word, []);
}

/** The indented paragraphs of a manual page are tables. */
function describeType(page: string): Documentation {
  return page
    .split('\n\n')
    .map((text) => (text.startsWith(' ') ? code('text', text.replace(/^ {2}/gm, '')) : prose(text)));
}

function describeNumber(text: string): string | undefined {
  const value = looksLikeNumber(text) ? hexValue(text) : undefined;
  if (value === undefined) return undefined;
  if (value < 0 && !text.startsWith('-')) return `\`${text}\` is ${value >>> 0} in decimal, or ${value} if signed.`;
  const character = value >= 0x20 && value < 0x7f ? `, the character '${String.fromCharCode(value)}'` : '';
  return `\`${text}\` is ${value} in decimal${character}.`;
}

function describeTarget({ program, object }: Cursor, use: Use): string | undefined {
  const { kind, text } = use.reference.target;
  const address = program.targetOf(object, use);
  if (address === undefined || kind === 'label') return undefined;
  if (kind === 'string') {
    const length = plural(stringSize(text) - stringSize(''), 'byte');
    return `A string of ${length}. Its length and then its bytes lie at \`${hexWord(address)}\`.`;
  }
  const [brace, line = 0] = kind === 'loop' ? ['{', use.block?.open] : ['}', use.block?.close];
  const distance = plural(Math.abs(program.valueOf(object, use) ?? 0), 'byte');
  return `The \`${brace}\` on line ${line + 1}, ${distance} ${kind === 'loop' ? 'back' : 'ahead'}.`;
}

function describeStatement(cursor: Cursor): Documentation {
  if (cursor.line.statement.kind !== 'header') return describeLine(cursor);
  const segment = cursor.program.layout.segments.find(({ name }) => name === cursor.segment);
  if (!segment) return [];
  const access = segment.name === CODE ? 'run but not written' : 'written but not run';
  return [
    prose(`A segment of ${plural(segment.size, 'byte')} at \`${hexWord(segment.address)}\`. It can be ${access}.`),
  ];
}

function above(first: Documentation, second: Documentation): Documentation {
  return second.length > 0 ? [...first, rule, ...second] : first;
}
