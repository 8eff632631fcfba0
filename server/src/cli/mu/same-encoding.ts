type Encoder = (text: string) => Buffer;

const UNICODE: readonly Encoder[] = [
  (text) => Buffer.from(text, 'utf8'),
  (text) => Buffer.from(text, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16(),
];

/** How to save a new version of `text`, which was read from `bytes`, the way that it was saved before. */
export function sameEncoding(bytes: Uint8Array, text: string): Encoder {
  const withMark = UNICODE.map((encode) => (newText: string) => encode(`\uFEFF${newText}`));
  return [...UNICODE, ...withMark].find((encode) => encode(text).equals(bytes)) ?? oneByteEach(bytes, text);
}

/** The old file itself tells the byte for each character beyond ASCII. */
function oneByteEach(bytes: Uint8Array, text: string): Encoder {
  const byteOf = new Map(text.split('').map((character, index) => [character, bytes[index]]));
  return (newText) => Buffer.from(newText.split('').map((each) => byteOf.get(each) ?? each.charCodeAt(0)));
}
