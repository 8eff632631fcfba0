import type { Recipe } from '../../program/recipe';
import type { Form } from '../../syntax/tree';
import { checkedBody } from '../check-body';
import type { Database } from '../database';
import type { Finding } from '../finding';
import { fileKey, isRunnable } from '../findings-of';
import { idOfForm } from '../subject';
import { unclosedBraces, unreachableCode } from './flow';
import { addressesAsNumbers, unloadedIngredients, unusedVariables } from './values';

const WARNINGS: readonly ((recipe: Recipe) => Finding[])[] = [
  unusedVariables,
  unloadedIngredients,
  addressesAsNumbers,
  unreachableCode,
  unclosedBraces,
];

export function warningsOfFile(db: Database, position: number): readonly Finding[] {
  return db.memo.get(`warnings ${position}`, () => {
    db.memo.read(fileKey(position));
    return db.declarations.files[position].tree.items.flatMap(({ form }) => warningsOfForm(db, form));
  });
}

/** An error makes most warnings wrong. So does a fragment, which may be right for another of its recipes. */
function warningsOfForm(db: Database, form: Form): readonly Finding[] {
  const id = isRunnable(db, form) ? idOfForm(db, form) : undefined;
  if (id === undefined) return [];
  return db.memo.get(`warnings of ${id}`, () => {
    const recipe = checkedBody(db, id)?.recipe;
    const findings = recipe && !recipe.hasErrors ? WARNINGS.flatMap((warn) => warn(recipe)) : [];
    return findings.filter(({ site }) => site.form === form);
  });
}
