import { isBinary, isMisreadUtf16 } from '../binary';
import type { FileCode } from '../codes';
import { MAX_SOURCE_BYTES } from '../decode';
import type { Diagnostic } from '../diagnostic';
import { COMPILED_MU_REFUSAL, dialectOf, notMu } from '../dialect';
import type { SourceFile } from '../source-file';
import type { Notation } from './regions';

const PROBLEMS = {
  'file-too-large': {
    message: `this file is larger than the limit of ${MAX_SOURCE_BYTES / 2 ** 20} MB`,
    hint: 'split it into several files',
  },
  'misread-utf-16': {
    message: 'this file is UTF-16, but was opened in another encoding',
    hint: 'reopen it as UTF-16, and save it as UTF-8',
  },
  'binary-file': { message: 'this file is binary data, not source text' },
  'compiled-mu': {
    message: COMPILED_MU_REFUSAL,
    hint: "only the earlier Mu, of 'def' and 'scenario', runs here; 'mu check' and the editor read both",
  },
} as const satisfies Partial<Record<FileCode, object>>;

/** Why `file` is not worth parsing as `notation` at all. */
export function findUnreadable(file: SourceFile, notation: Notation): Diagnostic | undefined {
  const problem = (code: keyof typeof PROBLEMS): Diagnostic => ({
    severity: 'error',
    code,
    ...PROBLEMS[code],
    place: { file, start: 0, end: 0 },
  });
  if (file.text.length > MAX_SOURCE_BYTES) return problem('file-too-large');
  if (isMisreadUtf16(file.text)) return problem('misread-utf-16');
  if (notation !== 'mu') return isBinary(file.text) ? problem('binary-file') : undefined;
  const dialect = dialectOf(file.text);
  if (dialect === 'foreign') return { ...notMu(file), severity: 'error' };
  return dialect === 'compiled-mu' ? problem('compiled-mu') : undefined;
}

/** Whether parsing the damaged file would only waste time. A pasted one still gives a tree worth navigating. */
export function stopsParsing(damage: Diagnostic | undefined): boolean {
  return damage !== undefined && (damage.code in PROBLEMS || damage.code === 'not-mu');
}
