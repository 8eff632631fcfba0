// Arithmetic on the 64 bits of edx:eax. Passing a word as signed or as unsigned picks the kind of arithmetic.

const WORD = 2 ** 32;
/** Below this, a high word leaves the whole small enough to divide exactly as a double. */
const EXACT_HIGH = 2 ** 19;

/** The upper 32 bits of `a * b`. A double's error is in the low bits, so with those known it rounds away. */
export function highProduct(a: number, b: number): number {
  return Math.round((a * b - (Math.imul(a, b) >>> 0)) / WORD) | 0;
}

/** Rounded toward zero. It may not fit in a word. */
export function wideQuotient(high: number, low: number, divisor: number): number {
  if (Math.abs(high) < EXACT_HIGH) return Math.trunc((high * WORD + (low >>> 0)) / divisor);
  return Number(((BigInt(high) << 32n) + BigInt(low >>> 0)) / BigInt(divisor));
}
