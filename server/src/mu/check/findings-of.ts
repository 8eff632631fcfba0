import type { RecipeId } from '../program/operand';
import type { Form, Site } from '../syntax/tree';
import { checkedBody, type Instantiation } from './check-body';
import { type Database, positionOf } from './database';

import { isBundled } from './dialect';
import type { Finding } from './finding';
import { hostsOf } from './lower/tangle';
import { overloadsOf } from './overloads';
import { checkDeclaration } from './rules/declarations';
import { idOfForm } from './subject';

/** A generic recipe may call itself with ever larger types. */
const MAX_INSTANTIATION_DEPTH = 32;
/** Or with ever more of them. */
const MAX_INSTANTIATIONS = 2000;

/** The key that changes with the file at this position. */
export function fileKey(position: number): string {
  return `file ${position}`;
}

/** The errors that come of a file's forms, but not its syntax errors. Some lie in fragments or generics elsewhere. */
export function findingsOfFile(db: Database, position: number): readonly Finding[] {
  return db.memo.get(`findings ${position}`, () => {
    db.memo.read(fileKey(position));
    const { tree, origin } = db.declarations.files[position];
    return tree.items.flatMap(({ form }) => [
      ...checkDeclaration(db, form, origin),
      ...bodiesToCheck(db, form).flatMap((id) => findingsOfBody(db, id)),
    ]);
  });
}

/** Whether upstream would check and run this form's body as it stands. */
export function isRunnable(db: Database, form: Form): boolean {
  if (form.kind !== 'recipe') return form.kind === 'scenario' && form.keyword.text === 'scenario';
  const { all, current } = overloadsOf(db, form.name.text);
  const header = all[positionOf(db, form)];
  return header.typeIngredients.length === 0 && current.includes(header);
}

/** A library recipe is sound as it comes, so it needs checking only once the program tangles something into it. */
function bodiesToCheck(db: Database, form: Form): RecipeId[] {
  const forms =
    form.kind === 'fragment' ? hostsOf(db, form).flatMap((host) => (isBundled(host.origin) ? host.form : [])) : [form];
  return forms.flatMap((each) => (isRunnable(db, each) && idOfForm(db, each)) || []);
}

/** Those of a body, and of each instantiation that it leads to. */
function findingsOfBody(db: Database, root: RecipeId): readonly Finding[] {
  const findings: Finding[] = [];
  const seen = new Set<RecipeId>();

  /** False once a limit is met. */
  function visit(id: RecipeId, calls: readonly Instantiation[]): boolean {
    const checked = checkedBody(db, id);
    if (!checked) return true;
    for (const finding of checked.findings)
      findings.push(calls.length === 0 ? finding : throughCalls(db, finding, calls));
    return checked.instances.every((call) => {
      if (seen.has(call.id)) return true;
      seen.add(call.id);
      if (calls.length < MAX_INSTANTIATION_DEPTH && seen.size <= MAX_INSTANTIATIONS)
        return visit(call.id, [...calls, call]);
      const message = `${checked.recipe.writtenName}: '${call.text}' specializes generic recipes without end`;
      const hint = 'each call is with a larger type than the last';
      findings.push(
        throughCalls(
          db,
          { stage: 'dispatch', code: 'endless-generic', message, site: call.site, hint },
          calls.slice(0, 1),
        ),
      );
      return false;
    });
  }

  visit(root, []);
  return findings;
}

/** Points at the calls that led to an instantiation. What is wrong inside the library is put at the program's call. */
function throughCalls(db: Database, finding: Finding, calls: readonly Instantiation[]): Finding {
  const isOurs = ({ form }: Site): boolean => !isBundled(db.declarations.originOf(form));
  const ownCalls = calls.filter(({ site }) => isOurs(site)).reverse();
  const from = ownCalls.map(({ site, text }) => ({ site, message: `specialized for '${text}'` }));
  const related = finding.related ?? [];
  if (isOurs(finding.site) || ownCalls.length === 0) return { ...finding, related: [...from, ...related] };
  return {
    ...finding,
    site: ownCalls[0].site,
    label: 'the types in this call do not suit the generic recipe',
    hint: undefined,
    fixes: [],
    related: [{ site: finding.site, message: 'this fails for them' }, ...from.slice(1)],
  };
}
