import { largestFile, MU_SCRIPT } from '../editing/corpus';
import { typingIn } from '../editing/typist';
import { figure, megabytes } from '../figures';
import type { Part } from '../part';

export const part: Part = {
  summary: "the language server's memory over many edits of the corpus",
  run: ({ corpus }) =>
    typingIn(largestFile(corpus), MU_SCRIPT, async (typist) => {
      const rows = [];
      let edits = 0;
      for (const goal of [0, 1000, 5000, 10_000]) {
        for (; edits < goal; edits += 2) await typist.slip();
        const { live, peak } = await typist.memory();
        rows.push([figure(edits), megabytes(live), megabytes(peak)]);
      }
      return [['edits', 'live objects', 'peak resident'], ...rows];
    }),
};
