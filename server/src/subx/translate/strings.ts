const LENGTH_SIZE = 4;

/** A string literal as it lies in memory: its length in bytes, then its UTF-8. */
export function stringBytes(text: string): Uint8Array {
  const contents = new TextEncoder().encode(text);
  const bytes = new Uint8Array(LENGTH_SIZE + contents.length);
  new DataView(bytes.buffer).setUint32(0, contents.length, true);
  bytes.set(contents, LENGTH_SIZE);
  return bytes;
}

/** The length of `stringBytes(text)`. */
export function stringSize(text: string): number {
  return /[^\0-\x7f]/.test(text) ? stringBytes(text).length : LENGTH_SIZE + text.length;
}
