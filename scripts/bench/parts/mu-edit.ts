import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../../../server/src/host/scratch-folder';
import { largestFile, MU_SCRIPT } from '../editing/corpus';
import { typingIn } from '../editing/typist';
import { milliseconds, ratio } from '../figures';
import type { Part } from '../part';
import { medianSeconds, upstreamMu } from '../processes';

export const part: Part = {
  summary: "from an edit in the corpus's largest file to the server's answer, beside upstream's time to load it",
  run: ({ reference, corpus }) =>
    typingIn(largestFile(corpus), MU_SCRIPT, async (typist, firstCheck) => {
      const times = { 'first check': firstCheck, ...(await typist.latencies()) };
      const load = reference ? loadSeconds(reference, corpus) : undefined;
      return [
        ['', 'median', "of upstream's load"],
        ...Object.entries({ ...times, "upstream's load": load }).map(([name, seconds]) => [
          name,
          milliseconds(seconds),
          ratio(seconds, load),
        ]),
      ];
    }),
};

/** Upstream has no command that only checks, so it gets a `main` that does nothing. */
function loadSeconds(reference: string, corpus: string): number {
  const idle = join(scratchFolder(), 'idle.mu');
  writeFileSync(idle, 'def! main [\n]\n');
  return medianSeconds([upstreamMu(reference, corpus, idle)], 11)[0];
}
