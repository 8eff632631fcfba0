// How numbers and string literals lie in memory.

const LENGTH_SIZE = 4;
const BEYOND_ASCII = /[^\0-\x7f]/;

const encoder = new TextEncoder();

/** The room that a string literal takes in memory: its length in bytes, then its UTF-8. */
export function stringSize(text: string): number {
  return LENGTH_SIZE + (BEYOND_ASCII.test(text) ? encoder.encode(text).length : text.length);
}

export function writeString(bytes: Uint8Array, at: number, text: string): void {
  writeNumber(bytes, at, encoder.encodeInto(text, bytes.subarray(at + LENGTH_SIZE)).written, LENGTH_SIZE);
}

/** Least significant byte first. */
export function writeNumber(bytes: Uint8Array | number[], at: number, value: number, size: number): void {
  for (let i = 0; i < size; i++) bytes[at + i] = (value >> (8 * i)) & 0xff;
}
