import { showTypeOf } from '../../primitives/rules';
import { coercible, isLiteral, sameType } from '../../program/compatibility';
import type { Operand } from '../../program/operand';
import { showType } from '../../program/show';
import type { ContainerType, Type } from '../../program/type';
import { writeReagent } from '../../program/write-type';
import type { Body } from '../body';
import type { Finding } from '../finding';
import type { Resolved } from '../resolve';
import { explainIngredient } from './mismatch';

type Fault = Omit<Finding, 'stage'>;

/** The ingredients of `merge` fill its product's fields in order. One that is a container may be given whole or in parts. */
export function checkMerge(body: Body, resolved: Resolved): void {
  const fault = mergeFault(body, resolved);
  if (fault) body.reportFirst({ stage: 'merge', ...fault, message: body.about(fault.message) }, resolved.draft.site);
}

function mergeFault(body: Body, { instruction: { ingredients, products, text }, draft }: Resolved): Fault | undefined {
  if (products.length !== 1) {
    const site = products.at(1)?.site ?? draft.operation;
    return { code: 'product-count', message: `'merge' should yield a single product in '${text}'`, site };
  }
  const [product] = products;
  const { type: whole } = product;
  if (whole.kind !== 'container') {
    const payload = whole.kind === 'address' && whole.payload.kind === 'container' ? whole.payload : undefined;
    const { site, label, fixes } = explainIngredient(body, product, payload);
    return { code: 'product-type', message: `'merge' should yield a container in '${text}'`, site, label, fixes };
  }
  const miscount = (amount: string, site: Finding['site']): Fault => ({
    code: 'ingredient-count',
    message: `too ${amount} ingredients in '${text}'`,
    site,
    hint: describeFields(body, whole),
  });

  /** The next is last. */
  const wanted: Type[] = [whole];
  let next = 0;
  for (let type = wanted.pop(); type; type = wanted.pop()) {
    const given = ingredients.at(next);
    if (!given) return miscount('few', draft.operation);
    if (type.kind !== 'container' || isWhole(type, given)) {
      if (!coercible(type, given)) {
        return {
          code: 'ingredient-type',
          message: `incorrect type of ingredient ${next} in '${text}'`,
          details: [`  (expected '${showType(type)}')`, `  (got '${showTypeOf(given)}')`],
          ...explainIngredient(body, given, type),
        };
      }
      // Upstream is content once it meets a whole of the product's own type.
      if (type === whole) return undefined;
      next++;
    } else if (!type.exclusive) {
      wanted.push(...type.fields.map((field) => field.type).reverse());
    } else {
      const variant = given.kind === 'number' && given.value >= 0 ? type.fields.at(given.value) : undefined;
      if (!variant) return tagFault(body, type, given, next, text);
      wanted.push(variant.type);
      next++;
    }
  }
  return next < ingredients.length ? miscount('many', ingredients[next].site) : undefined;
}

function isWhole(type: ContainerType, given: Operand): boolean {
  return given.properties.includes('unsafe') || (!isLiteral(given) && sameType(type, given.type));
}

function tagFault(body: Body, type: ContainerType, given: Operand, index: number, text: string): Fault {
  const message = isLiteral(given)
    ? `invalid tag at ${index} for '${type.name}' in '${text}'`
    : `ingredient ${index} of 'merge' should be a literal, for the tag of exclusive-container '${type.name}' in '${text}'`;
  return { code: 'invalid-offset', message, site: given.site, hint: describeFields(body, type) };
}

function describeFields({ db }: Body, { name, exclusive, fields }: ContainerType): string {
  const list = fields.map(
    (field, tag) => `${exclusive ? `${tag} for ` : ''}${writeReagent(field.name, field.type, db.edition)}`,
  );
  return `'${name}' takes ${exclusive ? 'a tag and then a value: ' : ''}${list.join(', ') || 'nothing'}`;
}
