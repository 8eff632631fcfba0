import { mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { createContext, Script } from 'node:vm';
import fc from 'fast-check';
import { AWKWARD_BYTES, AWKWARD_TEXT, mutants } from './mutate';
import type { Target } from './target';

/** Far longer than any input needs, even on a busy machine. It is there to name a hang, not to measure speed. */
const HANG_MS = 20_000;
const TARGETS = join(__dirname, 'targets');

export const targetNames = readdirSync(TARGETS).map((name) => basename(name, '.ts'));

/** Tries one batch of inputs, the same for the same seed. It throws on the first that fails, and saves that input. */
export function fuzz(name: string, seed: number): number {
  const target: Target = createRequire(__filename)(join(TARGETS, name)).target;
  const { inputs, run, encoding } = overStrings(target);
  const context = createContext({ run });
  const guarded = new Script('run(input)');
  const property = fc.property(inputs, (input) => {
    guarded.runInContext(Object.assign(context, { input }), { timeout: HANG_MS });
  });
  const { counterexample, errorInstance, numRuns } = fc.check(property, {
    seed,
    numRuns: target.runs ?? 300,
    interruptAfterTimeLimit: 2 * HANG_MS,
  });
  if (!counterexample) return numRuns;
  const saved = join(mkdtempSync(join(tmpdir(), 'mu-fuzz-')), name);
  writeFileSync(saved, counterexample[0], encoding);
  const cause = (errorInstance as Error).stack;
  throw new Error(`${name} fails on ${saved} (again: npm run fuzz -- ${name} --seed ${seed})\n${cause}`);
}

/** Bytes are mutated as a string with a character for each. */
function overStrings(target: Target) {
  const words = target.words ?? [];
  if ('texts' in target) {
    return { inputs: mutants(target.texts(), [...AWKWARD_TEXT, ...words]), run: target.run, encoding: 'utf8' as const };
  }
  const seeds = target.binaries().map((bytes) => Buffer.from(bytes).toString('latin1'));
  return {
    inputs: mutants(seeds, [...AWKWARD_BYTES, ...words]),
    run: (input: string) => target.run(Uint8Array.from(Buffer.from(input, 'latin1'))),
    encoding: 'latin1' as const,
  };
}
