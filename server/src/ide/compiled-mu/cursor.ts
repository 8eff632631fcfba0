// What is being typed at the cursor. This reads the words before it on its line rather than the tree, whose reading of
// an unfinished line is only a guess.
import { partOf, readLine } from '../../compiled-mu/tokens';
import type { Declaration, Word } from '../../compiled-mu/tree';
import type { Unit } from '../../compiled-mu/unit';

export type Slot =
  | { readonly kind: 'keyword' | 'register' | 'type' | 'statement' | 'operation' }
  | { readonly kind: 'inout'; readonly operation: string; readonly before: readonly Word[] };

export interface Cursor {
  /** Absent in a comment, and where a new name goes. */
  readonly slot: Slot | undefined;
  /** The word so far, which may be empty. */
  readonly word: Word;
  readonly lineStart: number;
  readonly owner: Declaration | undefined;
}

export function cursorAt({ file, tree }: Unit, offset: number): Cursor {
  const { line, character } = file.positionAt(offset);
  const lineStart = offset - character;
  const { tokens, comment } = readLine(file, line);
  const touched = tokens.find(({ text, start, end }) => start < offset && offset <= end && !/^[()]$/.test(text));
  const typed = touched ? partOf(touched, 0, offset - touched.start) : { text: '', start: offset, end: offset };
  const before = tokens.filter(({ end }) => end <= typed.start);
  const owner = tree.declarations.find(({ start, end }) => start < lineStart && lineStart <= end);
  const slot = comment && comment.start < offset ? undefined : slotOf(owner, before, typed.text);
  const skipped = slot?.kind === 'register' ? typed.text.indexOf('/') + 1 : Number(typed.text.startsWith('*'));
  return { slot, word: partOf(typed, skipped), lineStart, owner };
}

function slotOf(owner: Declaration | undefined, before: readonly Word[], typed: string): Slot | undefined {
  const words = before.map(({ text }) => text);
  if (!owner && words.length === 0) return { kind: 'keyword' };
  const arrow = words.indexOf('<-');
  if (owner?.kind !== 'function' || (words[0] === 'var' && arrow < 0)) return slotInDeclaration(words, typed);
  if (words.length === 0) return { kind: 'statement' };
  if (words.length === arrow + 1) return { kind: 'operation' };
  return { kind: 'inout', operation: words[arrow + 1], before: before.slice(arrow + 2) };
}

function slotInDeclaration(words: readonly string[], typed: string): Slot | undefined {
  const isInParentheses = words.filter((word) => word === '(').length > words.filter((word) => word === ')').length;
  if (isInParentheses || words.at(-1)?.endsWith(':')) return { kind: 'type' };
  return /\/\w*$/.test(typed) ? { kind: 'register' } : undefined;
}
