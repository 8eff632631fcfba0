import {
  fakeLocation,
  GLOBAL_SPACE,
  type Home,
  isFake,
  type Operand,
  type RecipeId,
  type Variable,
} from '../../program/operand';
import {
  addressOf,
  arrayOf,
  booleanType,
  characterType,
  missingType,
  numberType,
  type RecipeType,
  type Type,
} from '../../program/type';
import type { Body } from '../body';
import { type Header, overloadsOf } from '../overloads';
import { anyType } from '../types/read-type';
import { isInteger, type Use } from './draft';
import { loweredOf, outerRecipe } from './lower';
import type { Space } from './spaces';

const DEFAULT_SPACE: Home = { kind: 'default-space' };

/** What a use means. Whatever is wrong with it is for the rules to report; it gets an unknown type or slot 0. */
export function operandOf(body: Body, space: Space, use: Use): Operand {
  const { name, text, properties, site, role, reagent } = use;
  const { pointer } = body.db.edition;
  switch (role) {
    case 'variable':
      return variableOf(body, space, use);
    case 'dummy':
      return { kind: 'dummy', name, text, type: numberType, properties, site };
    case 'text':
      return { kind: 'text', name, text, type: addressOf(arrayOf(characterType), pointer), properties, site };
    case 'type':
      return { kind: 'type', name, text, type: use.type ?? anyType, properties, site };
    case 'recipe':
      return recipeLiteral(use, overloadsOf(body.db, name).current.at(0));
    default: {
      const type = role === 'null' ? addressOf(anyType, pointer) : role === 'boolean' ? booleanType : numberType;
      const value = name === 'number-of-locals' ? space.size : use.value;
      return { kind: 'number', name, text, type, properties, site, reagent, role, value };
    }
  }
}

/** What is stored in a literal goes nowhere. */
export function productOf(body: Body, space: Space, use: Use): Operand {
  return operandOf(body, space, use.role === 'variable' ? use : { ...use, role: 'dummy' });
}

export function recipeLiteral({ name, text, properties, site }: Use | Operand, header: Header | undefined): Operand {
  if (!header) return { kind: 'dummy', name, text, type: missingType, properties, site };
  return { kind: 'recipe', name, text, type: recipeTypeOf(header), properties, site, recipe: header.id };
}

export function recipeTypeOf({ ingredients, products }: Header): RecipeType {
  return {
    kind: 'recipe',
    ingredients: ingredients.map(({ type }) => type),
    products: products.map(({ type }) => type),
  };
}

export function variableOf(body: Body, space: Space, use: Use): Variable {
  const { name, text, properties, site, reagent, lookups } = use;
  const declared = use.type ?? missingType;
  return {
    kind: 'variable',
    name,
    text,
    type: afterLookups(declared, lookups),
    properties,
    site,
    reagent,
    declared,
    lookups,
    home: homeOf(body, space, use),
    names: use.names === undefined ? undefined : overloadsOf(body.db, use.names).current.at(0)?.id,
    temporary: !use.reagent && name.includes('_'),
  };
}

/** The recipe whose space holds a variable. */
export function ownerOf({ db, subject }: Body, { depth }: Use): RecipeId | undefined {
  return depth === 0 ? subject.header.id : outerRecipe(db, subject.header.id, depth)?.id;
}

function afterLookups(type: Type, lookups: number): Type {
  for (let i = 0; i < lookups && type.kind !== 'unknown'; i++) type = type.kind === 'address' ? type.payload : anyType;
  return type;
}

function homeOf(body: Body, space: Space, use: Use): Home {
  const { db, subject } = body;
  const { name, depth } = use;
  if (name === 'default-space') return DEFAULT_SPACE;
  if (subject.form.kind === 'scenario' && isFake(name)) {
    return { kind: 'raw', location: fakeLocation(name, db.edition.pointer.width) };
  }
  if (use.isGlobal && name === 'global-space') return { kind: 'raw', location: GLOBAL_SPACE };
  if (use.isGlobal && isInteger(name)) return { kind: 'global', slot: use.value };
  if (use.properties.includes('raw')) return { kind: 'raw', location: use.value };
  if (isInteger(name)) return { kind: 'slot', slot: use.value, depth };
  const owner = depth === 0 ? undefined : ownerOf(body, use);
  const slots = owner === undefined ? space.slots : loweredOf(db, owner)?.space.slots;
  return { kind: 'slot', slot: slots?.get(name)?.index ?? 0, depth };
}
