import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect, createServer, type AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { freePort } from '../../support/free-port';
import { codesOf, Rig } from './rig';

describe("the real host's sockets", () => {
  let rig: Rig;
  beforeEach(() => (rig = new Rig()));
  afterEach(() => rig.dispose());

  async function receive(socket: number) {
    let received = '';
    for (;;) {
      const next = await rig.ask(() => rig.host.readSocket(socket));
      if (next === 'end') return received;
      if (next !== 'none') received += String.fromCodePoint(next);
    }
  }

  it('serves a client that waits for its answer without hanging up', async () => {
    const port = await freePort();
    const server = await rig.ask(() => rig.host.listen(port));
    const client = connect(port, '127.0.0.1');
    const session = await rig.ask(() => rig.host.accept(server));
    assert.equal(await rig.ask(() => rig.host.readSocket(session)), 'none');
    client.write('ping λ');
    assert.equal(await receive(session), 'ping λ');
    for (const character of codesOf('pong λ')) rig.host.writeSocket(session, character);
    rig.host.closeSocket(session);
    assert.equal(await text(client), 'pong λ');
    assert.deepEqual(rig.host.writeSocket(session, 65), { failure: 'the socket is not connected' });
  });

  it('reads from a server until it hangs up', async () => {
    const server = createServer((socket) => socket.end('hello')).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const { port } = server.address() as AddressInfo;
    const socket = await rig.ask(() => rig.host.connect('127.0.0.1', port));
    assert.equal(await receive(socket), 'hello');
    server.close();
  });

  it('listens on loopback alone', async () => {
    const port = await freePort();
    await rig.ask(() => rig.host.listen(port));
    const handles = (process as unknown as { _getActiveHandles(): { address?(): AddressInfo }[] })._getActiveHandles();
    const bound = handles.map((handle) => handle.address?.()).find((address) => address?.port === port);
    assert.equal(bound?.address, '127.0.0.1');
  });

  it('gives 0 for a port that is closed, taken or out of range', async () => {
    const port = await freePort();
    assert.equal(await rig.ask(() => rig.host.connect('127.0.0.1', port)), 0);
    assert.notEqual(await rig.ask(() => rig.host.listen(port)), 0);
    assert.equal(await rig.ask(() => rig.host.listen(port)), 0);
    assert.equal(await rig.ask(() => rig.host.listen(70000)), 0);
    assert.equal(await rig.ask(() => rig.host.connect('127.0.0.1', -1)), 0);
    assert.equal(rig.host.accept(99), 0);
  });
});
