// Slips in how a recipe uses its variables.
import type { Operand, Variable } from '../../program/operand';
import type { Instruction, Recipe } from '../../program/recipe';
import { isScalarNamed } from '../../program/type';
import { type Finding, isInHeader, siteOf, textAt } from '../finding';
import { addLookupFix, addStatementFix } from '../fixes';
import { LOAD_INGREDIENT } from '../lower/expand';
import { isInteger } from '../lower/draft';

const LOADS = /^(?:next-)?(?:ingredient|input)$/;

/** A scenario often names a value only to say what it is, and a recipe that hands out its space keeps them for others. */
export function unusedVariables(recipe: Recipe): Finding[] {
  const instructions = instructionsIn(recipe);
  const read = new Set(
    instructions.flatMap(({ ingredients, products }) =>
      [...ingredients, ...products.filter((each) => each.kind === 'variable' && each.lookups > 0)].map(
        ({ name }) => name,
      ),
    ),
  );
  if (recipe.site.form.kind !== 'recipe' || read.has('default-space')) return [];
  const isNamed = (operand: Operand): operand is Variable =>
    operand.kind === 'variable' && operand.home.kind === 'slot' && operand.home.depth === 0 && !isInteger(operand.name);
  const reported = new Set([...recipe.ingredients, ...recipe.products].map(({ name }) => name));
  return instructions.flatMap(({ name: operation, products }) =>
    products.filter(isNamed).flatMap(({ name, type, reagent, site }): Finding[] => {
      if (read.has(name) || reported.has(name) || reagent?.kind !== 'named' || LOADS.test(operation)) return [];
      // A second address keeps its block alive, which is a use.
      if (operation === 'copy' && type.kind === 'address') return [];
      reported.add(name);
      return [
        {
          stage: 'names',
          code: 'unused-variable',
          message: `${recipe.messagePrefix}'${name}' is never read`,
          site: siteOf(site.form, reagent.name),
          fixes:
            products.length > 1 && isWrittenOnce(instructions, name)
              ? [{ title: "Change to '_'", site, text: '_' }]
              : [],
        },
      ];
    }),
  );
}

/** Reading an ingredient that was never loaded is an error. This is for those that are only written or returned. */
export function unloadedIngredients(recipe: Recipe): Finding[] {
  const [{ form }, instructions] = [recipe.site, instructionsIn(recipe)];
  const loads = instructions.some(({ name }) => name === LOAD_INGREDIENT || LOADS.test(name));
  const mentioned = new Set(instructions.flatMap(({ products }) => products.map(({ name }) => name)));
  const unloaded = loads ? undefined : recipe.ingredients.find(({ name }) => mentioned.has(name));
  if (!unloaded) return [];
  return [
    {
      stage: 'names',
      code: 'unloaded-ingredients',
      message: `${recipe.messagePrefix}ingredient '${unloaded.name}' is never loaded`,
      site: unloaded.site,
      hint: "it gets its value from 'load-ingredients'",
      fixes: addStatementFix(form, 'load-ingredients'),
    },
  ];
}

/** Copying an address into a number is how a scenario looks at one, and so is a numbered location anywhere. */
export function addressesAsNumbers(recipe: Recipe): Finding[] {
  if (recipe.site.form.kind !== 'recipe') return [];
  return instructionsIn(recipe).flatMap(({ name, ingredients, products }) =>
    (name === 'copy' ? products : []).flatMap((product, index): Finding[] => {
      const { type, site, text, kind } = ingredients[index];
      const isSlip =
        product.kind === 'variable' &&
        !isInteger(product.name) &&
        isScalarNamed(product.type, 'number') &&
        kind === 'variable' &&
        type.kind === 'address' &&
        isScalarNamed(type.payload, 'number') &&
        !ingredients[index].properties.includes('unsafe');
      if (!isSlip || isInHeader(site) || textAt(site) !== text) return [];
      return [
        {
          stage: 'primitives',
          code: 'address-as-number',
          message: `${recipe.messagePrefix}this copies the address in '${ingredients[index].name}', not the number that it points at`,
          site,
          hint: `write '*${text}' for the number, or '${text}/unsafe' if the address is meant`,
          fixes: addLookupFix(ingredients[index]),
        },
      ];
    }),
  );
}

function instructionsIn({ steps }: Recipe): Instruction[] {
  return steps.filter((step) => step.kind === 'instruction');
}

function isWrittenOnce(instructions: readonly Instruction[], name: string): boolean {
  return instructions.filter(({ products }) => products.some((each) => each.name === name)).length === 1;
}
