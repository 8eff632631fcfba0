import assert from 'node:assert/strict';
import { RealHost } from '../../../src/host/mu/real-host';
import { pending } from '../../../src/mu/primitives/host';
import { keyCode, type SpecialKey } from '../../../src/mu/primitives/keys';
import { codesOf, Rig } from './rig';

const typed = (text: string) => codesOf(text).map((character) => ({ kind: 'text', character }));
const pressed = (key: SpecialKey) => ({ kind: 'keycode', key: keyCode(key) });
const touched = (key: SpecialKey, row: number, column: number) => ({
  kind: 'touch',
  button: keyCode(key),
  row,
  column,
});
const RESTORED = '\x1b[0m\x1b[?25h\x1b[?2004l\x1b[?1006l\x1b[?1000l\x1b[?1049l';

describe("the real host's console", () => {
  let rig: Rig;
  beforeEach(async () => {
    rig = new Rig();
    assert.equal(await rig.ask(() => rig.host.openConsole()), undefined);
    rig.host.flush();
    rig.terminal.written = '';
  });
  afterEach(() => rig.dispose());

  function eventsFrom(...chunks: string[]) {
    for (const chunk of chunks) rig.terminal.listener?.input(chunk);
    const events = [];
    while (rig.host.hasEvent()) events.push(rig.host.pollEvent());
    return events;
  }

  it('reports enter as a newline and delete as a backspace', () => {
    assert.deepEqual(eventsFrom('a🙂\r\x7f\x01'), typed('a🙂\n\b\x01'));
  });

  it('knows keys in several dialects, and drops those that Mu has no code for', () => {
    assert.deepEqual(
      eventsFrom('\x1b[A\x1bOA\x1b[[A\x1b[1;2P\x1b[1;5C\x1b[200~'),
      (['up-arrow', 'up-arrow', 'F1', 'ctrl-right-arrow', 'start-paste'] as const).map(pressed),
    );
  });

  it('reports the mouse, counting from 0', () => {
    assert.deepEqual(eventsFrom('\x1b[<0;300;2M\x1b[<0;1;1m\x1b[<65;1;1M\x1b[M"#!'), [
      touched('mouse-left', 1, 299),
      touched('mouse-release', 0, 0),
      touched('wheel-down', 0, 0),
      touched('mouse-right', 0, 2),
    ]);
  });

  it('joins a sequence that comes in pieces', () => {
    assert.deepEqual(eventsFrom(...'\x1b[6~\x1b[M !!'), [pressed('page-down'), touched('mouse-left', 0, 0)]);
  });

  it('tells the escape key from the start of a sequence', async () => {
    assert.deepEqual(eventsFrom('\x1bx\x1b'), typed('\x1bx'));
    assert.deepEqual([await rig.ask(() => rig.host.awaitEvent())], typed('\x1b'));
  });

  it('finds nothing when there is nothing, and then a resize', async () => {
    assert.equal(await rig.ask(() => rig.host.pollEvent()), undefined);
    rig.terminal.width = 132;
    rig.terminal.listener?.resized();
    assert.deepEqual(rig.host.pollEvent(), { kind: 'resize', width: 132, height: 24 });
  });

  it('draws a frame in one write, naming colours only when they change', () => {
    rig.host.moveCursor(2.5, -3);
    for (const character of codesOf('a\0\n')) rig.host.printCharacter(character, 0x100 + 245, 4);
    assert.equal(rig.terminal.written, '');
    rig.host.flush();
    assert.equal(rig.terminal.written, '\x1b[3;1H\x1b[0;1;38;5;245;48;5;4ma \x1bD');
  });

  it('restores the terminal before it shows an error', () => {
    rig.host.printError('oops\n');
    assert.equal(rig.errors, '');
    rig.host.dispose();
    assert.deepEqual([rig.terminal.written, rig.terminal.listener, rig.errors], [RESTORED, undefined, 'oops\n']);
  });

  it('restores the terminal on Ctrl-C, though the program reads no keys', () => {
    rig.terminal.listener?.input('\x03');
    assert.deepEqual([rig.terminal.written, rig.terminal.listener, rig.interruptions], [RESTORED, undefined, 1]);
  });

  it('says why it cannot open', async () => {
    const host = new RealHost({ cwd: rig.cwd, streams: { print: assert.fail, printError: assert.fail } });
    assert.equal(host.openConsole(), pending);
    await host.ready();
    assert.equal(host.openConsole(), 'there is no terminal to open');
  });
});
