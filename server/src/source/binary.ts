const SAMPLE_LENGTH = 4096;

/** Whether the text came from bytes that are not text at all. One stray control character does not make it so. */
export function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  // Of the controls, text has only white space, and the escape that starts a terminal's colour code.
  const controls = sample.match(/[^\P{Cc}\s]/gu)?.filter((control) => control !== '\x1b').length ?? 0;
  return controls >= Math.max(3, sample.length / 100) && !isMisreadUtf16(text);
}

/** Whether UTF-16 was read a byte at a time, as an editor may do when there is no byte-order mark. */
export function isMisreadUtf16(text: string): boolean {
  return /^.{0,3}(?:[ -~\s]\0){6}/s.test(text);
}
