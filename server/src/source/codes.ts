/** Every diagnostic about a file as a whole, in any of the languages, by its code. */
export const fileCodes = {
  'binary-file': 'The file is not text.',
  'compiled-mu': 'The file is compiled Mu, which can be checked and edited but not run.',
  'file-too-large': 'The file has more bytes than the limit.',
  'misread-utf-16': 'The file is UTF-16, and the editor opened it as something else.',
  'not-mu': 'A hint: the file is called `.mu`, but is something else.',
  'nul-character': 'There is a NUL in code.',
  'pasted-arrow': 'The code has `←` for `<-`, or `→` for `->`. In SubX it is a warning.',
  'pasted-as-one-line': 'The lines of the file have run together.',
  'pasted-indent-guides': 'The indentation has `¦` or `│` in it.',
  'pasted-line-numbers': 'The file has line numbers down the left.',
  'pasted-spaces': 'The code has non-breaking, typographic or zero-width spaces.',
  'unknown-encoding': 'Some bytes could not be read. In a comment it is a warning.',
} as const;

export type FileCode = keyof typeof fileCodes;
