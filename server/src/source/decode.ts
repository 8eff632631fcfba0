/** The largest source file that we read. A host need read only one byte more than this to have a file refused. */
export const MAX_SOURCE_BYTES = 16 * 1024 * 1024;

/** Stands for bytes that we could not read. No decoder gives half a surrogate pair, so no file can really hold it. */
export const UNDECODABLE = '\udfff';

/**
 * The text of a file as it was saved, without its byte-order mark. It never fails: what cannot be read stays evident in
 * the text (as NULs, `UNDECODABLE` or sheer length), for `findDamage` to name.
 */
export function decode(bytes: Uint8Array): string {
  if (bytes.length > MAX_SOURCE_BYTES) return decodeLatin1(bytes);
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeLegacy(bytes);
  }
}

/** Source is mostly ASCII, so without a mark UTF-16 shows as a zero in every other byte. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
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
function decodeLegacy(bytes: Uint8Array): string {
  const asUtf8 = new TextDecoder().decode(bytes);
  const asLatin1 = decodeLatin1(bytes);
  const isWestern = !/[\u0080-\ufffc]/.test(asUtf8) && !/[\u0080-\uffff]{4}/.test(asLatin1);
  return isWestern ? asLatin1 : asUtf8.replaceAll('\ufffd', UNDECODABLE);
}

/** As Windows and the web read Latin-1, with curly quotes and dashes in place of the control codes. */
function decodeLatin1(bytes: Uint8Array): string {
  // Streaming avoids a shortcut in some versions of Node that gives the control codes.
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}
