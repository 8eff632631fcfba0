import { plural } from '../../../source/plural';
import { matches } from '../../program/compatibility';
import type { Instruction } from '../../program/recipe';
import type { Body } from '../body';
import { explainIngredient } from './mismatch';

/** Holds a `return` to the products in its recipe's header. */
export function checkReturn(body: Body, { ingredients, text, site }: Instruction): void {
  const { header, form } = body.subject;
  if (header.style === 'none' || form.kind !== 'recipe') return;
  const { products } = header;
  if (ingredients.length > products.length) {
    const message = body.about(`replied with the wrong number of products at '${text}'`);
    const hint = `the header has ${plural(products.length, 'product')}`;
    body.reportFirst(
      { stage: 'returns', code: 'return-count', message, site: ingredients[products.length].site, hint },
      site,
    );
    return;
  }
  ingredients.forEach((operand, i) => {
    if (matches(products[i].type, operand)) return;
    const { start, end } = form.products[i];
    body.reportFirst(
      {
        stage: 'returns',
        code: 'return-type',
        message: body.about(`replied with the wrong type at '${text}'`),
        related: [{ site: { form, start, end }, message: 'the product in the header' }],
        ...explainIngredient(body, operand, products[i].type),
      },
      site,
    );
  });
}
