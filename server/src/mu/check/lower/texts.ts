import { findPrimitive } from '../../primitives/table';
import { addressOf, arrayOf, characterType, isTextType, type Type } from '../../program/type';
import type { Body } from '../body';
import { type Draft, type DraftInstruction, impliedInstruction, impliedUse, isNumberedSlot, type Use } from './draft';

// Both rewrites make variables, so neither applies to a recipe that numbers its slots.

export function usesNumberedSlots(drafts: readonly Draft[]): boolean {
  return drafts.some(
    (draft) =>
      draft.kind === 'instruction' && (draft.ingredients.some(isNumberedSlot) || draft.products.some(isNumberedSlot)),
  );
}

/** Puts a new text in place of each text literal that is not given to a primitive which takes it as it is. */
export function allocateLiterals(body: Body, drafts: readonly Draft[]): Draft[] {
  return withTemporaries(body, drafts, 'text', (draft, use) =>
    use.role === 'text' && !findPrimitive(draft.name)?.takesLiteralText ? ['new', use] : undefined,
  );
}

/** Turns what `stash`, `trace` and `append` are given into text, through whichever `to-text` suits it. */
export function convertToText(body: Body, drafts: readonly Draft[]): Draft[] {
  return withTemporaries(body, drafts, 'address:array:character', (draft, use, position) => {
    if (position < firstConverted(draft) || use.role === 'text' || isText(use)) return undefined;
    if (use.role === 'variable' && (!use.type || use.type.kind === 'array')) return undefined;
    if (valueType(use)?.kind !== 'array') return ['to-text-line', use];
    const properties = use.properties.toSpliced(use.properties.indexOf('lookup'), 1);
    return ['array-to-text-line', { ...use, lookups: use.lookups - 1, properties }];
  });
}

function firstConverted({ name, ingredients }: DraftInstruction): number {
  if (name === 'stash') return 0;
  if (name === 'trace') return 2;
  return name === 'append' && isText(ingredients[0]) ? 1 : Infinity;
}

/** `convert` gives the operation that makes a text of an ingredient, and what that takes. */
function withTemporaries(
  body: Body,
  drafts: readonly Draft[],
  spelling: string,
  convert: (draft: DraftInstruction, use: Use, position: number) => readonly [string, Use] | undefined,
): Draft[] {
  const text = addressOf(arrayOf(characterType), body.db.edition.pointer);
  const result: Draft[] = [];
  drafts.forEach((draft, index) => {
    if (draft.kind === 'instruction') {
      draft.ingredients.forEach((use, position) => {
        const conversion = convert(draft, use, position);
        if (!conversion) return;
        const temporary = impliedUse(`${draft.name}_${index}_${position}:${spelling}`, 'variable', use.site, text);
        result.push(impliedInstruction([temporary], conversion[0], [conversion[1]], draft.site));
        draft.ingredients[position] = temporary;
      });
    }
    result.push(draft);
  });
  return result;
}

function isText(use: Use): boolean {
  const type = valueType(use);
  return type !== undefined && isTextType(type);
}

function valueType({ role, type, lookups }: Use): Type | undefined {
  for (let i = 0; i < lookups; i++) type = type?.kind === 'address' ? type.payload : undefined;
  return role === 'variable' ? type : undefined;
}
