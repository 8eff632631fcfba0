/** The largest source file that we read. A host need read only one byte more than this to have a file refused. */
export const MAX_SOURCE_BYTES = 16 * 1024 * 1024;

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'latin-1';

/**
 * The text of a file as it was saved, without its byte-order mark. It never fails: what cannot be read stays evident in
 * the text (as NULs, U+FFFD or sheer length), just as it does when an editor opens the file, for `findDamage` to name.
 */
export function decode(bytes: Uint8Array): string {
  if (bytes.length > MAX_SOURCE_BYTES) return decodeLatin1(bytes);
  const encoding = utf16Order(bytes) ?? 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes);
  return encoding === 'utf-8' && text.includes('\ufffd') && isLatin1(bytes) ? decodeLatin1(bytes) : text;
}

export function detectEncoding(bytes: Uint8Array): Encoding {
  return utf16Order(bytes) ?? (isLatin1(bytes) ? 'latin-1' : 'utf-8');
}

/** Source is mostly ASCII, so without a mark UTF-16 shows as a zero in every other byte. */
function utf16Order(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const pairs = Math.min(bytes.length >> 1, 512);
  let [littleEndian, bigEndian] = [0, 0];
  for (let i = 0; i < pairs * 2; i += 2) {
    if (isPrintableAscii(bytes[i]) && bytes[i + 1] === 0) littleEndian++;
    if (bytes[i] === 0 && isPrintableAscii(bytes[i + 1])) bigEndian++;
  }
  if (littleEndian * 2 > pairs) return 'utf-16le';
  return bigEndian * 2 > pairs ? 'utf-16be' : undefined;
}

function isPrintableAscii(byte: number): boolean {
  return (byte >= 0x20 && byte < 0x7f) || byte === 0x09 || byte === 0x0a || byte === 0x0d;
}

/**
 * Western text has its accents among ASCII letters. Whole words of high bytes mean some other code page, and a
 * well-formed UTF-8 sequence beside a stray byte means a mixture: we guess at neither.
 */
function isLatin1(bytes: Uint8Array): boolean {
  const asUtf8 = new TextDecoder().decode(bytes);
  if (!asUtf8.includes('\ufffd') || /[\u0080-\ufffc]/.test(asUtf8)) return false;
  const asLatin1 = decodeLatin1(bytes);
  return !asLatin1.includes('\u00ef\u00bf\u00bd') && !/[\u00c0-\u00ff]{4}/.test(asLatin1);
}

/** As Windows and the web read Latin-1, with curly quotes and dashes in place of the control codes. */
function decodeLatin1(bytes: Uint8Array): string {
  // Streaming avoids a shortcut in some versions of Node that gives the control codes.
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}
