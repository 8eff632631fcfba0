import { sameType } from '../../program/compatibility';
import type { Operand } from '../../program/operand';
import type { Type } from '../../program/type';
import { writeType } from '../../program/write-type';
import type { Body } from '../body';
import { type Finding, isInHeader } from '../finding';
import { addLookupFix, retypeFix } from '../fixes';
import { formOf, type Header, headerLabel } from '../overloads';
import { isIncomplete } from '../types/structure';

type Explanation = Pick<Finding, 'site' | 'label' | 'hint' | 'fixes'>;

/** Says what an operand is, where a primitive or a recipe wants something else. */
export function explainIngredient(body: Body, operand: Operand, wanted?: Type): Explanation {
  const { site, type } = operand;
  const payload = operand.kind === 'variable' && type.kind === 'address' ? type.payload : undefined;
  const needsLookup = payload && wanted && sameType(wanted, payload);
  return {
    site,
    label: describe(body, operand),
    hint: wanted && !isIncomplete(wanted) ? `'${writeType(wanted, body.db.edition)}' is wanted here` : undefined,
    fixes: needsLookup ? addLookupFix(operand) : [],
  };
}

/** Says what a product is, where it is given a value of type `given`. */
export function explainProduct(body: Body, operand: Operand, given?: Type): Explanation {
  const { edition } = body.db;
  if (!given || isIncomplete(given)) return explainIngredient(body, operand);
  const lookups = explainIngredient(body, operand, given).fixes ?? [];
  return {
    site: operand.site,
    label: describe(body, operand),
    hint: `it is given a value of type '${writeType(given, edition)}'`,
    fixes: [...lookups, ...retypeFix(operand, given, edition)],
  };
}

/** Points at a recipe's definition. */
export function definitionOf({ db }: Body, header: Header): NonNullable<Finding['related']>[number] {
  const { form } = formOf(db, header);
  return { site: { form, start: form.name.start, end: form.name.end }, message: headerLabel(header) };
}

function describe(body: Body, operand: Operand): string | undefined {
  if (operand.kind !== 'variable' || isIncomplete(operand.type) || isInHeader(operand.site)) return undefined;
  return `this has type '${writeType(operand.type, body.db.edition)}'`;
}
