import { headerSize } from '../../mu/program/edition';
import type { Variable } from '../../mu/program/operand';
import type { Program } from '../../mu/program/program';
import type { Recipe } from '../../mu/program/recipe';
import { addressOf, arrayOf, booleanType, characterType, numberType, type Type } from '../../mu/program/type';
import { similarNames } from '../../source/suggest';
import { DebugError } from '../debug-error';
import { type Named, variablesIn } from './data';
import { leafAt } from './leaves';
import type { CallView, Datum, Held, NamedSlot, Slot, Subject } from './model';

// What the names in a call stand for.

export interface Space {
  readonly address: number;
  /** Undefined if nothing says whose variables it holds. */
  readonly recipe: Recipe | undefined;
}

const MAX_LOCATION = 2 ** 31;

const simpleTypes = new Map<string, Type>([
  ['num', numberType],
  ['number', numberType],
  ['bool', booleanType],
  ['boolean', booleanType],
  ['char', characterType],
  ['character', characterType],
]);

/** Those that the program wrote, without the compiler's temporaries. */
export function writtenVariables({ heap, program }: Subject, { address, recipe }: Space): NamedSlot[] {
  if (!recipe) return [];
  const written = new Set(recipe.variables.filter(isWritten).map(({ name }) => name));
  const all = variablesIn(heap, address, recipe, headerSize(program.edition.pointer));
  return all.filter(({ name }) => written.has(name));
}

export function localsOf(subject: Subject, { recipe, space }: CallView): NamedSlot[] {
  const slots = operandsOf(recipe).filter(({ home }) => home.kind === 'slot' && home.depth === 0);
  if (space === 0)
    return makesSpace(recipe)
      ? []
      : slotsAt(
          0,
          slots.filter(isWritten).filter((one) => !isNumbered(one)),
        );
  const first = space + headerSize(subject.program.edition.pointer) + 1;
  return [...writtenVariables(subject, { address: space, recipe }), ...slotsAt(first, slots.filter(isNumbered))];
}

/** As they were passed, under the names that the header gives them. */
export function ingredientsOf(call: CallView): Named<Held>[] {
  return call.ingredients().map((held, index) => {
    const declared = call.recipe.ingredients.at(index);
    // A literal has no type of its own until the header gives it one.
    const type = declared && held.type.kind === 'scalar' ? declared.type : held.type;
    return { cells: held.cells, type, name: declared?.name ?? `#${index}` };
  });
}

/** The spaces that slot 0 chains to, nearest first. */
export function enclosingSpaces({ heap, program }: Subject, call: CallView): Space[] {
  const { pointer } = program.edition;
  const spaces: Space[] = [{ address: call.space, recipe: call.recipe }];
  for (let [inner] = spaces; inner.address !== 0;) {
    const address = heap.cells[inner.address + headerSize(pointer) + pointer.width] ?? 0;
    if (address === 0 || spaces.some((space) => space.address === address)) break;
    const declared = inner.recipe?.surrounding;
    const recipe = declared === undefined ? heap.blockContaining(address)?.spaceOf : program.recipe(declared);
    if (!recipe) break;
    spaces.push((inner = { address, recipe }));
  }
  return spaces.slice(1);
}

/** The locations that a recipe names directly. */
export function numberedIn(recipe: Recipe): NamedSlot[] {
  const isPlain = (one: Variable): boolean => one.home.kind === 'raw' || (isNumbered(one) && !makesSpace(recipe));
  return slotsAt(0, operandsOf(recipe).filter(isPlain));
}

/** A local hides an ingredient, and that a variable of an enclosing space. */
export function variableNamed(
  subject: Subject,
  call: CallView | undefined,
  name: string,
  type: readonly string[],
  depth: number | undefined,
): Datum {
  const enclosing = (): NamedSlot[][] =>
    call ? enclosingSpaces(subject, call).map((space) => writtenVariables(subject, space)) : [];
  const scopes: (() => readonly Named<Datum>[])[] = depth
    ? [() => enclosing()[depth - 1] ?? []]
    : [
        () => (call ? localsOf(subject, call) : []),
        () => (call ? ingredientsOf(call) : []),
        () => enclosing().flat(),
        () => subject.numbered().filter((slot) => !/^\d+$/.test(slot.name)),
      ];
  for (const scope of scopes) {
    const found = scope().find((one) => one.name === name);
    if (found) return found;
  }
  if (/^\d+$/.test(name)) return locationNamed(subject, Number(name), type);
  if (call?.recipe.variables.some((one) => one.name === name) && !depth) {
    throw new DebugError(`'${name}' does not exist until this recipe has made its space.`);
  }
  const [similar] = similarNames(
    name,
    scopes.flatMap((scope) => scope().map((one) => one.name)),
  );
  throw new DebugError(`There is no '${name}' here.${similar ? ` Did you mean '${similar}'?` : ''}`);
}

/** A location, with the type that `words` spell, or else the one that the program gives it. */
export function locationNamed(subject: Subject, location: number, words: readonly string[]): Slot {
  if (!Number.isInteger(location) || location < 0 || location >= MAX_LOCATION) {
    throw new DebugError(`${location} is not a location.`);
  }
  const known = subject.numbered().find((slot) => slot.location === location);
  if (words.length > 0) {
    const type = typeNamed(subject.program, words) ?? known?.type;
    if (!type) throw new DebugError(`'${words.join(':')}' is not a type that can be named here.`);
    return { location, type };
  }
  const leaf = known ?? leafAt(subject, location);
  return { location, type: leaf?.location === location ? leaf.type : numberType };
}

function typeNamed(program: Program, [first, ...rest]: readonly string[]): Type | undefined {
  const { pointer } = program.edition;
  if (rest.length === 0) {
    return first === 'text'
      ? addressOf(arrayOf(characterType), pointer)
      : (simpleTypes.get(first) ?? program.container(first));
  }
  const inner = typeNamed(program, rest);
  if (!inner) return undefined;
  if (first === '&' || first === 'address') return addressOf(inner, pointer);
  return first === '@' || first === 'array' ? arrayOf(inner) : undefined;
}

const operandCache = new WeakMap<Recipe, readonly Variable[]>();

/** The first use of each name in a recipe. */
function operandsOf(recipe: Recipe): readonly Variable[] {
  let operands = operandCache.get(recipe);
  if (!operands) {
    const all = recipe.steps.flatMap((step) => (step.kind === 'label' ? [] : [...step.products, ...step.ingredients]));
    const variables = all.filter((operand) => operand.kind === 'variable');
    const firsts = new Map(variables.toReversed().map((one) => [`${one.name} ${JSON.stringify(one.home)}`, one]));
    operandCache.set(recipe, (operands = [...firsts.values()].reverse()));
  }
  return operands;
}

function makesSpace(recipe: Recipe): boolean {
  return operandsOf(recipe).some(({ home }) => home.kind === 'default-space');
}

function isNumbered({ name }: Variable): boolean {
  return /^\d+$/.test(name);
}

function isWritten({ name, site }: Variable): boolean {
  return site.form.source.slice(site.start, site.end).includes(name);
}

function slotsAt(first: number, variables: readonly Variable[]): NamedSlot[] {
  return variables
    .flatMap(({ name, home, declared: type }) => {
      if (home.kind === 'default-space' || home.kind === 'global') return [];
      return { name, type, location: home.kind === 'raw' ? home.location : first + home.slot };
    })
    .sort((a, b) => a.location - b.location);
}
