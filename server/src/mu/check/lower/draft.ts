import type { NumberLiteral } from '../../program/operand';
import type { Type } from '../../program/type';
import type { Form, NamedReagent, Reagent, Site } from '../../syntax/tree';
import { isLabelWord, propertyValue, reagentText } from '../../syntax/walk';
import type { Origin } from '../declarations';
import type { Dialect } from '../dialect';
import { siteOf } from '../finding';

/** A step on its way from the tree to a recipe. Each check of a body makes its own drafts, and fills them in. */
export type Draft = DraftLabel | DraftInstruction;

export interface DraftLabel {
  readonly kind: 'label';
  readonly text: string;
  readonly site: Site;
  /** Each tangling of a fragment has its own jump targets. Those of the recipe itself are in scope 0. */
  scope: number;
}

export interface DraftInstruction {
  readonly kind: 'instruction';
  name: string;
  readonly products: readonly Use[];
  readonly ingredients: Use[];
  readonly text: string;
  readonly site: Site;
  /** The operation as written; the statement, for an instruction that the checker adds. */
  readonly operation: Site;
}

export type Role = 'variable' | 'dummy' | 'text' | 'type' | 'recipe' | NumberLiteral['role'];

/** One use of a reagent. */
export interface Use {
  readonly name: string;
  readonly text: string;
  readonly site: Site;
  /** Undefined for one that the checker adds. */
  readonly reagent: Reagent | undefined;
  readonly origin: Origin;
  readonly properties: readonly string[];
  readonly lookups: number;
  /** From `/space`. */
  readonly depth: number;
  /** `global-space`, or a slot of it. */
  readonly isGlobal: boolean;
  role: Role;
  /** A variable's type before lookups, or the type that a type literal names. */
  type: Type | undefined;
  /** A number, a field's index, or how many steps a jump skips. */
  value: number;
  /** The recipe that `/names` gives, here or where the variable got its type. */
  names: string | undefined;
  /** The scope of the label that it names. */
  scope: number;
}

const NO_PROPERTIES: readonly string[] = [];
const INTEGER = /^-?\d+$/;
const FRACTION = /^-?(?:\d+\.\d*|\.\d+)$/;
const LITERAL_TYPES: ReadonlyMap<string, Role> = new Map<string, Role>([
  ['literal', 'literal'],
  ['offset', 'offset'],
  ['variant', 'variant'],
  ['label', 'label'],
  ['type', 'type'],
  ['recipe-literal', 'recipe'],
]);
export const LITERAL_WORDS: ReadonlyMap<string, Role> = new Map<string, Role>([
  ['null', 'null'],
  ['true', 'boolean'],
  ['false', 'boolean'],
]);

export function isInteger(name: string): boolean {
  return name.charCodeAt(0) <= 57 && INTEGER.test(name);
}

export function useOf(reagent: Reagent, form: Form, origin: Origin, dialect: Dialect): Use {
  const named = reagent.kind === 'named' ? reagent : undefined;
  const name = reagent.kind === 'named' ? reagent.name.text : reagent.value;
  const role = named ? roleOf(named, dialect) : 'text';
  const properties = named ? propertiesOf(named) : NO_PROPERTIES;
  const isPlain = properties.length === 0;
  return {
    name,
    text: reagentText(reagent),
    site: siteOf(form, reagent),
    reagent,
    origin,
    properties,
    lookups: isPlain ? 0 : properties.reduce((count, key) => count + Number(key === 'lookup'), 0),
    depth: isPlain ? 0 : Math.max(0, Math.trunc(Number(propertyValue(reagent, 'space'))) || 0),
    isGlobal: dialect.globals && (name === 'global-space' || propertyValue(reagent, 'space') === 'global'),
    role,
    type: undefined,
    value: role === 'fraction' || isInteger(name) ? Number(name) : Number(role === 'boolean' && name === 'true'),
    names: isPlain ? undefined : propertyValue(reagent, 'names'),
    scope: 0,
  };
}

/** A use that nobody wrote. `text` is how upstream would have written it. */
export function impliedUse(text: string, role: Role, site: Site, type?: Type): Use {
  return {
    name: text.slice(0, text.indexOf(':')),
    text,
    site,
    reagent: undefined,
    origin: 'built-in',
    properties: NO_PROPERTIES,
    lookups: 0,
    depth: 0,
    isGlobal: false,
    role,
    type,
    value: 0,
    names: undefined,
    scope: 0,
  };
}

/** An instruction that nobody wrote. */
export function impliedInstruction(products: Use[], name: string, ingredients: Use[], site: Site): DraftInstruction {
  const text = instructionText(products, name, ingredients);
  return { kind: 'instruction', name, products, ingredients, text, site, operation: site };
}

export function instructionText(products: readonly Use[], name: string, ingredients: readonly Use[]): string {
  const list = (uses: readonly Use[]): string => uses.reduce((all, { text }) => (all ? `${all}, ${text}` : text), '');
  return (
    (products.length > 0 ? `${list(products)} <- ` : '') +
    name +
    (ingredients.length > 0 ? ` ${list(ingredients)}` : '')
  );
}

/** The name alone, without `*`, type and properties. */
export function nameSite({ reagent, site }: Use): Site {
  return reagent?.kind === 'named' ? siteOf(site.form, reagent.name) : site;
}

/** Calls `visit` on every use in the order that upstream does: an instruction's ingredients, then its products. */
export function forEachUse(
  drafts: readonly Draft[],
  visit: (use: Use, draft: DraftInstruction, side: 'ingredient' | 'product') => void,
): void {
  for (const draft of drafts) {
    if (draft.kind === 'label') continue;
    for (const use of draft.ingredients) visit(use, draft, 'ingredient');
    for (const use of draft.products) visit(use, draft, 'product');
  }
}

/** A variable that is a bare slot number, as in `1:num`. Slot 0 chains spaces, and so goes with names too. */
export function isNumberedSlot({ role, name, properties, isGlobal }: Use): boolean {
  return role === 'variable' && isInteger(name) && name !== '0' && !isGlobal && !properties.includes('raw');
}

export function isWaypoint(label: string): boolean {
  return label.startsWith('<') && label.endsWith('>');
}

export function isJumpTarget(word: string): boolean {
  return isLabelWord(word) && word !== '{' && word !== '}' && !isWaypoint(word);
}

function roleOf({ name: { text: name }, type }: NamedReagent, dialect: Dialect): Role {
  if (name === '_') return 'dummy';
  if (name === 'number-of-locals') return 'literal';
  if (type?.kind === 'atom' && type.text === 'recipe' && dialect.recipeLiterals) return 'recipe';
  if (type) return (type.kind === 'atom' && LITERAL_TYPES.get(type.text)) || 'variable';
  if (isInteger(name)) return 'literal';
  if (FRACTION.test(name)) return 'fraction';
  if (isLabelWord(name)) return 'label';
  return (dialect.literalWords && LITERAL_WORDS.get(name)) || 'variable';
}

function propertiesOf({ properties, stars }: NamedReagent): readonly string[] {
  if (properties.length === 0 && stars === 0) return NO_PROPERTIES;
  const keys = properties.map(({ key }) => key.text);
  for (let i = 0; i < stars; i++) keys.push('lookup');
  return keys;
}
