import type { Js } from '../../primitives/emitter';

/** What differs between the code that runs as fast as it can and the code that tells an observer what it does. */
export interface Flavour {
  readonly isObserved: boolean;
  read(location: Js): Js;
  write(location: Js, value: Js): Js;
  /** Spends a step's fuel, and holds if the run must stop before that step. */
  readonly mustStop: Js;
}

export const plain: Flavour = {
  isObserved: false,
  read: (location) => `m[${location}]`,
  write: (location, value) => `m[${location}] = ${value}`,
  mustStop: '--n < 0',
};

export const observed: Flavour = {
  isObserved: true,
  read: (location) => `memory.read(${location})`,
  write: (location, value) => `memory.write(${location}, ${value})`,
  mustStop: '--n < 0 || driver.pausesAt(f, pc)',
};
