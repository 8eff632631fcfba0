import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { npm } from '../../../scripts/npm.cjs';

const ROOT = resolve(__dirname, '../../..');

/** Each gives what to pass to `npm install --global`. */
const SOURCES = {
  'a packed tarball'(scratch: string) {
    npm(['pack', '--silent', '--ignore-scripts', '--pack-destination', scratch], { cwd: ROOT, stdio: 'pipe' });
    return readdirSync(scratch).map((name) => join(scratch, name));
  },
  'a git URL'(scratch: string) {
    const repository = join(scratch, 'repository');
    execFileSync('git', ['clone', '--quiet', ROOT, repository]);
    return ['--install-links', `git+${pathToFileURL(repository)}`];
  },
};

for (const [source, prepare] of Object.entries(SOURCES)) {
  describe(`The commands, installed from ${source}`, () => {
    let scratch: string;

    before(() => {
      scratch = mkdtempSync(join(tmpdir(), 'mu-install-'));
      const args = ['install', '--global', '--prefix', join(scratch, 'prefix'), ...prepare(scratch)];
      const env = { ...process.env, npm_config_local_prefix: undefined };
      npm([...args, '--prefer-offline', '--no-audit', '--no-fund'], { cwd: scratch, env, stdio: 'pipe' });
      mkdirSync(join(scratch, 'my café'));
      for (const name of ['greeting.mu', 'greeting.subx'])
        copyFileSync(join(ROOT, 'test-fixtures', 'saved', name), join(scratch, 'my café', name));
    });
    after(() => rmSync(scratch, { recursive: true, force: true }));

    /** Through the shell, which is how a user finds a command, and the only way to start one on Windows. */
    function run(commandLine: string, input = '') {
      const PATH = [join(scratch, 'prefix', 'bin'), join(scratch, 'prefix'), process.env.PATH].join(delimiter);
      const options = { cwd: join(scratch, 'my café'), env: { ...process.env, PATH }, input };
      return spawnSync(commandLine, { ...options, shell: true, encoding: 'utf8', timeout: 60_000 });
    }

    it('runs a Mu program, and the scenarios of its library', () => {
      const { stdout, stderr } = run('mu greeting.mu');
      assert.equal(stdout + stderr, 'good\nmorning, café\n');
      assert.match(run('mu test').stdout, /^[1-9]\d* passed, 0 failed$/m);
    });

    it('serves both protocols', () => {
      const framed = (message: object) =>
        `Content-Length: ${JSON.stringify(message).length}\r\n\r\n${JSON.stringify(message)}`;
      const lsp = { jsonrpc: '2.0', id: 1, method: 'initialize', params: { capabilities: {} } };
      const dap = { seq: 1, type: 'request', command: 'initialize', arguments: { adapterID: 'mu' } };
      assert.match(run('mu lsp --stdio', framed(lsp)).stdout, /"hoverProvider"/);
      assert.match(run('mu dap', framed(dap)).stdout, /"supportsStepBack":true/);
    });

    it('runs a SubX program', () => {
      const { stdout, stderr } = run('subx run greeting.subx');
      assert.equal(stdout + stderr, 'good  morning, café\n');
    });
  });
}
