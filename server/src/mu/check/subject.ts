import type { RecipeId } from '../program/operand';
import type { Type } from '../program/type';
import type { Form, FragmentForm, RecipeForm, ScenarioForm } from '../syntax/tree';
import { containerNamed, type Database, declared, positionOf } from './database';
import type { Origin } from './declarations';
import { formOf, type Header, overloadsOf, type Parameter } from './overloads';
import { listKey, readListKey } from './types/type-key';

/** A body to check: a recipe, one instantiation of a generic one, a scenario, or a fragment that has no recipe. */
export interface Subject {
  readonly header: Header;
  readonly form: RecipeForm | ScenarioForm | FragmentForm;
  readonly origin: Origin;
  /** What goes before a message about it. */
  readonly prefix: string;
  /** Empty unless it is an instantiation. */
  readonly typeArguments: ReadonlyMap<string, Type>;
}

const NO_ARGUMENTS: ReadonlyMap<string, Type> = new Map();

// An id is `recipe NAME TYPES`, `scenario NAME POSITION` or `fragment NAME POSITION`. An instantiation has its type
// arguments on a second line. So an id is all that it takes to find the subject, in any version of the program.

export function idOfForm(db: Database, form: Form): RecipeId | undefined {
  const position = positionOf(db, form);
  if (position < 0) return undefined;
  if (form.kind === 'recipe') return overloadsOf(db, form.name.text).all[position].id;
  return form.kind === 'scenario' || form.kind === 'fragment' ? idAt(form.kind, form.name.text, position) : undefined;
}

export function idAt(kind: 'scenario' | 'fragment', name: string, position: number): RecipeId {
  return `${kind} ${name} ${position}`;
}

/** The generic recipe that `id` instantiates; otherwise `id`. */
export function templateId(id: RecipeId): RecipeId {
  return id.split('\n', 1)[0];
}

/** The recipe whose place `id` has, if a later definition has replaced it; otherwise `id`. */
export function standingId(id: RecipeId): RecipeId {
  return id.replace(/ replaced \d+$/, '');
}

export function instantiate(db: Database, generic: Header, typeArguments: ReadonlyMap<string, Type>): Header {
  const fill = (parameter: Parameter): Parameter => ({
    ...parameter,
    type: db.types.substitute(parameter.type, typeArguments),
  });
  const { current } = overloadsOf(db, generic.writtenName);
  const lastNumber = Math.max(...current.map(({ name }) => Number(name.slice(generic.writtenName.length + 1)) || 1));
  return {
    ...generic,
    id: `${generic.id}\n${listKey(generic.typeIngredients.flatMap((name) => typeArguments.get(name) ?? []))}`,
    name: `${generic.writtenName}_${lastNumber + 1}`,
    ingredients: generic.ingredients.map(fill),
    products: generic.products.map(fill),
    typeIngredients: [],
  };
}

export function subjectOf(db: Database, id: RecipeId): Subject | undefined {
  const [kind, name, position] = id.split(' ', 3);
  if (kind === 'recipe') return recipeSubject(db, id, name);
  const found = declared(db, kind === 'scenario' ? kind : 'fragment', name).at(Number(position));
  if (found?.form.kind !== 'scenario' && found?.form.kind !== 'fragment') return undefined;
  const header: Header = {
    id,
    name: `${kind}_${name}`,
    writtenName: name,
    position: Number(position),
    ingredients: [],
    products: [],
    style: 'empty',
    typeIngredients: [],
    sameAs: [],
  };
  return { header, form: found.form, origin: found.origin, prefix: `${name}: `, typeArguments: NO_ARGUMENTS };
}

function recipeSubject(db: Database, id: RecipeId, name: string): Subject | undefined {
  const [template, argumentsKey] = id.split('\n');
  let header = overloadsOf(db, name).all.find((each) => each.id === template);
  if (!header) return undefined;
  let typeArguments = NO_ARGUMENTS;
  if (id !== template) {
    const types = readListKey(argumentsKey, db.edition.pointer, (...container) => containerNamed(db, ...container));
    typeArguments = new Map(header.typeIngredients.map((each, i) => [each, types[i]]));
    header = instantiate(db, header, typeArguments);
  }
  const { form, origin } = formOf(db, header);
  return { header, form, origin, prefix: name === 'interactive' ? '' : `${header.name}: `, typeArguments };
}
