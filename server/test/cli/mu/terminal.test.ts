import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { bundlePath } from '../../../src/host/installation';
import { eventually } from '../../lsp/support';
import { useCommand } from '../../support/command';
import { needsTool } from '../../support/tool';

describe('mu, in a real terminal', () => {
  needsTool('tmux', '-V');
  const { folder } = useCommand('mu');
  let session = 0;
  const tmux = (...args: string[]) =>
    execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', join(folder, `tmux${session}`), ...args], {
      encoding: 'utf8',
    });
  const shows = (text: RegExp) => eventually(() => assert.match(tmux('capture-pane', '-p'), text));
  afterEach(() => tmux('kill-server'));

  /** The shell says how the program ended, and whether the terminal is as it was. */
  function start(path: string) {
    const script = `before=$(stty -g); "$1" "$2" "$3"; echo "status $?"; [ "$before" = "$(stty -g)" ] && echo restored; sleep 60`;
    session++;
    tmux(
      'new-session',
      '-d',
      '-x',
      '100',
      '-y',
      '30',
      'sh',
      '-c',
      script,
      'sh',
      process.execPath,
      bundlePath('mu'),
      path,
    );
  }

  async function endsWith(status: number) {
    await shows(new RegExp(`status ${status}\\nrestored`));
    assert.equal(tmux('display-message', '-p', '#{alternate_on} #{cursor_flag} #{mouse_any_flag}'), '0 1 0\n');
  }

  it('runs the window manager, and restores the terminal on Ctrl-C', async () => {
    start(resolve('examples/window-manager'));
    await shows(/[┌╔]/);
    tmux('send-keys', 'C-c');
    await endsWith(130);
  });

  for (const [key, status, after] of [
    ['q', 0, /^status/],
    ['x', 1, /divide by zero/],
  ] as const) {
    it(`takes a key, and restores the terminal with status ${status}`, async () => {
      const path = join(folder, 'keys.mu');
      const lines = [
        'local-scope',
        'open-console',
        'print 0/screen, [ready]',
        '{',
        'key:char, found?:bool <- read-key 0/console',
        'loop-unless found?',
        '}',
        'safe:num <- subtract key, 120/x',
        'divide-with-remainder 1, safe',
      ];
      writeFileSync(path, `def main [\n${lines.join('\n')}\n]\n`);
      start(path);
      await shows(/ready/);
      tmux('send-keys', key);
      await endsWith(status);
      await shows(after);
    });
  }
});
