import type { Js } from '../../primitives/emitter';
import type { Layout } from '../layout';
import type { Source } from './source';

/** What differs between the kinds of code that one recipe may be given. They all mean the same. */
export interface Flavour {
  readonly isObserved: boolean;
  read(location: Js): Js;
  write(location: Js, value: Js): Js;
  /** The address of a new block of a known size. */
  reserve(source: Source, size: number): Js;
  retain(source: Source, address: Js): void;
  release(source: Source, address: Js, layout: Layout): void;
}

/** Short, so that it is quick to compile. */
export const plain: Flavour = {
  isObserved: false,
  read: (location) => `m[${location}]`,
  write: (location, value) => `m[${location}] = ${value}`,
  reserve: (source, size) => source.bind(`heap.reserve(${size})`),
  retain: (source, address) => source.add(`counts.retain(${address} | 0);`),
  release: (source, address, layout) => source.add(`counts.release(${address} | 0, ${source.constant(layout)});`),
};

/** Tells an observer all that it does. */
export const observed: Flavour = {
  ...plain,
  isObserved: true,
  read: (location) => `memory.read(${location})`,
  write: (location, value) => `memory.write(${location}, ${value})`,
};
