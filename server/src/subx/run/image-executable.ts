import type { Executable } from '../cpu/executable';
import type { Image } from '../translate/image';

/** A library has no entry, so a machine made from one can only be told to `call` something. */
export function executableOf({ entry = 0, segments }: Image): Executable {
  return {
    entry,
    segments: segments.map(({ address, bytes, executable }) => ({
      address,
      bytes,
      size: bytes.length,
      writable: !executable,
    })),
  };
}
