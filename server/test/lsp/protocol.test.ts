import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { ErrorCodes, LSPErrorCodes, StreamMessageReader } from 'vscode-languageserver/node';
import { bundlePath } from '../../src/host/installation';
import { closeAll, Editing, eventually } from './support';

/** The server's bare pipes, for what a well-behaved client cannot send. */
class Wire {
  readonly server = spawn(process.execPath, [bundlePath('lsp')]);
  readonly exited = once(this.server, 'exit').then(([status]) => status);
  private readonly replies: { id; result?; error? }[] = [];

  constructor() {
    const reader = new StreamMessageReader(this.server.stdout);
    reader.onError((error) => assert.fail(error));
    reader.listen((message) => 'id' in message && this.replies.push(message));
  }

  static frame(body: unknown) {
    const text = typeof body === 'string' ? body : JSON.stringify(body);
    return `Content-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`;
  }

  reply() {
    return eventually(() => this.replies.shift() ?? assert.fail('there was no reply'));
  }

  send(body: unknown) {
    this.server.stdin.write(Wire.frame(body));
    return this.reply();
  }

  request(method: string, params?: unknown) {
    return this.send({ jsonrpc: '2.0', id: 1, method, params });
  }

  async assertServing() {
    assert.deepEqual((await this.request('workspace/symbol', { query: 'no-such-thing-at-all' })).result, []);
  }
}

describe('The language server, given bad messages', () => {
  let wire: Wire;
  before(async () => {
    wire = new Wire();
    await wire.request('initialize', { capabilities: {} });
  });
  afterEach(() => wire.assertServing());
  after(() => wire.server.kill());

  it('answers text that is not JSON with a parse error', async () => {
    const { id, error } = await wire.send('{"jsonrpc": "2.0", "id": ');
    assert.deepEqual([id, error.code], [null, ErrorCodes.ParseError]);
  });

  it('answers JSON that is no message with an error, and its id if it has one', async () => {
    for (const [body, id] of [
      ['null', null],
      ['[1, 2]', null],
      ['"hover"', null],
      [{ id: 7 }, 7],
      [{ id: 'x', method: 3 }, 'x'],
    ]) {
      const reply = await wire.send(body);
      assert.deepEqual([reply.id, reply.error.code], [id, ErrorCodes.InvalidRequest]);
    }
  });

  for (const header of ['Content-Type: text\r\n\r\n', 'Content-Length: many\r\n\r\n', 'hello\r\n\r\n']) {
    it(`refuses the header ${JSON.stringify(header)}, and finds the next message`, async () => {
      wire.server.stdin.write(`${header}{"id": 2}`);
      assert.equal((await wire.reply()).error.code, ErrorCodes.ParseError);
    });
  }

  it('reads a message that arrives a byte at a time', async () => {
    const frame = Wire.frame({ jsonrpc: '2.0', id: 'é🙂', method: 'workspace/symbol', params: { query: '🙂' } });
    for (const byte of Buffer.from(frame)) await new Promise((sent) => wire.server.stdin.write(Buffer.of(byte), sent));
    assert.equal((await wire.reply()).id, 'é🙂');
  });

  it('refuses a method that it does not know, and a second initialize', async () => {
    assert.equal((await wire.request('textDocument/teleport', {})).error.code, ErrorCodes.MethodNotFound);
    assert.equal((await wire.request('initialize', {})).error.code, ErrorCodes.InvalidRequest);
  });

  it('says what a request lacks, and shows no JavaScript', async () => {
    const textDocument = { uri: 'untitled:1' };
    const params = { textDocument: { ...textDocument, languageId: 'mu', version: 1, text: 'fn f {\n}\n' } };
    wire.server.stdin.write(Wire.frame({ jsonrpc: '2.0', method: 'textDocument/didOpen', params }));
    const position = { line: 0, character: 3 };
    for (const [method, params, lack] of [
      ['textDocument/hover', {}, 'textDocument.uri'],
      ['textDocument/hover', { textDocument: { uri: 4 } }, 'textDocument.uri'],
      ['textDocument/hover', { textDocument, position: { line: 'one' } }, 'position'],
      ['textDocument/rename', { textDocument, position }, 'newName'],
      ['textDocument/codeAction', { textDocument }, 'range'],
      ['textDocument/inlayHint', { textDocument, range: 1 }, 'range'],
      ['textDocument/selectionRange', { textDocument, positions: [null] }, 'positions'],
      ['callHierarchy/incomingCalls', {}, 'item'],
      ['workspace/symbol', {}, 'query'],
      ['workspace/executeCommand', { command: 'mu.run', arguments: [] }, 'uri'],
      ['mu/program', {}, 'uri'],
      ['mu/runTests', { tests: [{}] }, 'tests'],
    ]) {
      const { error } = await wire.request(method, params);
      assert.deepEqual(error, { code: ErrorCodes.InvalidParams, message: `The request has no valid '${lack}'.` });
    }
  });

  it('answers null about a document that does not exist', async () => {
    const params = { textDocument: { uri: 'file:///no/such.mu' }, position: { line: 0, character: 0 } };
    assert.equal((await wire.request('textDocument/hover', params)).result, null);
  });

  it('passes over malformed notifications', () => {
    for (const method of ['textDocument/didOpen', 'textDocument/didChange', 'workspace/didChangeWatchedFiles'])
      wire.server.stdin.write(Wire.frame({ jsonrpc: '2.0', method, params: { textDocument: 1, changes: 2 } }));
  });

  it('answers a request that was cancelled while it waited', async () => {
    const params = { textDocument: { uri: 'untitled:1' }, position: { line: 0, character: 3 } };
    const request = { jsonrpc: '2.0', id: 9, method: 'textDocument/hover', params };
    const cancel = { jsonrpc: '2.0', method: '$/cancelRequest', params: { id: 9 } };
    wire.server.stdin.write(Wire.frame(request) + Wire.frame(cancel));
    const { id, error, result } = await wire.reply();
    assert.equal(id, 9);
    assert.ok(error?.code === LSPErrorCodes.RequestCancelled || result.contents.value.includes('fn f'));
  });
});

describe("The language server's life", () => {
  afterEach(closeAll);

  it('serves only between initialize and shutdown, then exits with 0', async () => {
    const wire = new Wire();
    assert.equal((await wire.request('workspace/symbol', { query: '' })).error.code, ErrorCodes.ServerNotInitialized);
    assert.equal((await wire.request('initialize')).error.code, ErrorCodes.InvalidParams);
    assert.equal((await wire.request('initialize', { capabilities: {} })).result.serverInfo.name, 'mu');
    await wire.assertServing();
    assert.equal((await wire.request('shutdown')).result, null);
    assert.equal((await wire.request('workspace/symbol', { query: '' })).error.code, ErrorCodes.InvalidRequest);
    wire.server.stdin.write(Wire.frame({ jsonrpc: '2.0', method: 'exit' }));
    assert.equal(await wire.exited, 0);
  });

  it('exits with 1 when its input ends unannounced', async () => {
    const { client } = await Editing.start();
    client.server.stdin.end();
    assert.equal(await client.exited, 1);
  });

  it("exits when the editor's process has gone, though its pipes are open", async () => {
    const editor = spawn(process.execPath, ['-e', '0']);
    await once(editor, 'exit');
    const { client } = await Editing.start({}, { processId: editor.pid });
    assert.equal(await client.exited, 1);
  });
});
