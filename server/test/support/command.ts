import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { bundlePath } from '../../src/host/installation';
import { dedent } from './fixture';

/** Runs one of the built commands in a scratch folder, which lasts as long as the tests. */
export function useCommand(name: 'mu' | 'subx', nodeFlags: string[] = []) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), `${name} command `)));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));

  /** Writes `files`, with texts dedented, and gives the command `input` as its standard input. */
  function run(args: string[], { files = {} as Record<string, string | Uint8Array>, input = '' } = {}) {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), typeof content === 'string' ? dedent(content) : content);
    }
    const options = { cwd: folder, input, encoding: 'utf8', timeout: 50_000, maxBuffer: 1 << 26 } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, [...nodeFlags, bundlePath(name), ...args], options);
    return { status, stdout, stderr };
  }
  return Object.assign(run, { folder });
}
