import { matches } from '../../program/compatibility';
import type { Operand } from '../../program/operand';
import type { Type } from '../../program/type';
import type { Body } from '../body';
import { dispatch, type Dispatch } from '../dispatch';
import type { Finding } from '../finding';
import { retypeFix } from '../fixes';
import { type Call, fits } from '../generics';
import type { DraftInstruction } from '../lower/draft';
import { type Header, headerLabel, type Parameter } from '../overloads';
import { definitionOf, explainIngredient, explainProduct } from './mismatch';

/** A diagnostic lists no more overloads than this. */
const MAX_LISTED = 12;

/** Reports a call that none of the overloads suits. */
export function reportNoOverload(
  body: Body,
  draft: DraftInstruction,
  call: Call,
  variants: readonly Header[],
  { failed }: Dispatch,
): void {
  const { text, site, operation } = draft;
  const report = (finding: Omit<Finding, 'stage'>): void => body.reportFirst({ stage: 'dispatch', ...finding }, site);
  offerProductTypes(body, call, variants);
  if (failed?.reason === 'conflict') {
    report({
      code: 'type-ingredient-conflict',
      message: body.about(`no call found for '${text}'`),
      site: operation,
      hint: `a type ingredient stands for one type throughout '${headerLabel(failed.generic)}'`,
      related: [definitionOf(body, failed.generic)],
    });
  }
  const labels = variants.map(headerLabel);
  const isOnly = variants.length === 1;
  report({
    code: 'no-matching-call',
    message: body.about(
      isOnly ? `types don't match in call for '${text}'` : `failed to find a matching call for '${text}'`,
    ),
    details: isOnly
      ? [`  which tries to call '${labels[0]}'`]
      : ['  available variants are:', ...labels.map((label) => `    ${label}`)],
    related: variants.slice(0, MAX_LISTED).map((variant) => definitionOf(body, variant)),
    site: operation,
    ...(failed ? { hint: unboundHint(failed.generic) } : blameOperand(body, call, variants)),
  });
}

export function reportNoSpecialization(body: Body, { site, operation }: DraftInstruction, name: string): void {
  const message = body.about(`instruction '${name}' has no valid specialization`);
  body.reportFirst({ stage: 'operations', code: 'no-matching-call', message, site: operation }, site);
}

function unboundHint({ typeIngredients }: Header): string {
  return `nothing in this call tells what ${typeIngredients.join(' or ')} is: give or take a variable of that type`;
}

/** Points at the first operand that is wrong for the overload which suits most of the others. */
function blameOperand(body: Body, call: Call, variants: readonly Header[]): Partial<Finding> {
  const misfits = (operands: readonly Operand[], parameters: readonly Parameter[], header: Header): [Operand, Type][] =>
    operands.flatMap((operand, i): [Operand, Type][] => {
      const type = parameters.at(i)?.type;
      const suits = header.typeIngredients.length > 0 ? fits : matches;
      return !type || operand.kind === 'dummy' || suits(type, operand) ? [] : [[operand, type]];
    });
  const ranked = variants
    .map((header) => [
      ...misfits(call.ingredients, header.ingredients, header),
      ...misfits(call.products, header.products, header),
    ])
    .sort((a, b) => a.length - b.length);
  const closest = ranked.filter((each) => each.length === ranked[0].length);
  const [operand, type] = closest[0].at(0) ?? [];
  if (!operand || closest.some(([[other]]) => other !== operand)) return {};
  const explain = call.products.includes(operand) ? explainProduct : explainIngredient;
  return explain(body, operand, closest.length === 1 ? type : undefined);
}

/** A product that has no type yet could have the one that the call gives if its products are left out. */
function offerProductTypes(body: Body, { ingredients, products }: Call, variants: readonly Header[]): void {
  const header = dispatch(body, variants, { ingredients, products: [] }).choice?.header;
  header?.products.slice(0, products.length).forEach(({ type }, i) => {
    if (products[i].type.kind === 'unknown')
      body.addFixes(products[i].site, retypeFix(products[i], type, body.db.edition));
  });
}
