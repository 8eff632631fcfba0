import type { RecipeId } from '../../program/operand';
import type { Type } from '../../program/type';
import { Body } from '../body';
import type { Database } from '../database';
import type { Header } from '../overloads';
import { subjectOf } from '../subject';
import { deduceTypes, type OuterTypes, readTypes } from './deduce';
import { type Draft, forEachUse } from './draft';
import { resolveJumps } from './jumps';
import { completeReturns } from './returns';
import { layOutSpace, type Space } from './spaces';
import { tangle } from './tangle';
import { allocateLiterals, convertToText, usesNumberedSlots } from './texts';

/** A body as far as it can be taken without looking at the bodies of the recipes that it calls. */
export interface Lowered {
  readonly drafts: readonly Draft[];
  readonly space: Space;
}

/** How many spaces out `/space` may reach. */
const MAX_SPACE_DEPTH = 100;

export function lower(body: Body): Lowered {
  return lowerWith(body, (name, depth) => {
    const outer = outerRecipe(body.db, body.subject.header.id, depth);
    return outer && surveyOf(body.db, outer.id)?.types.get(name);
  });
}

/** Another recipe's lowered body. Its mistakes are reported by its own check. */
export function loweredOf(db: Database, id: RecipeId): Lowered | undefined {
  return db.memo.get(`lowered ${id}`, () => {
    const subject = subjectOf(db, id);
    return subject && lower(new Body(db, subject));
  });
}

/** The recipe whose space is `depth` links out from that of recipe `id`. */
export function outerRecipe(db: Database, id: RecipeId, depth: number): Header | undefined {
  let outer = depth <= MAX_SPACE_DEPTH ? surveyOf(db, id)?.surrounding : undefined;
  for (let i = 1; i < depth; i++) outer &&= surveyOf(db, outer.id)?.surrounding;
  return outer;
}

/** What closures need of a recipe. It asks nothing of other bodies, so spaces may surround one another in a circle. */
function surveyOf(db: Database, id: RecipeId): { types: Map<string, Type>; surrounding?: Header } | undefined {
  return db.memo.get(`survey ${id}`, () => {
    const subject = subjectOf(db, id);
    if (!subject) return undefined;
    const { drafts, space } = lowerWith(new Body(db, subject), () => undefined);
    const types = new Map<string, Type>();
    forEachUse(drafts, ({ role, name, depth, type }) => {
      if (role === 'variable' && depth === 0 && type && !types.has(name)) types.set(name, type);
    });
    return { types, surrounding: space.surrounding };
  });
}

/** The order is upstream's, as the names and slots of temporaries depend on it. */
function lowerWith(body: Body, outerTypes: OuterTypes): Lowered {
  let drafts = tangle(body);
  const mayAddNames = !usesNumberedSlots(drafts);
  if (mayAddNames) drafts = allocateLiterals(body, drafts);
  completeReturns(body, drafts);
  readTypes(body, drafts);
  deduceTypes(body, drafts, outerTypes);
  if (mayAddNames) drafts = convertToText(body, drafts);
  resolveJumps(body, drafts);
  return { drafts, space: layOutSpace(body, drafts) };
}
