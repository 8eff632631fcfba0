import { isFake } from '../../program/operand';
import { showType } from '../../program/show';
import type { Body } from '../body';
import { declaredNames } from '../database';
import { type Finding, isInHeader, suggestions } from '../finding';
import { addStatementFix } from '../fixes';
import { type DraftInstruction, forEachUse, isNumberedSlot, nameSite, type Use } from '../lower/draft';
import { selectedContainer } from '../lower/fields';
import { type Lowered, loweredOf } from '../lower/lower';
import { ownerOf } from '../lower/operands';
import { needsSlot } from '../lower/spaces';
import { isIncomplete } from '../types/structure';
import { wordOfOtherEdition } from './other-editions';

const FORGOT_TO_LOAD = "  did you forget 'load-ingredients'?";
/** No variable has this name. It stands for all the ingredients, as one missing statement leaves them all unset. */
const UNLOADED = ' ';

/** Every variable has a type, has a place, and is written before it is read. */
export function checkNames(body: Body, { drafts, space }: Lowered): void {
  const { header, form } = body.subject;
  const written = new Set<string>();
  const blamed = new Set<string>();
  let [named, numbered]: (Use | undefined)[] = [];
  /** Upstream gives up on a recipe's names at the first that has no value or no place. */
  let upstreamStopped = false;

  /** Tells the user of each name once. */
  function report(draft: DraftInstruction, culprit: string, finding: Omit<Finding, 'stage'>): void {
    const isNews = !blamed.has(culprit) && finding.only !== 'trace';
    blamed.add(culprit);
    body.excuse(draft.site);
    if (!isNews && upstreamStopped) return;
    body.report({ stage: 'names', ...finding, only: isNews ? (upstreamStopped ? 'user' : undefined) : 'trace' });
  }

  function reportUnloaded(draft: DraftInstruction, use: Use): void {
    const { name, text, site, reagent } = use;
    // Upstream looks to the header for types only if it has products.
    const isTyped = header.products.length > 0 || (reagent?.kind === 'named' && reagent.type);
    const message = isTyped ? unwritten(name, draft) : `missing type for '${text}' in '${draft.text}'`;
    report(draft, UNLOADED, {
      code: 'ingredient-not-loaded',
      message: body.about(message),
      site,
      details: [FORGOT_TO_LOAD],
      hint: `'${name}' gets its value from 'load-ingredients', which must come before this`,
      fixes: addStatementFix(form, 'load-ingredients'),
    });
    if (isTyped) upstreamStopped = true;
  }

  function reportUnwritten(draft: DraftInstruction, use: Use): void {
    const isProduct = isInHeader(use.site);
    report(draft, use.name, {
      code: 'unwritten-variable',
      message: body.about(unwritten(use.name, draft)),
      site: use.site,
      ...(isProduct
        ? {
            hint: `set '${use.name}' before the recipe returns`,
            related: [{ site: draft.site, message: 'it returns here' }],
          }
        : suggestions(nameSite(use), written)),
    });
    upstreamStopped = true;
  }

  function reportUntyped(draft: DraftInstruction, use: Use, side: 'ingredient' | 'product'): void {
    const { text, site } = use;
    const inInstance = `${header.writtenName}: unknown type for '${text}' in '${draft.text}' (check the name for typos)`;
    const isInstance = body.subject.typeArguments.size > 0;
    report(draft, use.name, {
      code: 'missing-type',
      message: isInstance ? inInstance : body.about(`missing type for '${text}' in '${draft.text}'`),
      site,
      details: isInstance ? [`specializing ${header.writtenName}: missing type for '${text}'`] : [],
      ...(side === 'product' ? adviseProduct(use, written) : adviseIngredient(body, draft, use, written)),
    });
  }

  function checkSurrounding(draft: DraftInstruction, use: Use): void {
    const owner = ownerOf(body, use);
    const outer = owner === undefined ? undefined : loweredOf(body.db, owner)?.space.slots;
    if (outer?.has(use.name)) return;
    const site = nameSite(use);
    const message = body.about(`can't find a place to store '${use.name}'`);
    if (outer) {
      const hint = 'the recipe that makes the surrounding space has no such variable';
      const finding = { code: 'outer-variable', message, site, hint, ...suggestions(site, outer.keys()) } as const;
      body.report({ stage: 'names', only: 'user', ...finding });
      return;
    }
    const isExplained = body.findings.some(({ code }) => code === 'surrounding-space');
    report(draft, '/space', {
      code: 'surrounding-space',
      message: `don't know surrounding recipe of '${header.name}'`,
      details: [message],
      site: use.site,
      hint: "first put the surrounding space in slot 0, as in '0:space/names:new-counter <- next-ingredient'",
      only: isExplained ? 'trace' : undefined,
    });
    upstreamStopped = true;
  }

  forEachUse(drafts, (use, draft, side) => {
    if (use.role !== 'variable') return;
    const { name, type } = use;
    if (type && isIncomplete(type)) body.excuse(draft.site);
    if (isNumberedSlot(use)) numbered ??= use;
    const hasSlot = needsSlot(body, use);
    if (hasSlot && type && !isFake(name)) named ??= use;
    if (!type) {
      reportUntyped(draft, use, side);
    } else if (hasSlot && use.depth > 0) {
      checkSurrounding(draft, use);
    } else if (hasSlot && side === 'ingredient' && !written.has(name)) {
      if (header.ingredients.some((each) => each.name === name)) reportUnloaded(draft, use);
      else reportUnwritten(draft, use);
    }
    if (hasSlot && side === 'product' && type) written.add(name);
    if (use.lookups > 0) checkLookups(body, draft, use);
  });

  if (named && numbered && !upstreamStopped) reportMixing(body, named, numbered);
  if (numbered) return;
  const needsSpace = [...space.slots.keys()].find((name) => !isFake(name) && !name.startsWith('stash_'));
  const first = drafts.at(0);
  if (needsSpace && (first?.kind !== 'instruction' || first.products.at(0)?.name !== 'default-space')) {
    reportMissingSpace(body, space.slots.get(needsSpace)?.use);
  }
}

function unwritten(name: string, { text }: DraftInstruction): string {
  return `tried to read ingredient '${name}' in '${text}' but it hasn't been written to yet`;
}

type Advice = Partial<Pick<Finding, 'code' | 'hint' | 'fixes'>>;

function adviseProduct(use: Use, written: Iterable<string>): Advice {
  const hint = `give it a type where it first appears, as in '${use.name}:num'`;
  return { hint, ...suggestions(nameSite(use), written) };
}

function adviseIngredient(body: Body, draft: DraftInstruction, use: Use, written: Iterable<string>): Advice {
  const { name, site } = use;
  const suffixed = (suffix: string): Advice => ({
    hint: `write '${name}:${suffix}'`,
    fixes: [{ title: `Change to '${name}:${suffix}'`, site: nameSite(use), text: `${name}:${suffix}` }],
  });
  const container = draft.ingredients[1] === use ? selectedContainer(draft) : undefined;
  if (container?.fields.some((field) => field.name === name))
    return suffixed(container.exclusive ? 'variant' : 'offset');
  if (draft.name === 'new' && draft.ingredients[0] === use && declaredNames(body.db, 'type').includes(name)) {
    return suffixed('type');
  }
  const takesRecipe = draft.name.startsWith('call') || draft.name === 'start-running';
  return (
    wordOfOtherEdition(body.db, site) ?? {
      hint: `nothing before this line sets '${name}'`,
      ...suggestions(nameSite(use), [...written, ...(takesRecipe ? declaredNames(body.db, 'recipe') : [])]),
    }
  );
}

function checkLookups(body: Body, draft: DraftInstruction, { name, type, lookups, site }: Use): void {
  let left = lookups;
  for (; left > 0 && type?.kind === 'address'; left--) type = type.payload;
  if (left === 0 || !type || type.kind === 'unknown') return;
  const isStarred = site.form.source.startsWith('*'.repeat(left), site.start);
  body.reportFirst(
    {
      stage: 'names',
      code: 'lookup-of-non-address',
      message: `cannot perform lookup on '${name}' because it has non-address type ${showType(type)}`,
      site,
      fixes: isStarred ? [{ title: "Remove the '*'", site: { ...site, end: site.start + left }, text: '' }] : undefined,
    },
    draft.site,
  );
}

function reportMixing(body: Body, named: Use, numbered: Use): void {
  const end = { ...numbered.site, start: numbered.site.end };
  body.report({
    stage: 'names-and-numbers',
    code: 'names-and-numbers',
    message: body.about('mixing variable names and numeric addresses'),
    site: numbered.site,
    hint: "a number would share its slot with a name: use a name, or add '/raw' for that very location",
    related: [{ site: named.site, message: 'this is a name' }],
    fixes: numbered.text.startsWith('{') ? undefined : [{ title: "Add '/raw'", site: end, text: '/raw' }],
  });
}

function reportMissingSpace(body: Body, variable: Use | undefined): void {
  const { form, header } = body.subject;
  if (form.kind !== 'recipe' || body.db.waived.includes('local-scope')) return;
  body.report({
    stage: 'default-space',
    code: 'missing-local-scope',
    message: `${header.name} does not seem to start with 'local-scope' or 'default-space'`,
    site: { form, start: form.name.start, end: form.name.end },
    hint: "its variables need a space to live in: make 'local-scope' its first statement",
    related: variable && [{ site: variable.site, message: 'this needs a space' }],
    fixes: addStatementFix(form, 'local-scope'),
  });
}
