import type { PointerShape } from './edition';

/** A type with its abbreviations expanded and its type ingredients filled in. It carries its own layout. */
export type Type = ScalarType | AddressType | ArrayType | ContainerType | RecipeType | UnknownType;

export interface ScalarType {
  readonly kind: 'scalar';
  /** A `location` matches a `number`; only a space tells them apart. */
  readonly name: 'number' | 'location' | 'boolean' | 'character' | 'continuation';
}

export interface AddressType {
  readonly kind: 'address';
  readonly payload: Type;
  readonly pointer: PointerShape;
}

export interface ArrayType {
  readonly kind: 'array';
  readonly element: Type;
  /** Known only for a static array, such as `array:number:3`. */
  readonly length: number | undefined;
}

/** One object for each instantiation, so that tables can be keyed by it. It may reach itself through an address. */
export interface ContainerType {
  readonly kind: 'container';
  readonly name: string;
  readonly exclusive: boolean;
  readonly typeArguments: readonly Type[];
  /** The variants of an exclusive container, in the order of their tags. */
  readonly fields: readonly Field[];
  readonly size: number;
}

export interface Field {
  readonly name: string;
  readonly type: Type;
  /** In locations from the start of the container. Every variant is at 1, after the tag. */
  readonly offset: number;
  readonly ignoredByHash: boolean;
}

export interface RecipeType {
  readonly kind: 'recipe';
  readonly ingredients: readonly Type[];
  readonly products: readonly Type[];
}

/** Stands where an error has been reported. */
export interface UnknownType {
  readonly kind: 'unknown';
  readonly name: string;
}

export const numberType: ScalarType = { kind: 'scalar', name: 'number' };
export const locationType: ScalarType = { kind: 'scalar', name: 'location' };
export const booleanType: ScalarType = { kind: 'scalar', name: 'boolean' };
export const characterType: ScalarType = { kind: 'scalar', name: 'character' };

/** Of a variable whose type is neither written nor deduced. Unlike other unknown types it matches nothing. */
export const missingType: UnknownType = { kind: 'unknown', name: '' };

export function addressOf(payload: Type, pointer: PointerShape): AddressType {
  return { kind: 'address', payload, pointer };
}

export function arrayOf(element: Type, length?: number): ArrayType {
  return { kind: 'array', element, length };
}

/** In locations. For an array whose length only memory knows, the size that it has when empty. */
export function sizeOf(type: Type): number {
  switch (type.kind) {
    case 'address':
      return type.pointer.width;
    case 'array':
      return 1 + (type.length ?? 0) * sizeOf(type.element);
    case 'container':
      return type.size;
    default:
      return 1;
  }
}

export function isScalarNamed(type: Type, name: ScalarType['name']): boolean {
  return type.kind === 'scalar' && type.name === name;
}

export function isTextType(type: Type): boolean {
  return pointsAtArrayOf(type, 'character');
}

export function isSpaceType(type: Type): boolean {
  return pointsAtArrayOf(type, 'location');
}

function pointsAtArrayOf(type: Type, name: ScalarType['name']): boolean {
  return type.kind === 'address' && type.payload.kind === 'array' && isScalarNamed(type.payload.element, name);
}
