import { sameType } from '../../program/compatibility';
import { isTextType, numberType } from '../../program/type';
import type { Reagent, RecipeForm } from '../../syntax/tree';
import type { Body } from '../body';
import { resolveType } from '../database';
import { type Finding, siteOf } from '../finding';
import { isIncomplete } from '../types/structure';
import { typeFindings } from '../types/written-type';

/** What must hold of a header by itself. */
export function checkHeader(body: Body, form: RecipeForm): void {
  const { db, subject } = body;
  const { header, origin } = subject;
  const report = (code: Finding['code'], reagent: Reagent, message: string): void =>
    body.report({ stage: 'header', code, message, site: siteOf(form, reagent) });

  for (const side of ['ingredient', 'product'] as const) {
    form[`${side}s`].forEach((reagent, i) => {
      const { name } = header[`${side}s`][i];
      if (reagent.kind === 'text' || !reagent.type) {
        // Upstream lets a product take its type from the body.
        if (side === 'ingredient') report('missing-type', reagent, body.about(`ingredient '${name}' has no type`));
        return;
      }
      const unknown = (type: string): string => body.about(`unknown type ${type} in recipe header ${side}`);
      const context = { form, unknown, where: ` in recipe header ${side}`, knows: () => true };
      for (const finding of typeFindings(db, resolveType(db, reagent.type, origin), context)) body.report(finding);
    });
  }

  const names = new Set<string>();
  const isParameter = (name: string): boolean =>
    [...header.ingredients, ...header.products].some((each) => each.name === name);
  header.ingredients.forEach(({ name, containedIn }, i) => {
    const reagent = form.ingredients[i];
    if (names.has(name))
      report('repeated-ingredient', reagent, body.about(`'${name}' can't repeat in the ingredients`));
    names.add(name);
    if (containedIn === undefined || isParameter(containedIn)) return;
    const message = `/contained-in can only point to another ingredient or product, but got '"${containedIn}"'`;
    report('contained-in', reagent, body.about(message));
  });

  if (header.name !== 'main') return;
  const notText = header.ingredients.findIndex(({ type }) => !isIncomplete(type) && !isTextType(type));
  if (notText >= 0) {
    report(
      'main-header',
      form.ingredients[notText],
      "ingredients of recipe 'main' must all be text (address:array:character)",
    );
  }
  const notStatus = header.products.findIndex(({ type }, i) => i > 0 || !sameType(numberType, type));
  if (notStatus >= 0)
    report('main-header', form.products[notStatus], "recipe 'main' must return at most a single product, a number");
}
