// What the language's own words mean. Primitives are described in their table.
import type { EditionYear } from '../../mu/program/edition';
import type { Form } from '../../mu/syntax/tree';

export type Glossary = ReadonlyMap<string, string>;

const recipe = 'Defines a recipe. Recipes may share a name if their headers differ.';
const redefinition = 'Defines a recipe in place of an earlier one with the same header.';

export const keywords: Glossary = new Map([
  ['def', recipe],
  ['def!', redefinition],
  ['recipe', recipe],
  ['recipe!', redefinition],
  ['container', 'Defines a type that holds all of its fields, side by side. Defining it again adds fields.'],
  ['exclusive-container', 'Defines a type that holds one of its variants at a time, after a tag that says which.'],
  ['type', 'Gives a type a shorter name.'],
  ['before', 'Inserts these instructions before the waypoint, in every recipe that has it, after earlier fragments.'],
  ['after', 'Inserts these instructions after the waypoint, in every recipe that has it, ahead of earlier fragments.'],
  ['scenario', 'A test. It starts on a clean machine, and fails if one of its checks does.'],
  ['pending-scenario', 'A test that is not run yet.'],
]);

/** The types that no Mu text defines, and the words that build one type from another. */
export const builtInTypes: Glossary = new Map([
  ['number', 'A floating-point number, in one location.'],
  ['boolean', 'True or false, in one location.'],
  ['character', 'A Unicode code point, in one location.'],
  ['location', 'One location of memory, whatever it holds.'],
  ['continuation', 'The rest of a paused call. `call` resumes it.'],
  ['address', 'Points at a value of the type that follows. `*x` is that value.'],
  ['shared', 'After `address`: the block has a refcount, and is freed when nothing points at it.'],
  ['array', 'A length, then that many values of the type that follows. `array:num:3` has a fixed length.'],
  ['recipe', 'A recipe as a value, written `(recipe num num -> num)`. `call` calls it.'],
]);

export interface Abbreviation {
  readonly definition: string;
  readonly meaning: string | undefined;
}

const shortFor = (definition: string): Abbreviation => ({ definition, meaning: builtInTypes.get(definition) });

export const builtInAbbreviations: ReadonlyMap<string, Abbreviation> = new Map([
  ['&', shortFor('address')],
  ['@', shortFor('array')],
  ['num', shortFor('number')],
  ['bool', shortFor('boolean')],
  ['char', shortFor('character')],
  ['function', shortFor('recipe')],
  ['text', { definition: 'address:array:character', meaning: 'Points at an array of characters. `[abc]` makes one.' }],
  ['space', { definition: 'address:array:location', meaning: "Points at the block that holds a call's variables." }],
]);

/** What may follow a colon to say how the name before it is meant. */
export const literalKinds: Glossary = new Map([
  ['type', 'The name before it is a type.'],
  ['offset', "The name before it is one of a container's fields."],
  ['variant', "The name before it is one of an exclusive container's variants."],
  ['label', 'The name before it is a label to jump to.'],
  ['literal', 'The number before it stands for itself rather than for a location.'],
]);

/** The properties that change what a program does. Mu ignores any other. */
export const properties: Glossary = new Map([
  ['raw', 'The number is a location in memory itself, outside any space.'],
  ['lookup', 'Follows the address, as a `*` before the name does.'],
  ['space', '`/space:1` is a variable of the surrounding space, `/space:2` of the one around that.'],
  ['names', 'Names the recipe whose variables this space holds.'],
  ['contained-in', 'This points into another ingredient or product, so it may be modified if that one may.'],
  ['same-as-ingredient', 'Callers must store this product in the ingredient of that number.'],
  ['unsafe', 'Lets this be copied to any type, unchecked.'],
  ['ignore-for-hash', '`hash` leaves this field out.'],
  ['newline', '`$print` writes this as a line break.'],
]);

export interface SpecialName {
  readonly meaning: string;
  readonly since?: EditionYear;
  readonly onlyInScenarios?: true;
}

/** The names that have a meaning without being defined. */
export const specialNames: ReadonlyMap<string, SpecialName> = new Map([
  ['_', { meaning: 'Discards a product.' }],
  ['default-space', { meaning: "The space that holds this recipe's variables. `local-scope` allocates one." }],
  ['number-of-locals', { meaning: "How many locations this recipe's variables take." }],
  ['screen', { meaning: "The scenario's fake screen, made by `assume-screen`.", onlyInScenarios: true }],
  ['console', { meaning: "The scenario's fake keyboard and mouse, made by `assume-console`.", onlyInScenarios: true }],
  ['resources', { meaning: "The scenario's fake files, made by `assume-resources`.", onlyInScenarios: true }],
  ['null', { meaning: 'The address that points at nothing.', since: 2018 }],
  ['true', { meaning: 'The boolean that is stored as 1.', since: 2018 }],
  ['false', { meaning: 'The boolean that is stored as 0.', since: 2018 }],
]);

/** What Mu itself means by `name` in a form of that kind, if anything. */
export function specialMeaning(name: string, kind: Form['kind'], year: EditionYear): string | undefined {
  const special = specialNames.get(name);
  const applies = special && (special.since ?? year) <= year && (!special.onlyInScenarios || kind === 'scenario');
  return applies ? special.meaning : undefined;
}

/** What the brackets of `assume-console` hold. */
export const consoleEvents: Glossary = new Map([
  ['type', '`type [abc]` types each character in turn.'],
  ['press', '`press enter` presses a key, given by its name or its code.'],
  ['left-click', '`left-click 1, 0` clicks at a row and a column.'],
]);

export const braces: Glossary = new Map([
  ['{', 'Starts a block. `loop` jumps back here.'],
  ['}', 'Ends a block. `break` jumps here.'],
]);
