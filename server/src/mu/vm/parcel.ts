import { Fault } from '../primitives/fault';
import type { Operand } from '../program/operand';
import type { Instruction } from '../program/recipe';

/** How the values of a parcel lie in it. Most are known when code is generated, and are then made only once. */
export class Packing {
  readonly count: number;
  /** How many values at the start take one location each, so that their index is where they are. */
  readonly scalars: number;
  readonly starts: readonly number[];

  constructor(
    sizes: readonly number[],
    /** What the caller wrote for each ingredient. */
    readonly operands: readonly Operand[] = [],
    /** For each product of a call, whether the caller stores it. Only those are counted as references. */
    readonly keeps: readonly boolean[] = [],
  ) {
    let end = 0;
    const firstWide = sizes.findIndex((size) => size !== 1);
    this.count = sizes.length;
    this.scalars = firstWide < 0 ? sizes.length : firstWide;
    this.starts = [0, ...sizes.map((size) => (end += size))];
  }

  get sizes(): number[] {
    return this.starts.slice(1).map((end, index) => end - this.starts[index]);
  }
}

/** What a recipe gives when it ends with no `return`. Its caller's products then stay as they are. */
export const unreturned = new Packing([]);

/** By their count: the packings of what most primitives give. */
const SCALARS = [[], [1], [1, 1], [1, 1, 1]].map((sizes) => new Packing(sizes));

export function keptBy({ products }: Instruction): boolean[] {
  return products.map(({ kind }) => kind !== 'dummy');
}

/** Values on their way into a call or out of it, end to end. */
export class Parcel {
  /** Always filled from the start without gaps, and with a fraction at first, so that V8 keeps it a flat array of doubles. */
  readonly values: number[] = [0.5, 0, 0, 0];
  packing = unreturned;

  fill(data: readonly (readonly number[])[], operands?: readonly Operand[], keeps?: readonly boolean[]): void {
    let at = 0;
    for (const cells of data) for (const cell of cells) this.values[at++] = cell;
    const sizes = data.map(({ length }) => length);
    const isUsual = !operands && at < SCALARS.length && sizes.every((size) => size === 1);
    this.packing = isUsual ? SCALARS[at] : new Packing(sizes, operands, keeps);
  }

  /** No locations if there is no such value. */
  dataAt(index: number): number[] {
    const { starts, count } = this.packing;
    return index < count ? this.values.slice(starts[index], starts[index + 1]) : [];
  }

  get data(): number[][] {
    return Array.from({ length: this.packing.count }, (_, index) => this.dataAt(index));
  }

  /**
   * Where in `values` to find value `index` as `size` locations. One that is missing is zeros, and a number and a wide
   * address stand in for each other; these are laid out after the last value.
   */
  locate(index: number, size: number, product: Operand, at: Instruction): number {
    const { starts, count } = this.packing;
    const given = index < count ? starts[index + 1] - starts[index] : 0;
    if (given === size) return starts[Math.min(index, count)];
    const isWidened = given === 1 && product.type.kind === 'address';
    if (given === 2 && product.type.kind === 'scalar') return starts[index] + 1;
    if (index < count && !isWidened) throw sizeMismatch(product, size, given, at);
    const spare = starts[count];
    for (let offset = 0; offset < size; offset++) this.values[spare + offset] = 0;
    if (isWidened) this.values[spare + size - 1] = this.values[starts[index]];
    return spare;
  }
}

export function sizeMismatch(operand: Operand, size: number, given: number, { text }: Instruction): Fault {
  return new Fault(`size mismatch in storing to '${operand.text}' (${size} vs ${given}) at '${text}'`, { operand });
}
