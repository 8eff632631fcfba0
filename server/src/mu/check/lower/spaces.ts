import { isFake } from '../../program/operand';
import { showType } from '../../program/show';
import { isSpaceType, sizeOf } from '../../program/type';
import type { Body } from '../body';
import { declaredNames } from '../database';
import { type Finding, siteOf, suggestions } from '../finding';
import { type Header, overloadsOf } from '../overloads';
import { type Draft, type DraftInstruction, forEachUse, isInteger, type Use } from './draft';

/** Where a recipe keeps its variables. */
export interface Space {
  /** In slot order. */
  readonly slots: ReadonlyMap<string, Slot>;
  readonly size: number;
  /** The recipe whose space slot 0 holds. */
  readonly surrounding: Header | undefined;
}

export interface Slot {
  readonly index: number;
  /** The first write. */
  readonly use: Use;
}

/** Whether a use stands for a slot that the checker picks. */
export function needsSlot({ subject }: Body, { role, name, properties, isGlobal }: Use): boolean {
  if (isGlobal && name === 'global-space') return false;
  if (role !== 'variable' || name === 'default-space' || isInteger(name) || properties.includes('raw')) return false;
  return subject.form.kind !== 'scenario' || !isFake(name);
}

/** Gives each name a slot where it is first written. As upstream does, even one that is in a surrounding space. */
export function layOutSpace(body: Body, drafts: readonly Draft[]): Space {
  const slots = new Map<string, Slot>();
  let size: number = body.db.edition.pointer.width;
  let surrounding: Header | undefined;
  forEachUse(drafts, (use, draft, side) => {
    if (side === 'ingredient') return;
    if (use.name === '0' && use.role === 'variable') surrounding = chainedSpace(body, draft, use, surrounding);
    if (!needsSlot(body, use) || !use.type || slots.has(use.name)) return;
    slots.set(use.name, { index: size, use });
    size += sizeOf(use.type);
  });
  return { slots, size, surrounding };
}

function chainedSpace(body: Body, draft: DraftInstruction, use: Use, earlier: Header | undefined): Header | undefined {
  const { name } = body.subject.header;
  const fail = (message: string, more?: Partial<Finding>): Header | undefined => {
    body.report({ stage: 'spaces', code: 'surrounding-space', message, site: use.site, ...more }, draft.site);
    return earlier;
  };
  if (use.type && !isSpaceType(use.type)) {
    return fail(`slot 0 should always have type address:array:location, but is '${showType(use.type)}'`);
  }
  if (use.names === undefined) {
    const hint = "name the recipe that made the surrounding space, as in '0:space/names:new-counter'";
    return fail(`slot 0 requires a /names property in recipe '${name}'`, { hint });
  }
  const named = overloadsOf(body.db, use.names).current.at(0);
  if (!named) {
    const value =
      use.reagent?.kind === 'named' && use.reagent.properties.find(({ key }) => key.text === 'names')?.value;
    const site = value ? siteOf(use.site.form, value) : use.site;
    const message = `can't find recipe providing surrounding space for '${name}'; looking for '${use.names}'`;
    return fail(message, { site, ...suggestions(site, declaredNames(body.db, 'recipe')) });
  }
  if (earlier && earlier.id !== named.id) {
    return fail(
      `recipe '${name}' can have only one 'surrounding' recipe but has '${earlier.name}' and '${named.name}'`,
    );
  }
  return named;
}
