import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { topics } from '../../../src/mu/primitives/table';
import { useCommand } from '../../support/command';

const mu = useCommand('mu');

/** Runs `mu test`, which must find tests and pass them all. */
function passes(args: string[], files = {}) {
  const { stdout, stderr } = mu(['test', '--json', ...args], { files });
  const rows = stdout
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
  assert.ok(rows.length > 0, stderr);
  assert.deepEqual(
    rows
      .filter(({ status, message }) => status !== 'passed' && message !== 'it is pending')
      .map(({ name, message }) => `${name}: ${message}`),
    [],
  );
}

describe('Mu: the language', () => {
  const folder = resolve('test-fixtures/language');
  for (const name of readdirSync(folder)) it(name, () => passes([join(folder, name)]));

  for (const year of ['2015', '2016', '2017', '2018']) {
    it(`has a library whose scenarios pass in edition ${year}`, () => passes(['--edition', year]));
  }

  it('runs the examples in the manual entries of its primitives', () => {
    const entries = topics
      .flatMap(({ primitives }) => primitives)
      .filter(({ editions = [2017] }) => editions.includes(2017));
    const examples = entries.flatMap(({ example }) => (example && example !== 'local-scope' ? example : []));
    const scenarios = examples.map((example, index) => `scenario example-${index} [\nlocal-scope\n${example}\n]\n`);
    passes(['examples.mu'], { 'examples.mu': scenarios.join('') });
  });
});

describe('Mu: the examples', () => {
  for (const name of readdirSync('examples').filter((each) => /^lesson|^window-manager$/.test(each))) {
    it(`${name} passes its scenarios`, () => passes([resolve('examples', name)]));
  }
});
