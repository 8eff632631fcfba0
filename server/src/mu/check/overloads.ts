import { findPrimitive } from '../primitives/table';
import type { Primitive } from '../primitives/primitive';
import type { RecipeId } from '../program/operand';
import { missingType, type Type } from '../program/type';
import type { Instruction, Reagent, RecipeForm } from '../syntax/tree';
import { atomsOf, instructionsOf, propertyValue, reagentText } from '../syntax/walk';
import { type Database, declared, resolveType } from './database';
import { type Declarations, type Declared, keyOf, type Origin } from './declarations';
import { dialectFor, isBundled } from './dialect';
import { listKey } from './types/type-key';

/** What a caller may know of a recipe. It holds no form, so that editing a body leaves the callers' results valid. */
export interface Header {
  readonly id: RecipeId;
  /** Numbered after the first, as in `append_2`. */
  readonly name: string;
  readonly writtenName: string;
  /** Among the forms of that name. */
  readonly position: number;
  readonly ingredients: readonly Parameter[];
  readonly products: readonly Parameter[];
  /** `written` takes part in overloading. `none` reads its ingredients or returns values as it pleases. */
  readonly style: 'written' | 'empty' | 'none';
  /** Empty unless it is generic. */
  readonly typeIngredients: readonly string[];
  /** For each product, the ingredient that callers must store it back in. */
  readonly sameAs: readonly (number | undefined)[];
}

export interface Parameter {
  readonly name: string;
  readonly text: string;
  readonly type: Type;
  readonly containedIn: string | undefined;
}

export interface Overloads {
  /** One for each form of that name, also those that a later one replaces. */
  readonly all: readonly Header[];
  /** Those not replaced. The first is what the bare name stands for. */
  readonly current: readonly Header[];
  /** For each position that defines a recipe again without leave, the position of the earlier one. */
  readonly clashes: ReadonlyMap<number, number>;
}

export const RETURNS: ReadonlySet<string> = new Set(['return', 'reply', 'output']);
const READS_INGREDIENTS = new Set(['next-ingredient', 'ingredient', 'rewind-ingredients']);
const NONE: Overloads = { all: [], current: [], clashes: new Map() };

/** The key is the bare name, as this is asked for every instruction. It changes only when a header does. */
export function overloadsOf(db: Database, name: string): Overloads {
  return db.memo.get(name, () => {
    const forms = recipeForms(db.declarations, name);
    return forms.length === 0 ? NONE : gather(db, name, forms);
  });
}

export function formOf(db: Database, { writtenName, position }: Header): Declared<RecipeForm> {
  declared(db, 'recipe', writtenName);
  return recipeForms(db.declarations, writtenName)[position];
}

export function primitiveIn({ edition }: Database, name: string): Primitive | undefined {
  const primitive = findPrimitive(name);
  return primitive?.editions?.includes(edition.year) === false ? undefined : primitive;
}

/** All that `overloadsOf` reads of the forms of that name. */
export function headerFingerprint(declarations: Declarations, name: string): string {
  return JSON.stringify(
    recipeForms(declarations, name).map(({ form, origin, reloaded }) => [
      form.source.slice(form.start, form.body.start),
      styleOf(form),
      sameAsOf(form),
      origin,
      reloaded,
    ]),
  );
}

/** A header as messages quote it. */
export function headerLabel({ writtenName, ingredients, products }: Header): string {
  const words = (parameters: readonly Parameter[]): string[] => parameters.map(({ text }) => text);
  const arrow = products.length > 0 ? ['->'] : [];
  return ['recipe', writtenName, ...words(ingredients), ...arrow, ...words(products)].join(' ');
}

function recipeForms(declarations: Declarations, name: string): readonly Declared<RecipeForm>[] {
  return declarations
    .get(keyOf('recipe', name))
    .filter((each): each is Declared<RecipeForm> => each.form.kind === 'recipe');
}

function gather(db: Database, name: string, forms: readonly Declared<RecipeForm>[]): Overloads {
  const all = forms.map(({ form, origin }, position) => readHeader(db, form, origin, position));
  const current: Header[] = [];
  const places = new Map<RecipeId, number>();
  const clashes = new Map<number, number>();
  // A primitive has the bare name, and upstream never takes back the number of a recipe that it reloads.
  let numbersTaken = primitiveIn(db, name) ? 1 : 0;

  all.forEach((header, position) => {
    const { form, origin, reloaded } = forms[position];
    if (origin === 'extension' && name === 'main') return;
    if (reloaded) {
      if (header.style === 'written') numbersTaken++;
      return;
    }
    const isOverload = header.style === 'written' && name !== 'main' && current.at(0)?.style !== 'none';
    const place = isOverload ? (places.get(header.id) ?? current.length) : 0;
    const earlier = current.at(place);
    const shadows =
      earlier && isBundled(forms[earlier.position].origin) && dialectFor(db.edition, origin).shadowsLibrary;
    if (earlier && !shadows && !mayReplace(db, form, origin)) clashes.set(position, earlier.position);
    if (earlier) places.delete(earlier.id);
    else numbersTaken++;
    const numbered = isOverload && numbersTaken > 1 ? `${name}_${numbersTaken}` : name;
    current[place] = all[position] = { ...header, name: earlier?.name ?? numbered };
    places.set(header.id, place);
  });

  const standing = new Set(current);
  const setAside = (header: Header): Header => ({ ...header, id: `${header.id} replaced ${header.position}` });
  return { all: all.map((header) => (standing.has(header) ? header : setAside(header))), current, clashes };
}

function mayReplace({ waived }: Database, form: RecipeForm, origin: Origin): boolean {
  const name = form.name.text;
  if (form.keyword.text.endsWith('!') || waived.includes('redefinition')) return !name.startsWith('scenario-');
  return origin === 'extension' || isBundled(origin) || (name === 'main' && styleOf(form) === 'written');
}

function readHeader(db: Database, form: RecipeForm, origin: Origin, position: number): Header {
  const parameter = (reagent: Reagent): Parameter => ({
    name: reagent.kind === 'named' ? reagent.name.text : reagent.value,
    text: reagentText(reagent),
    type: reagent.kind === 'named' && reagent.type ? resolveType(db, reagent.type, origin).type : missingType,
    containedIn: propertyValue(reagent, 'contained-in'),
  });
  const [ingredients, products] = [form.ingredients.map(parameter), form.products.map(parameter)];
  const typesOf = (parameters: readonly Parameter[]): Type[] => parameters.map(({ type }) => type);
  const name = form.name.text;
  const words = [...form.ingredients, ...form.products]
    .flatMap((reagent) => (reagent.kind === 'named' ? atomsOf(reagent.type) : []))
    .map(({ text }) => text);
  return {
    id: `recipe ${name} ${listKey(typesOf(ingredients))} ${listKey(typesOf(products))}`,
    name,
    writtenName: name,
    position,
    ingredients,
    products,
    style: styleOf(form),
    typeIngredients: [...new Set(words.filter((word) => word.startsWith('_')))],
    sameAs: sameAsOf(form),
  };
}

function styleOf({ ingredients, arrow, body }: RecipeForm): Header['style'] {
  if (ingredients.length > 0 || arrow) return 'written';
  const isFreeForm = (instruction: Instruction): boolean =>
    READS_INGREDIENTS.has(instruction.operation.text) || returnedBy(instruction).length > 0;
  return instructionsOf(body).some(isFreeForm) ? 'none' : 'empty';
}

function sameAsOf({ ingredients, products, body, source }: RecipeForm): (number | undefined)[] {
  const returns = source.includes('/same-as-ingredient') ? instructionsOf(body).map(returnedBy) : [];
  const nameOf = (reagent: Reagent): string | undefined => (reagent.kind === 'named' ? reagent.name.text : undefined);
  return products.map((product, i) => {
    const [written] = returns.flatMap(
      (values) => (i < values.length && propertyValue(values[i], 'same-as-ingredient')) || [],
    );
    const index = /^\d+$/.test(written) ? Number(written) : ingredients.map(nameOf).lastIndexOf(nameOf(product));
    return index < 0 ? undefined : index;
  });
}

function returnedBy({ operation, ingredients }: Instruction): readonly Reagent[] {
  if (RETURNS.has(operation.text)) return ingredients;
  return RETURNS.has(operation.text.replace(/-(?:if|unless)$/, '')) ? ingredients.slice(1) : [];
}
