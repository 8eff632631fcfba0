import type { Site } from '../../syntax/tree';
import type { Body } from '../body';
import { RETURNS } from '../overloads';
import { type Draft, impliedInstruction, type Use, useOf } from './draft';

/** Gives each `return` the header's products that it leaves out, and ends the recipe with one. */
export function completeReturns({ subject, dialect }: Body, drafts: Draft[]): void {
  const { form, origin, header } = subject;
  if (header.style === 'none') return;
  const products = (from: number): Use[] =>
    form.kind === 'recipe' ? form.products.slice(from).map((product) => useOf(product, form, origin, dialect)) : [];
  for (const draft of drafts) {
    if (draft.kind === 'instruction' && RETURNS.has(draft.name)) {
      draft.ingredients.push(...products(draft.ingredients.length));
    }
  }
  const last = drafts.at(-1);
  if (last?.kind === 'instruction' && RETURNS.has(last.name)) return;
  const closingBracket: Site = { form, start: Math.max(form.body.start, form.body.end - 1), end: form.body.end };
  drafts.push(impliedInstruction([], 'return', products(0), closingBracket));
}
