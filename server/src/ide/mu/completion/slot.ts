// What kind of word belongs at a cursor. The line is half typed, so this reads its text as well as its tree.
import type { Instruction, Reagent } from '../../../mu/syntax/tree';
import { type Cursor, ingredientIndexAt, isInBrackets, isInComment, type Line, lineAt, reagentAt } from '../cursor';

export type Slot =
  | { readonly kind: 'form' | 'waypoint' | 'property' | 'event' | 'key' }
  /** The first word of a line: an operation, a product or a label. */
  | { readonly kind: 'statement' }
  | { readonly kind: 'product' }
  | { readonly kind: 'operation'; readonly instruction: Instruction }
  | { readonly kind: 'ingredient'; readonly instruction: Instruction; readonly index: number }
  /** After the first colon of an ingredient, where `offset` and its like may stand as well as a type. */
  | { readonly kind: 'ingredient-type'; readonly instruction: Instruction; readonly index: number }
  | { readonly kind: 'type' }
  | { readonly kind: 'property-value'; readonly key: string };

/** The part of a reagent that has been typed up to the cursor. Its separators all end one. */
export function wordSoFar(text: string, offset: number): string {
  let start = offset;
  while (start > 0 && !/[\s,:/*(){}[\]\uFEFF]/.test(text[start - 1])) start--;
  return text.slice(start, offset);
}

export function slotAt(cursor: Cursor): Slot | undefined {
  if (isInComment(cursor)) return undefined;
  const { form, offset } = cursor;
  const line = lineAt(cursor);
  if (line) return slotInBody(cursor, line);
  if (form.kind === 'container' && isInBrackets(cursor, form.body)) return slotInDeclaration(cursor);

  const before = lineBefore(cursor);
  if (/^\uFEFF?[a-z!-]*$/.test(before)) return { kind: 'form' };
  if (offset < form.name.start) return undefined;
  if (form.kind === 'fragment') return /^\S+\s+\S*$/.test(before) ? { kind: 'waypoint' } : undefined;
  if (form.kind === 'abbreviation') return /\s=\s/.test(before) ? { kind: 'type' } : undefined;
  return form.kind === 'recipe' ? slotInDeclaration(cursor) : undefined;
}

/** A header or a field gives a new name, so only what follows the name can be completed. */
function slotInDeclaration(cursor: Cursor): Slot | undefined {
  const typed = typedOf(cursor, reagentAt(cursor));
  return isPastName(typed) ? slotPastName(typed) : undefined;
}

function slotInBody(cursor: Cursor, { statement, host }: Line): Slot | undefined {
  const isEvent = host?.operation.text === 'assume-console';
  if (statement?.kind !== 'instruction') {
    const isFirstWord = !statement || (cursor.offset <= statement.end && !/^[{}]$/.test(statement.text));
    if (!isFirstWord) return undefined;
    const typed = lineBefore(cursor).trimStart();
    return isPastName(typed) ? slotPastName(typed) : { kind: isEvent ? 'event' : 'statement' };
  }
  const reagent = reagentAt(cursor);
  if (reagent?.kind === 'text') return undefined;
  const index = ingredientIndexAt(cursor, statement);
  if (isEvent) return slotInEvent(statement, index);
  // Until its brace is closed, the parser takes a dilated reagent for several words.
  const dilated = /\{[^}]*$/.exec(lineBefore(cursor))?.[0];
  if (dilated) return slotInDilated(dilated);

  const typed = reagent ? typedOf(cursor, reagent) : (/\S*$/.exec(lineBefore(cursor))?.[0] ?? '');
  if (index === undefined || startsWithProduct(cursor, statement))
    return slotBeforeIngredients(cursor, statement, typed);
  if (/^[^:/{]+:[^:/]*$/.test(typed)) return { kind: 'ingredient-type', instruction: statement, index };
  if (isPastName(typed)) return slotPastName(typed);
  return { kind: 'ingredient', instruction: statement, index };
}

function slotInEvent({ operation }: Instruction, index: number | undefined): Slot | undefined {
  if (index === undefined) return { kind: 'event' };
  return operation.text === 'press' && index === 0 ? { kind: 'key' } : undefined;
}

function slotBeforeIngredients(cursor: Cursor, instruction: Instruction, typed: string): Slot | undefined {
  const { arrow, operation } = instruction;
  if (arrow && cursor.offset > arrow.end) return { kind: 'operation', instruction };
  if (isPastName(typed)) return slotPastName(typed);
  if (typed.startsWith('<')) return undefined;
  const isFirstWord = !arrow && cursor.offset <= operation.end && !typed.startsWith('*');
  if (isFirstWord) return { kind: 'statement' };
  return /(?:^|,)\s*\S*$/.test(lineBefore(cursor)) ? { kind: 'product' } : undefined;
}

/** Until its arrow is typed, the parser takes a line's first product for its operation. */
function startsWithProduct({ form }: Cursor, { arrow, operation }: Instruction): boolean {
  return !arrow && (/[:/*{]/.test(operation.text) || form.source[operation.end] === ',');
}

function isPastName(typed: string): boolean {
  return /[:/(]/.test(typed);
}

function slotPastName(typed: string): Slot | undefined {
  if (typed.startsWith('{')) return slotInDilated(typed);
  const [head, ...properties] = typed.split('/');
  const property = properties.at(-1);
  if (property === undefined) return { kind: 'type' };
  // After a number, as in `10/newline`, a property is a comment.
  if (/^[-+\d.]+$/.test(head)) return undefined;
  const [key, ...values] = property.split(':');
  return values.length > 0 ? { kind: 'property-value', key } : { kind: 'property' };
}

/** `{name: type, key: value}`, where the name of a type literal may itself be a type: `{(list num): type}`. */
function slotInDilated(typed: string): Slot | undefined {
  const pairs = typed.split(',');
  if (pairs.length === 1) return typed.endsWith('}') ? undefined : { kind: 'type' };
  const [key, ...values] = pairs[pairs.length - 1].split(':');
  return values.length > 0 ? { kind: 'property-value', key: key.trim() } : { kind: 'property' };
}

function typedOf({ form, offset }: Cursor, reagent: Reagent | undefined): string {
  return reagent ? form.source.slice(reagent.start, offset) : '';
}

function lineBefore({ form: { source }, offset }: Cursor): string {
  const upTo = source.slice(0, offset);
  return upTo.slice(Math.max(upTo.lastIndexOf('\n'), upTo.lastIndexOf('\r')) + 1);
}
