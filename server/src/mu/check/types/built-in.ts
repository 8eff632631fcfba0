import { SourceFile } from '../../../source/source-file';
import { booleanType, characterType, locationType, numberType, type ScalarType } from '../../program/type';
import { outline } from '../../syntax/outline';

export const scalars: ReadonlyMap<string, ScalarType> = new Map(
  [numberType, locationType, booleanType, characterType, { kind: 'scalar', name: 'continuation' } as const].map(
    (type) => [type.name, type],
  ),
);

/** The names that the checker itself gives a meaning. */
export const builtInTypes: readonly string[] = [...scalars.keys(), 'address', 'array', 'recipe'];

/** The types that are there before any library. */
export const prelude = outline(
  new SourceFile(
    'built-in types',
    `type & = address
type @ = array
type num = number
type bool = boolean
type char = character
type text = address:array:character
type space = address:array:location
type function = recipe
container point [
  x:number
  y:number
]
container point-number [
  xy:point
  z:number
]
exclusive-container number-or-point [
  i:number
  p:point
]
`,
  ),
);
