import type { Operand } from '../../program/operand';
import type { RecipeForm } from '../../syntax/tree';
import type { Body } from '../body';
import { siteOf } from '../finding';
import { addProductFix } from '../fixes';
import type { Resolved } from '../resolve';

/** An ingredient that is not also a product stays as it is, and so does all that is reached through it. */
export function checkImmutability(body: Body, instructions: readonly Resolved[]): void {
  const { header, form } = body.subject;
  if (form.kind !== 'recipe' || !body.dialect.immutableIngredients) return;
  header.ingredients.forEach(({ name, containedIn }, position) => {
    if (containedIn !== undefined || header.products.some((product) => product.name === name)) return;
    checkIngredient(body, form, position, instructions);
  });
}

function checkIngredient(body: Body, form: RecipeForm, position: number, instructions: readonly Resolved[]): void {
  const { header } = body.subject;
  const { name: original } = header.ingredients[position];
  const aliases = new Set([original]);
  const isAlias = (operand: Operand): boolean => operand.kind === 'variable' && aliases.has(keyOf(operand));
  let isReported = false;

  function report({ instruction: { text, site } }: Resolved, operand: Operand, quote: string): void {
    const reason = operand.name === original ? "it's" : `that would modify ${quote}${original}${quote} which is`;
    const ingredient = siteOf(form, form.ingredients[position]);
    body.reportFirst(
      {
        stage: 'immutability',
        code: 'immutable-ingredient',
        message: body.about(
          `cannot modify '${operand.name}' in instruction '${text}' because ${reason} an ingredient of recipe ${header.name} but not also a product`,
        ),
        site: operand.site,
        only: isReported ? 'trace' : undefined,
        hint: `to let it change, list '${original}' among the products too`,
        related: [{ site: ingredient, message: 'this is not among the products' }],
        fixes: [addProductFix(form, ingredient)],
      },
      site,
    );
    isReported = true;
  }

  for (const resolved of instructions) {
    const { ingredients, products } = resolved.instruction;
    const written = products.find((product) => product.kind === 'variable' && product.lookups > 0 && isAlias(product));
    if (written) report(resolved, written, '');
    ingredients.forEach((operand, index) => {
      if (!written && isAlias(operand) && modifies(body, resolved, index)) report(resolved, operand, "'");
    });
    if (!ingredients.some(isAlias)) continue;
    if (resolved.primitive?.name === 'index' && ingredients.at(1)?.name === original) continue;
    const derived = ingredients.flatMap((operand, index) => (isAlias(operand) ? partsOf(resolved, index) : []));
    for (const product of derived) aliases.add(keyOf(product));
  }
}

function keyOf(operand: Operand): string {
  const depth = operand.kind === 'variable' && operand.home.kind === 'slot' ? operand.home.depth : 0;
  return depth === 0 ? operand.name : `${operand.name} ${depth}`;
}

function modifies(body: Body, { instruction, primitive, callee }: Resolved, index: number): boolean {
  if (!callee) return index === 0 && (primitive?.name === 'put' || primitive?.name === 'put-index');
  const { style, name, ingredients, products } = callee.header;
  if (style !== 'none')
    return index < ingredients.length && products.some((each) => each.name === ingredients[index].name);
  body.reportFirst(
    {
      stage: 'immutability',
      code: 'unknown-mutability',
      message: body.about(
        `can't check mutability of ingredients in recipe ${name} because it uses 'next-ingredient' directly, rather than a recipe header.`,
      ),
      site: instruction.ingredients[index].site,
      hint: `give '${name}' a header`,
    },
    instruction.site,
  );
  return true;
}

/** The products through which ingredient `index` could be modified. */
function partsOf({ instruction: { products }, primitive, callee }: Resolved, index: number): readonly Operand[] {
  const { header } = callee ?? {};
  if (header) {
    const holder = header.ingredients.at(index)?.name;
    return products.filter((_, i) => holder !== undefined && header.products.at(i)?.containedIn === holder);
  }
  if (primitive?.name === 'copy') return products.slice(index, index + 1);
  if (!['get', 'index', 'maybe-convert'].includes(primitive?.name ?? '')) return [];
  return products.slice(0, 1).filter(({ type }) => type.kind === 'address' || type.kind === 'container');
}
