import { sameType } from '../../program/compatibility';
import { isFake } from '../../program/operand';
import { addressOf, isSpaceType, type Type } from '../../program/type';
import { writeType } from '../../program/write-type';
import { isLabelWord } from '../../syntax/walk';
import type { Body } from '../body';
import { containerNamed, resolveType } from '../database';
import { type Finding, isInHeader } from '../finding';
import { overloadsOf } from '../overloads';
import { namedTerm, typeFindings } from '../types/written-type';
import { type Draft, type DraftInstruction, forEachUse, isInteger, type Use } from './draft';

/** The type that a variable has in the space `depth` links out. */
export type OuterTypes = (name: string, depth: number) => Type | undefined;

/** Gives each use the type written on it. */
export function readTypes(body: Body, drafts: readonly Draft[]): void {
  const { db, subject } = body;
  const knows = (name: string): boolean =>
    subject.typeArguments.has(name) || subject.header.typeIngredients.includes(name);
  forEachUse(drafts, (use, draft) => {
    const { reagent, role, site } = use;
    if (reagent?.kind !== 'named') return;
    const term = role === 'type' ? namedTerm(reagent) : role === 'variable' ? reagent.type : undefined;
    if (!term) return;
    const read = resolveType(db, term, use.origin);
    use.type = db.types.substitute(read.type, subject.typeArguments);
    if (read.faults.length === 0 && !use.text.includes('_')) return;
    const unknown = (name: string): string => body.about(`unknown type ${name} in '${draft.text}'`);
    for (const finding of typeFindings(db, read, { form: site.form, unknown, where: ` in '${draft.text}'`, knows })) {
      // The header's own types are reported with the header.
      if (isInHeader(site)) {
        body.report({ ...finding, only: 'trace' }, draft.site);
      } else if (role === 'type') body.reportFirst({ ...finding, only: 'user' }, draft.site);
      else body.report(finding, draft.site);
    }
  });
}

/** Gives a variable written without a type the one that it had before, and finds the names that are recipes. */
export function deduceTypes(body: Body, drafts: readonly Draft[], outerTypes: OuterTypes): void {
  const { db, subject } = body;
  const { header } = subject;
  const isInstance = subject.typeArguments.size > 0;
  const fromHeader = new Map([...header.ingredients, ...header.products].map(({ name, type }) => [name, type]));
  const known = new Map<string, Use>();
  let typedNames: ReadonlySet<string> | undefined;

  function namesRecipe({ name, lookups, depth }: Use): boolean {
    if (lookups > 0 || depth > 0 || overloadsOf(db, name).current.length === 0) return false;
    return !fromHeader.has(name) && !(typedNames ??= namesWithTypes(drafts)).has(name);
  }

  function typeFromOutside({ name, depth }: Use): Type | undefined {
    if (depth > 0) return body.dialect.closuresShareTypes ? outerTypes(name, depth) : fromHeader.get(name);
    if (subject.form.kind === 'scenario' && isFake(name))
      return addressOf(containerNamed(db, name), db.edition.pointer);
    return fromHeader.get(name);
  }

  forEachUse(drafts, (use, draft, side) => {
    if (use.role !== 'variable' || isInteger(use.name)) return;
    const key = use.depth === 0 ? use.name : `${use.name} ${use.depth}`;
    const first = known.get(key);
    if (use.type) {
      if (!first) known.set(key, use);
      // Upstream holds no instantiation to one type a name.
      if (!isInstance) checkWrittenType(body, draft, use, use.type, first);
    } else if (first) {
      use.type = first.type;
      inheritNames(body, draft, use, first);
    } else {
      use.type = typeFromOutside(use);
      if (!use.type && side === 'ingredient' && namesRecipe(use)) use.role = 'recipe';
    }
  });
}

function namesWithTypes(drafts: readonly Draft[]): Set<string> {
  const names = new Set<string>();
  forEachUse(drafts, (use, _, side) => {
    if (side === 'product' || (use.reagent?.kind === 'named' && use.reagent.type)) names.add(use.name);
  });
  return names;
}

function checkWrittenType(body: Body, draft: DraftInstruction, use: Use, type: Type, first: Use | undefined): void {
  const { name, site } = use;
  const report = (finding: Omit<Finding, 'stage' | 'site'>): void =>
    body.reportFirst({ stage: 'types', site, ...finding }, draft.site);
  const written = (each: Type): string => writeType(each, body.db.edition);
  if (isLabelWord(name)) {
    report({ code: 'invalid-name', message: body.about(`non-label '${name}' must begin with a letter`) });
  } else if (first?.type && !sameType(first.type, type)) {
    report({
      code: 'multiple-types',
      message: body.about(`'${name}' used with multiple types`),
      label: `here it is ${written(type)}`,
      hint: 'a name has one type throughout its recipe: pick another name',
      related: [{ site: first.site, message: `here it is ${written(first.type)}` }],
    });
  } else if (type.kind === 'array' && type.length === undefined && use.lookups === 0) {
    report({
      code: 'unsized-array',
      message: `${body.subject.header.name} can't determine the size of array variable '${name}'. Either allocate it separately and make the type of '${name}' an address, or specify the length of the array in the type of '${name}'.`,
      ...(first && { only: 'trace' }),
    });
  }
}

function inheritNames(body: Body, draft: DraftInstruction, use: Use, first: Use): void {
  if (use.names !== undefined || !first.type || !isSpaceType(first.type) || use.lookups > 0) return;
  use.names = first.names;
  if (first.names !== undefined || !body.dialect.spacesNeedNames || body.subject.typeArguments.size > 0) return;
  const message = body.about(`missing /names property for space variable '${first.name}'`);
  const hint = `say which recipe's variables it holds, as in '${first.name}:space/names:${body.subject.header.writtenName}'`;
  body.report(
    { stage: 'types', code: 'space-names', message, site: first.reagent ? first.site : use.site, hint },
    draft.site,
  );
}
