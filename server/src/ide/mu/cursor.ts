// Where a cursor is, told from syntax alone.
import { parseForm } from '../../mu/syntax/parse-form';
import type { Block, Form, Instruction, Item, Reagent, Statement, SyntaxTree } from '../../mu/syntax/tree';
import { blockOf, innerBlock, itemAt } from '../../mu/syntax/walk';
import { touches } from '../../source/span';

export interface Cursor {
  readonly tree: SyntaxTree;
  readonly item: Item;
  readonly form: Form;
  /** Counted from the start of the item, as the form's spans are. */
  readonly offset: number;
}

/** The line of a body that a cursor is on. */
export interface Line {
  /** Nothing on a line that is still empty. */
  readonly statement: Statement | undefined;
  /** The `run` or `assume-console` in whose brackets it is. */
  readonly host: Instruction | undefined;
}

const BLANKS = /^[ \t\v\f,]*$/;

/** What an empty file is taken to hold, so that a cursor is always in a form. */
const NOTHING: Item = { offset: 0, kind: 'stray', name: '', form: parseForm('') };

export function cursorAt(tree: SyntaxTree, offset: number): Cursor {
  const item = itemAt(tree, offset) ?? NOTHING;
  return { tree, item, form: item.form, offset: offset - item.offset };
}

export function isInComment({ form, offset }: Cursor): boolean {
  return form.comments.some(({ start, end }) => start < offset && offset <= end);
}

export function lineAt(cursor: Cursor): Line | undefined {
  const body = blockOf(cursor.form);
  return body && isInBrackets(cursor, body) ? lineIn(cursor, body, undefined) : undefined;
}

/** Brackets that are never closed reach to the end of their form's text. */
export function isInBrackets({ offset }: Cursor, { start, end, closed }: Omit<Block, 'statements'>): boolean {
  return start < offset && (offset < end || !closed);
}

/** The reagent under the cursor, in a header, a container or an instruction. */
export function reagentAt(cursor: Cursor): Reagent | undefined {
  return reagentsNear(cursor).find((reagent) => touches(reagent, cursor.offset));
}

/** Which ingredient the cursor is on, or is about to start. Nothing until it has left the operation. */
export function ingredientIndexAt({ offset }: Cursor, { operation, ingredients }: Instruction): number | undefined {
  if (offset <= operation.end || operation.text === '') return undefined;
  return ingredients.filter(({ end }) => end < offset).length;
}

function lineIn(cursor: Cursor, block: Block, host: Instruction | undefined): Line {
  const { form, offset } = cursor;
  const statement = block.statements.findLast(({ start }) => start <= offset);
  if (!statement || !BLANKS.test(form.source.slice(statement.end, offset))) return { statement: undefined, host };
  const inner = innerBlock(statement);
  const isInside = inner && statement.kind === 'instruction' && isInBrackets(cursor, inner);
  return isInside ? lineIn(cursor, inner, statement) : { statement, host };
}

function reagentsNear(cursor: Cursor): readonly Reagent[] {
  const { form } = cursor;
  if (form.kind === 'container') return form.elements;
  const statement = lineAt(cursor)?.statement;
  if (statement?.kind === 'instruction') return [...statement.products, ...statement.ingredients];
  return form.kind === 'recipe' ? [...form.ingredients, ...form.products] : [];
}
