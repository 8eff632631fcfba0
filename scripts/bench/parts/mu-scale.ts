import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../../../server/src/host/scratch-folder';
import { largestFile, lineCount, MU_SCRIPT, multiply } from '../editing/corpus';
import { typingIn } from '../editing/typist';
import { figure, megabytes, milliseconds, ratio } from '../figures';
import type { Part } from '../part';

/** How to print each figure. */
const ROWS = {
  lines: figure,
  'first check': milliseconds,
  'live memory': megabytes,
  'peak memory': megabytes,
  'edit to diagnostics': milliseconds,
  hover: milliseconds,
  completion: milliseconds,
};

type Figures = Record<keyof typeof ROWS, number>;

export const part: Part = {
  summary: 'the language server on the corpus, and on one program of ten renamed copies of it',
  async run({ corpus }) {
    const [one, ten] = [await measure(corpus, 1), await measure(corpus, 10)];
    const names = Object.keys(ROWS) as (keyof Figures)[];
    return [
      ['', 'one copy', 'ten copies', 'times as much'],
      ...names.map((name) => [name, ROWS[name](one[name]), ROWS[name](ten[name]), ratio(ten[name], one[name])]),
    ];
  },
};

function measure(corpus: string, copies: number): Promise<Figures> {
  const folder = mkdtempSync(join(scratchFolder(), 'copies-'));
  multiply(corpus, copies, folder);
  return typingIn(largestFile(folder), MU_SCRIPT, async (typist, firstCheck) => {
    const { live, peak } = await typist.memory();
    const { diagnostics, hover, completion } = await typist.latencies();
    return {
      lines: lineCount(folder),
      'first check': firstCheck,
      'live memory': live,
      'peak memory': peak,
      'edit to diagnostics': diagnostics,
      hover,
      completion,
    };
  });
}
