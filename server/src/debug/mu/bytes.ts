import { DebugError } from '../debug-error';
import type { ByteMemory } from '../target';
import type { ByteRange } from '../view';
import type { Heap, Writer } from './model';

/** The protocol addresses bytes, so a location is the 8 bytes of its little-endian double. */
export const BYTES = Float64Array.BYTES_PER_ELEMENT;

export function bytesOf(location: number, count: number): ByteRange {
  return { address: location * BYTES, count: count * BYTES };
}

/** The locations that a range of bytes touches. `end` is just past them. */
export function locationsOf({ address, count }: ByteRange): { readonly start: number; readonly end: number } {
  return { start: Math.floor(address / BYTES), end: Math.ceil((address + count) / BYTES) };
}

/** Memory as a hex editor sees it. A write here is raw: it adjusts no refcount. */
export function byteMemory(heap: Heap, writer: Writer): ByteMemory {
  const all = (): Uint8Array => new Uint8Array(heap.cells.buffer, heap.cells.byteOffset, heap.cells.byteLength);
  return {
    read: ({ address, count }) => all().slice(address, address + count),
    write(address, bytes) {
      if (address < BYTES || address + bytes.length > all().length) {
        throw new DebugError(`Only locations 1 to ${heap.cells.length - 1} can be written.`);
      }
      const { start, end } = locationsOf({ address, count: bytes.length });
      const cells = heap.cells.slice(start, end);
      new Uint8Array(cells.buffer).set(bytes, address - start * BYTES);
      return () => writer.overwrite(start, cells);
    },
  };
}
