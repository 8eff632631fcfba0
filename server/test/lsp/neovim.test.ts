import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { bundlePath } from '../../src/host/installation';
import { needsTool } from '../support/tool';

const PROBE = `
vim.wait(30000, function() return #vim.diagnostic.get(0) > 0 end)
local params = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = { line = 2, character = 15 } }
local _, answer = next(vim.lsp.buf_request_sync(0, 'textDocument/hover', params, 30000))
io.stdout:write(vim.json.encode({ error = vim.diagnostic.get(0)[1].message, hover = answer.result.contents.value }))
vim.cmd('quitall!')
`;

describe('Neovim, set up as the docs say', () => {
  needsTool('nvim');

  it('gets diagnostics and a hover', () => {
    const folder = mkdtempSync(join(tmpdir(), 'mu-neovim-'));
    const write = (name: string, text: string) => writeFileSync(join(folder, name), text, { mode: 0o755 });
    write('init.lua', /```lua\n(.*?)```/s.exec(readFileSync('docs/other-editors.md', 'utf8'))[1]);
    write('probe.lua', PROBE);
    write('mu', `#!/bin/sh\nexec "${process.execPath}" "${bundlePath('mu')}" "$@"\n`);
    write('main.mu', 'def main [\n  local-scope\n  flag:bool <- new num:type\n]\n');
    const env = { PATH: folder + delimiter + process.env.PATH, HOME: folder };
    const args = ['--headless', '-u', 'init.lua', 'main.mu', '-c', 'luafile probe.lua'];
    const { stdout, stderr } = spawnSync('nvim', args, { cwd: folder, env, encoding: 'utf8', timeout: 50_000 });
    rmSync(folder, { recursive: true });
    const { error, hover } = JSON.parse(stdout || assert.fail(stderr));
    assert.match(error, /product of 'new' has incorrect type/);
    assert.match(hover, /Allocates a/);
  });
});
