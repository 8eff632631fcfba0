import assert from 'node:assert/strict';
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeAll, Debugging } from '../support';
import { mu } from './support';

const echo = mu(`
  def main [
    local-scope
    open-console
    print-character-to-display 62/prompt
    {
      key:char, found?:bool <- read-key 0/real-console
      loop-unless found?
    }
    close-console
    $print [got ], key
  ]
`);

/** Plays the editor's part in `runInTerminal`, which the test client does not know, and gives the process. */
function answerWithProcess(d: Debugging) {
  return new Promise<ChildProcess>((resolve) => {
    const client = d.client as unknown as { dispatch(body: string): void; outputStream };
    const dispatch = client.dispatch.bind(client);
    client.dispatch = (body) => {
      const { type, command, seq, arguments: request } = JSON.parse(body);
      if (type !== 'request') return dispatch(body);
      resolve(spawn(request.args[0], request.args.slice(1)));
      const reply = JSON.stringify({ type: 'response', command, request_seq: seq, seq: 0, success: true, body: {} });
      client.outputStream.write(`Content-Length: ${reply.length}\r\n\r\n${reply}`);
    };
  });
}

async function launchWithTerminal() {
  const d = await Debugging.launch(echo, {}, { supportsRunInTerminalRequest: true });
  const asked = answerWithProcess(d);
  await d.breakAt('close-console');
  const stop = d.start();
  const relay = await asked;
  let drawn = '';
  relay.stdout.on('data', (text) => (drawn += text));
  while (!drawn.includes('>')) await once(relay.stdout, 'data');
  return { d, relay, stop, drawn: () => drawn };
}

describe('debugging Mu: the console', () => {
  afterEach(closeAll);

  it("draws in the editor's terminal and reads its keys, once only", async () => {
    const { d, relay, stop, drawn } = await launchWithTerminal();
    relay.stdin.write('k');
    await stop;
    assert.equal(await d.evaluate('key'), "'k' (107)");
    await d.move('reverseContinue');
    await d.move('continue');
    assert.equal(await d.evaluate('key'), "'k' (107)");
    await Promise.all([d.move('continue'), once(relay, 'close')]);
    assert.equal(drawn().split('>').length, 2);
    assert.ok(drawn().includes('\x1b[?1049l'), 'the terminal is restored');
  });

  it('ends the session on Ctrl-C', async () => {
    const { d, relay, stop } = await launchWithTerminal();
    relay.stdin.write('\x03');
    assert.deepEqual([(await stop).reason, d.exitCode], ['terminated', 130]);
  });

  it('says so if the editor has no terminal', async () => {
    const d = await Debugging.launch(echo);
    const { text, description } = await d.start();
    assert.equal(text, 'open-console');
    assert.match(description, /this editor offers no terminal/);
  });
});
