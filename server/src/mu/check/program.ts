import { SourceFile } from '../../source/source-file';
import type { RecipeId } from '../program/operand';
import type { Extension, Program } from '../program/program';
import type { Recipe } from '../program/recipe';
import { parseSnippet } from '../syntax/parse';
import { checkedBody } from './check-body';
import type { Database } from './database';
import { overloadsOf } from './overloads';
import { revise } from './revise';
import { errorLines } from './trace';

export function programOf(db: Database): Program {
  function recipe(id: RecipeId): Recipe {
    const checked = checkedBody(db, id);
    if (!checked) throw new Error(`this program has no ${id}`);
    return checked.recipe;
  }

  return {
    edition: db.edition,
    has: (id) => checkedBody(db, id) !== undefined,
    recipe,
    recipeNamed(name) {
      const first = overloadsOf(db, name).current.at(0);
      return first && recipe(first.id);
    },
    container: (name) => (db.types.arity(name) === 0 ? db.types.template(name) : undefined),
    locate: (site) => db.declarations.locate(site),
    hasFileFor: ({ form }) => ['library', 'program'].includes(db.declarations.originOf(form) ?? ''),
    extend: (text) => extend(db, text),
  };
}

function extend(db: Database, text: string): Extension {
  const { files } = db.declarations;
  const tree = parseSnippet(new SourceFile('loaded text', text));
  const extended = revise(db, [...files, { tree, origin: 'extension' }], db.edition, db.waived);
  return { program: programOf(extended), errors: errorLines(extended, [files.length], 'transform') };
}
