// The ways that a clean file reaches us after an editor has saved it or a browser has copied it.

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const indentedWith = (unit: string) => (text: string) =>
  text.replace(/^(?: {2})+/gm, (indent) => unit.repeat(indent.length / 2));
const numbered = (margin: (line: number) => string) => (text: string) =>
  text.replace(/^.*\n/gm, (line, at) => margin(text.slice(0, at).split('\n').length) + line);

const withGuides = (text: string) => text.replace(/^ {4}/gm, '  ¦ ');
const withArrows = (text: string) => text.replaceAll('<-', '←');
const withHardIndents = indentedWith('\u00a0\u00a0');
const withNumbers = numbered((line) => `${String(line).padStart(3)} `);

/** Texts that must mean the same as the clean one. */
export const TYPED_FORMS: Record<string, (text: string) => string> = {
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'lone CR': (text) => text.replaceAll('\n', '\r'),
  'a byte-order mark': (text) => `\ufeff${text}`,
  tabs: indentedWith('\t'),
  // A line that ends inside a text is left alone: there a space is part of the text.
  'trailing spaces': (text) => text.replace(/(?<!\[\w+)$/gm, '  '),
  'no final newline': (text) => text.trimEnd(),
};

/** Bytes that must mean the same as the clean file. */
export const ENCODED_FORMS: Record<string, (text: string) => Uint8Array> = {
  'UTF-16LE': (text) => utf16(`\ufeff${text}`),
  'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16LE with no mark': utf16,
  'UTF-16BE with no mark': (text) => utf16(text).swap16(),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
};

/** Texts that get one message, which matches `cause`. Its fix gives the clean text back. */
export const PASTED_FORMS: Record<string, { paste: (text: string) => string; cause: RegExp }> = {
  'non-breaking indents': { paste: withHardIndents, cause: /non-breaking spaces/ },
  'only non-breaking spaces': { paste: (text) => text.replaceAll(' ', '\u00a0'), cause: /non-breaking spaces/ },
  arrows: { paste: withArrows, cause: /'←' in place of '<-'/ },
  'padded line numbers': { paste: withNumbers, cause: /line numbers/ },
  'line numbers and tabs': { paste: numbered((line) => `${line + 95}\t`), cause: /line numbers/ },
  'line numbers and colons': { paste: numbered((line) => `${line}: `), cause: /line numbers/ },
  'line numbers and a rule': { paste: numbered((line) => `${line} | `), cause: /line numbers/ },
  'indent guides': { paste: withGuides, cause: /'¦' indent guides/ },
  'all of these at once': {
    paste: (text) => withNumbers(withHardIndents(withGuides(withArrows(text)))),
    cause: /line numbers.*indent guides.*non-breaking spaces.*'←'/,
  },
};

/** No fix is safe for this one. */
export const runTogether = (text: string) => text.replaceAll('\n', ' ');
