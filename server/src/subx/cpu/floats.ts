// Single-precision arithmetic on bit patterns, since JavaScript's numbers do not keep the sign or payload of a NaN.

const asFloat = new Float32Array(1);
const asBits = new Int32Array(asFloat.buffer);

const QUIET_BIT = 0x00400000;
/** What x86 gives for an invalid operation, such as 0/0. */
const DEFAULT_NAN = 0xffc00000 | 0;
/** What x86 gives for a float that no integer can hold. */
const INDEFINITE_INTEGER = 0x80000000 | 0;

export function floatOf(bits: number): number {
  asBits[0] = bits;
  return asFloat[0];
}

/** Rounds to the nearest float. */
export function bitsOf(value: number): number {
  asFloat[0] = value;
  return asBits[0];
}

/** The bits of `value`, which was computed from `first` and `second`. A NaN among those is passed on, the first first. */
export function floatResult(value: number, first: number, second: number): number {
  if (!Number.isNaN(value)) return bitsOf(value);
  if (Number.isNaN(floatOf(first))) return first | QUIET_BIT;
  return Number.isNaN(floatOf(second)) ? second | QUIET_BIT : DEFAULT_NAN;
}

export function roundHalfToEven(value: number): number {
  return Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
}

export function integerResult(whole: number): number {
  return (whole | 0) === whole ? whole | 0 : INDEFINITE_INTEGER;
}
