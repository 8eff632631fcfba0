import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { useCommand } from '../../support/command';

const mu = useCommand('mu');

const files = {
  'sums.mu': `
    scenario litters [
      5:num <- copy 9
      stash [left], 9
    ]
    scenario starts-clean [
      memory-should-contain [
        5 <- 0
      ]
    ]
    scenario miscounts [
      1:num, 2:num <- copy 3, 4
      memory-should-contain [
        1 <- 3
        2 <- 5
      ]
    ]
    scenario has-a-slip [
      1:bool <- new num:type
    ]
    scenario sees-the-machine [
      1:num <- copy 3
      trace-should-contain [
        mem: storing 3 in location 1
      ]
    ]
    pending-scenario later [
    ]`,
  'cases.cc': `
    :(scenario passes)
    def main [
      1:num <- copy 3
    ]
    +mem: storing 3 in location 1
    :(scenario fails)
    def main [
    ]
    +mem: storing 3 in location 1
    :(scenario needs_cpp)
    % Routines.clear();
    :(code)
    int main() {}
    :(scenarios transform)
    :(scenario looks_inside)
    def main [
    ]
    +transform: done`,
};

function rows(...args: string[]) {
  const { stdout, status } = mu(['test', '--json', ...args], { files });
  const parsed = stdout
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
  return { status, parsed, verdicts: parsed.map(({ name, status }) => `${name} ${status}`) };
}

describe('mu test', () => {
  it('runs each scenario on a clean machine, and an error fails only its own', () => {
    const { status, parsed, verdicts } = rows('sums.mu');
    assert.deepEqual(verdicts, [
      'litters passed',
      'starts-clean passed',
      'miscounts failed',
      'has-a-slip failed',
      'sees-the-machine passed',
      'later skipped',
    ]);
    assert.deepEqual(parsed[0], {
      file: 'sums.mu',
      line: 1,
      name: 'litters',
      status: 'passed',
      message: '',
      output: 'app: left 9\n',
    });
    assert.equal(status, 1);
  });

  it("shows a failure's line, and expected beside actual", () => {
    const { stdout } = mu(['test', 'sums.mu', 'miscounts'], { files });
    assert.match(
      stdout,
      /^sums\.mu:14:5: error\[test-failed\]: miscounts: expected location '2' to contain 5 but saw 4$/m,
    );
    assert.match(stdout, /expected +actual\n +1 <- 3 +1 <- 3\n +> 2 <- 5 +2 <- 4\n.*0 passed, 1 failed/s);
  });

  it('runs trace scenarios, and says why it skips one', () => {
    const { parsed, verdicts } = rows('cases.cc');
    assert.deepEqual(verdicts, ['passes passed', 'fails failed', 'needs_cpp skipped', 'looks_inside skipped']);
    assert.deepEqual(
      parsed.slice(1).map(({ message }) => message),
      [
        "cases.cc:9:1: missing [storing 3 in location 1] in trace with label 'mem'",
        "it needs upstream's C++",
        "it looks inside one of upstream's own passes",
      ],
    );
  });

  it('writes the trace of the scenario that fails', () => {
    rows('--trace', 'sums.mu');
    assert.match(
      readFileSync(join(mu.folder, 'last_run'), 'utf8'),
      /storing 4 in location 2\n.* {3}0 error: F - miscounts/s,
    );
  });

  it('stops an endless scenario, and says where it was', () => {
    const endless = { 'spin.mu': 'scenario spins [\n  +again\n  jump +again\n]' };
    const { stdout } = mu(['test', '--time-limit', '0.2', 'spin.mu'], { files: endless });
    assert.match(stdout, /spin\.mu:[23]:3: .*stopped here after 0\.2 seconds/);
  });

  it("takes upstream's option before the command, and suggests a name", () => {
    assert.equal(mu(['--test-only-app', 'test', 'sums.mu', 'litters'], { files }).status, 0);
    const { stderr, status } = mu(['test', 'sums.mu', 'liters'], { files });
    assert.deepEqual(
      [stderr, status],
      ["mu: there is no file, folder or scenario named 'liters'; did you mean 'litters'?\n", 2],
    );
  });
});
