import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';

/** Call inside `describe`. Its tests are skipped where the tool is not installed, except in CI, where they fail. */
export function needsTool(name: string, versionFlag = '--version') {
  before(function () {
    if (!spawnSync(name, [versionFlag]).error) return;
    assert.ok(!process.env.CI, `${name} is not installed`);
    this.skip();
  });
}
