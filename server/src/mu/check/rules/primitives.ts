import { checkPrimitive, type Primitive, type Rule } from '../../primitives/primitive';
import type { Problem } from '../../primitives/problem';
import type { Operand, Variable } from '../../program/operand';
import type { Instruction } from '../../program/recipe';
import type { Body } from '../body';
import type { SiteFix } from '../finding';
import { addLookupFix, retypeFix } from '../fixes';
import type { Resolved } from '../resolve';
import { explainIngredient, explainProduct } from './mismatch';

/** Holds an instruction to the rules in its primitive's entry. */
export function checkPrimitiveUse(body: Body, { draft, instruction }: Resolved, primitive: Primitive): void {
  const check: Rule = (use) => checkPrimitive(primitive, use, body.db.edition.year);
  const problem = check(instruction) ?? recipeAsCondition(instruction);
  if (!problem) return;
  const { code, message, unprefixed, operand, expected } = problem;
  const isProduct = operand && instruction.products.includes(operand);
  if (isProduct && expected && operand.type.kind === 'unknown') {
    body.addFixes(operand.site, retypeFix(operand, expected, body.db.edition));
  }
  const explanation = operand && (isProduct ? explainProduct : explainIngredient)(body, operand, expected);
  const lookups = lookupsThatHelp(instruction, check);
  body.reportFirst(
    {
      stage: 'primitives',
      code,
      message: unprefixed ? message : body.about(message),
      site: draft.operation,
      hint: code.endsWith('-count') ? `it is used as '${primitive.usage}'` : undefined,
      ...(code.endsWith('-count') ? operand && { site: operand.site } : explanation),
      fixes: [
        ...lookups,
        ...(explanation?.fixes ?? []).filter(({ title }) => lookups.every((fix) => fix.title !== title)),
      ],
    },
    draft.site,
  );
}

/** A recipe's name as a condition is a variable that was meant and never set. */
function recipeAsCondition({ name, ingredients: [operand], text }: Instruction): Problem | undefined {
  if (!name.startsWith('jump-') || operand.kind !== 'recipe') return undefined;
  return { code: 'ingredient-type', message: `missing type for '${operand.text}' in '${text}'`, operand };
}

/** Tries the instruction with each address among its ingredients looked up. */
function lookupsThatHelp(instruction: Instruction, check: Rule): SiteFix[] {
  const isAddress = (operand: Operand): operand is Variable =>
    operand.kind === 'variable' && operand.type.kind === 'address';
  return instruction.ingredients
    .filter(isAddress)
    .slice(0, 4)
    .flatMap((address) => {
      const lookUp = (operand: Operand): Operand =>
        operand.text === address.text && operand.type.kind === 'address'
          ? { ...address, type: operand.type.payload }
          : operand;
      const [ingredients, products] = [instruction.ingredients.map(lookUp), instruction.products.map(lookUp)];
      const isOnlyUse = products.every((product, i) => product === instruction.products[i]);
      return isOnlyUse && !check({ ...instruction, ingredients }) ? addLookupFix(address) : [];
    });
}
