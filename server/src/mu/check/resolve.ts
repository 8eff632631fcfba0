import type { Primitive } from '../primitives/primitive';
import { findPrimitive, topics } from '../primitives/table';
import { matches } from '../program/compatibility';
import type { Operand } from '../program/operand';
import type { Instruction } from '../program/recipe';
import type { Body } from './body';
import { declaredNames } from './database';
import { isBundled } from './dialect';
import { type Choice, dispatch, variantsOf } from './dispatch';
import { suggestions, textAt } from './finding';
import { type Call, everyOperand } from './generics';
import type { DraftInstruction } from './lower/draft';
import { operandOf, productOf, recipeLiteral } from './lower/operands';
import type { Space } from './lower/spaces';
import { type Header, overloadsOf, primitiveIn } from './overloads';
import { reportNoOverload, reportNoSpecialization } from './rules/no-overload';
import { operationOfOtherEdition } from './rules/other-editions';

/** An instruction with its operation known. It has a `primitive` or a `callee`, or in error neither. */
export interface Resolved {
  readonly draft: DraftInstruction;
  readonly instruction: Instruction;
  readonly primitive: Primitive | undefined;
  readonly callee: Choice | undefined;
  /** The recipe that a primitive such as `call` is given by name. */
  readonly indirect: Choice | undefined;
}

/** For each primitive that runs a recipe: which ingredient that is, and which is the first of that recipe's products. */
export const INDIRECT_CALLS: ReadonlyMap<string, { readonly recipeAt: number; readonly productsFrom: number }> =
  new Map([
    ['call', { recipeAt: 0, productsFrom: 0 }],
    ['call-with-continuation-mark', { recipeAt: 1, productsFrom: 1 }],
    ['start-running', { recipeAt: 0, productsFrom: Infinity }],
  ]);

export function resolve(body: Body, space: Space, draft: DraftInstruction): Resolved {
  const { name, text, site } = draft;
  const ingredients = draft.ingredients.map((use) => operandOf(body, space, use));
  const products = draft.products.map((use) => productOf(body, space, use));
  const callee = choose(body, draft, name, { ingredients, products });
  // The library is written once for all editions, so it has the primitives of all.
  const primitive = callee
    ? undefined
    : isBundled(body.subject.origin)
      ? findPrimitive(name)
      : primitiveIn(body.db, name);
  if (!callee && !primitive && overloadsOf(body.db, name).current.length === 0) reportUnknown(body, draft);

  const indirect = primitive && chooseIndirect(body, draft, ingredients, products);
  const recipeAt = INDIRECT_CALLS.get(name)?.recipeAt;
  if (indirect && recipeAt !== undefined) ingredients[recipeAt] = recipeLiteral(ingredients[recipeAt], indirect.header);
  const instruction: Instruction = {
    kind: 'instruction',
    name: callee?.header.name ?? name,
    callee: callee?.header.id,
    ingredients,
    products,
    text,
    site,
  };
  return { draft, instruction, primitive, callee, indirect };
}

/** The recipe that `name` calls. When no overload suits, that is left to the primitive of that name, or to the first. */
function choose(body: Body, draft: DraftInstruction, name: string, call: Call): Choice | undefined {
  const { db, dialect } = body;
  const first = overloadsOf(db, name).current.at(0);
  if (!first) return undefined;
  const variants = variantsOf(db, name);
  const primitive = primitiveIn(db, name);
  const isFilled = ({ ingredients }: Header): boolean => ingredients.length <= call.ingredients.length;
  const outcome = dispatch(body, primitive && dialect.prefersPrimitives ? variants.filter(isFilled) : variants, call);
  if (outcome.choice || primitive) return outcome.choice;
  if (variants.length > 0) reportNoOverload(body, draft, call, variants, outcome);
  if (first.typeIngredients.length > 0) reportNoSpecialization(body, draft, name);
  return { header: outcome.failed?.generic ?? first };
}

function chooseIndirect(
  body: Body,
  draft: DraftInstruction,
  ingredients: readonly Operand[],
  products: readonly Operand[],
): Choice | undefined {
  const shape = INDIRECT_CALLS.get(draft.name);
  const literal = shape && ingredients.at(shape.recipeAt);
  if (!shape || literal?.kind !== 'recipe') return undefined;
  const [first] = overloadsOf(body.db, literal.name).current;
  const call = { ingredients: ingredients.slice(shape.recipeAt + 1), products: products.slice(shape.productsFrom) };
  if (draft.name !== 'start-running' || first.typeIngredients.length > 0)
    return choose(body, draft, literal.name, call);
  // Upstream starts the first overload whatever it is given, so another is tried only where that would be an error.
  const other = everyOperand(first, call, matches)
    ? undefined
    : dispatch(body, variantsOf(body.db, literal.name), call).choice;
  return other ?? { header: first };
}

function reportUnknown(body: Body, { name, text, site, operation }: DraftInstruction): void {
  const { db } = body;
  if (name === '') return;
  const primitives = topics
    .flatMap((topic) => topic.primitives)
    .filter((each) => !each.internal && primitiveIn(db, each.name))
    .flatMap((each) => [each.name, ...(each.synonyms ?? [])]);
  const isWritten = textAt(operation) === name;
  const advice = isWritten
    ? (operationOfOtherEdition(db, operation) ??
      suggestions(operation, [...declaredNames(db, 'recipe'), ...primitives]))
    : {};
  body.report(
    {
      stage: 'operations',
      code: 'unknown-recipe',
      message: body.about(`instruction '${name}' has no recipe in '${text}'`),
      site: operation,
      ...(name.includes(':') && !text.includes('<-') && { hint: "a product is followed by '<-'" }),
      ...advice,
    },
    site,
  );
  const message = body.about(`undefined operation in '${text}'`);
  body.report({ stage: 'primitives', code: 'unknown-recipe', message, site: operation, only: 'trace' });
}
