import type { Edition, EditionYear } from '../program/edition';
import type { CheckCode } from './codes';
import type { Origin } from './declarations';

/** What the checker does differently from one edition to another. */
export interface Dialect {
  readonly name: EditionYear | 'library';
  /** `address:T` is a bare location, and only `address:shared:T` is what `new` gives. */
  readonly sharedAddresses: boolean;
  /** `null`, `true` and `false` are literals, and 0 is no address. */
  readonly literalWords: boolean;
  /** A variable of a surrounding space may leave out the type that it has there. */
  readonly closuresShareTypes: boolean;
  /** A space variable must say with `/names` whose variables it holds, so that they can be reclaimed. */
  readonly spacesNeedNames: boolean;
  /** An ingredient may be modified only if it is also a product. */
  readonly immutableIngredients: boolean;
  /** Only `main` may pass 0 for the real screen, console or files. */
  readonly guardsHardware: boolean;
  /** `f:recipe` names a recipe, where later it is a variable. */
  readonly recipeLiterals: boolean;
  /** There are `global-space` and `/space:global`. */
  readonly globals: boolean;
  /** The library was smaller, so a program's own recipe may have a name that the library has since taken. */
  readonly shadowsLibrary: boolean;
  /** Of two overloads that suit a call, the one with fewer addresses is closer. */
  readonly prefersFewerAddresses: boolean;
  /** A generic overload is tried only when no other suits, even loosely. */
  readonly genericsComeLast: boolean;
  /** A recipe with a primitive's name takes only the calls that give all its ingredients. */
  readonly prefersPrimitives: boolean;
  /** The errors that had not been thought of yet. */
  readonly unchecked: readonly CheckCode[];
  /** What a container's name stands for when it is written with no type arguments. */
  readonly bareContainers: ReadonlyMap<string, 'character' | 'any'>;
  /** Types that the library now has under another name. */
  readonly formerTypes: ReadonlyMap<string, string>;
}

const reference: Dialect = {
  name: 2017,
  sharedAddresses: false,
  literalWords: false,
  closuresShareTypes: false,
  spacesNeedNames: true,
  immutableIngredients: true,
  guardsHardware: true,
  recipeLiterals: false,
  globals: false,
  shadowsLibrary: false,
  prefersFewerAddresses: true,
  genericsComeLast: false,
  prefersPrimitives: false,
  unchecked: [],
  bareContainers: new Map(),
  formerTypes: new Map(),
};

const before2017: Dialect = {
  ...reference,
  spacesNeedNames: false,
  immutableIngredients: false,
  guardsHardware: false,
  globals: true,
  shadowsLibrary: true,
  prefersFewerAddresses: false,
  bareContainers: new Map([
    ['buffer', 'character'],
    ['stream', 'character'],
    ['channel', 'character'],
    ['list', 'any'],
    ['duplex-list', 'any'],
  ]),
  formerTypes: new Map([['table_row', 'table-row']]),
};

const dialects: Readonly<Record<EditionYear, Dialect>> = {
  2015: {
    ...before2017,
    name: 2015,
    recipeLiterals: true,
    genericsComeLast: true,
    prefersPrimitives: true,
    unchecked: ['new-product-type', 'missing-local-scope', 'product-not-ingredient'],
  },
  2016: { ...before2017, name: 2016, sharedAddresses: true },
  2017: reference,
  2018: {
    ...reference,
    name: 2018,
    literalWords: true,
    closuresShareTypes: true,
    spacesNeedNames: false,
    guardsHardware: false,
  },
};

const library: Dialect = { ...reference, name: 'library', prefersPrimitives: true };

/** The library is written once, as in 2017. Its addresses have the shape that `new` gives in the program's edition. */
export function dialectFor(edition: Edition, origin: Origin): Dialect {
  return isBundled(origin) ? library : dialects[edition.year];
}

export function isBundled(origin: Origin | undefined): boolean {
  return origin === 'library' || origin === 'built-in';
}
