import type { Type, Word } from './tree';

/** The types that the compiler knows without a definition. */
export const BUILT_IN_TYPES: ReadonlyMap<string, string> = new Map([
  ['int', 'A signed 32-bit integer.'],
  ['boolean', 'False if 0, and otherwise true.'],
  ['byte', 'Eight bits. It lives in a register or on the heap, never on the stack.'],
  ['float', 'A 32-bit floating-point number. Its registers are `xmm0` to `xmm7`.'],
  ['code-point', 'The number of a Unicode character.'],
  ['code-point-utf8', 'The UTF-8 bytes of one Unicode character, packed into 32 bits.'],
  ['addr', '`(addr T)` points at a `T` for a short while: it cannot be returned, or stored in memory.'],
  ['handle', '`(handle T)` points at a `T` on the heap, and can be stored. `lookup` turns it into an address.'],
  ['array', '`(array T)` is a row of `T` that knows its length. On the stack it takes a size: `(array int 3)`.'],
  ['stream', '`(stream T)` is a buffer of `T` that is written in order and read back in order.'],
  ['slice', 'A stretch of bytes, held as the addresses of its two ends.'],
  ['offset', '`(offset T)` is an index already multiplied by the size of `T`, as `compute-offset` gives it.'],
]);

/** The names in a type, less its sizes and parameters. */
export function namesIn(type: Type | undefined): Word[] {
  if (type?.kind === 'compound') return type.parts.flatMap(namesIn);
  return type && !/^[\d_-]/.test(type.text) ? [type] : [];
}

/** The type whose fields `get` reaches through a variable of this type: `point`, of `point` or `(addr point)`. */
export function containerOf(type: Type | undefined): string | undefined {
  const [first, second] = namesIn(type).map(({ text }) => text);
  return first === 'addr' ? second : first;
}
