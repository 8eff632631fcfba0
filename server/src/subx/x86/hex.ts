/** The 32 bits of `value`, without leading zeroes: `0x1f`. */
export function hex(value: number): string {
  return `0x${(value >>> 0).toString(16)}`;
}

/** All eight digits: `0x0900001f`. */
export function hexWord(value: number): string {
  return `0x${(value >>> 0).toString(16).padStart(8, '0')}`;
}

/** As SubX writes bytes: `0f 84`. */
export function hexBytes(bytes: Iterable<number>): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(' ');
}
