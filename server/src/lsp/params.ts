// The protocol's types describe what a request should hold. These check that it does.
import { ErrorCodes, Position, Range, ResponseError } from 'vscode-languageserver';

type Guard<T> = (value: unknown) => value is T;

/** The part of `params` that a dotted path names. */
export function required<T>(params: unknown, path: string, isValid: Guard<T>): T {
  const value = path.split('.').reduce((inner, name) => Object(inner)[name], params);
  if (!isValid(value)) throw new ResponseError(ErrorCodes.InvalidParams, `The request has no valid '${path}'.`);
  return value;
}

export const isText: Guard<string> = (value) => typeof value === 'string';
export const isPosition: Guard<Position> = Position.is;
export const isRange: Guard<Range> = Range.is;

export function listOf<T>(isItem: Guard<T>): Guard<T[]> {
  return (value): value is T[] => Array.isArray(value) && value.every(isItem);
}

export function withFields<T>(fields: { readonly [Name in keyof T]: Guard<T[Name]> }): Guard<T> {
  const guards = Object.entries<Guard<unknown>>(fields);
  return (value): value is T => guards.every(([name, isValid]) => isValid(Object(value)[name]));
}
