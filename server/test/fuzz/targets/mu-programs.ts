import assert from 'node:assert/strict';
import type { Host } from '../../../src/mu/primitives/host';
import { errorsAgainst, scenarioStart } from '../../../src/mu/scenario/launch';
import { Machine } from '../../../src/mu/vm/machine';
import { renderProblem } from '../../../src/source/render-problem';
import { checked } from '../../support/mu-program';
import { assertWellFormed, fixtureTexts, type Target } from '../target';

/** A mutated program may ask for anything, so its host does nothing and answers 0. */
const host = new Proxy(
  {},
  { get: (_, name) => () => (name === 'readWord' ? '' : name === 'displaySize' ? { width: 9, height: 9 } : 0) },
) as Host;
let machine: Machine | undefined;

/** The parser, the checker and, for what they accept, the machine. */
export const target: Target = {
  texts: () => [
    ...fixtureTexts('.scenarios', 'test-fixtures/language').flatMap((text) =>
      text.split(/^:\(.*\n/m).map((each) => each.replace(/^[-+$%/].*\n/gm, '')),
    ),
    ...fixtureTexts('.mu', 'test-fixtures/language', 'test-fixtures/saved'),
  ],
  words: [
    '/unsafe',
    '/raw',
    '/lookup',
    '/space:1',
    '*',
    '_',
    '-1',
    '0',
    '1000',
    '0.5',
    'default-space',
    ':_t',
    '&:',
    '@:',
  ],
  runs: 400,
  run(text) {
    for (const year of [2017, ([2015, 2016, 2018] as const)[text.length % 3]] as const) {
      const analysis = checked(text, year);
      const { program, scenarios } = analysis;
      assertWellFormed(analysis.diagnostics());
      if (errorsAgainst(analysis).length > 0) continue;
      const main = program.recipeNamed('main');
      const runnable = scenarios.filter((each) => !each.inLibrary && !each.pending);
      for (const start of [
        ...(main ? [{ recipe: main }] : []),
        ...runnable.map((each) => scenarioStart(program, each)),
      ]) {
        machine ??= new Machine(program, host);
        machine.start(program, start);
        const outcome = machine.run(100_000);
        if (outcome.kind === 'failed') assert.ok(renderProblem(outcome.failure, {}).length > 0);
      }
    }
  },
};
