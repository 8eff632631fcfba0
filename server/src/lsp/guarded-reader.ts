import {
  type DataCallback,
  type Disposable,
  ErrorCodes,
  Message,
  type MessageWriter,
  type ResponseMessage,
  StreamMessageReader,
} from 'vscode-languageserver/node';

/** Answers what the protocol library would only log: a malformed message, and a request out of its turn. */
export class GuardedReader extends StreamMessageReader {
  phase: 'new' | 'serving' | 'ended' = 'new';

  constructor(
    input: NodeJS.ReadableStream,
    private readonly writer: MessageWriter,
  ) {
    super(input);
    input.on('end', () => this.fireClose());
    this.onError((error) => this.refuse(null, ErrorCodes.ParseError, error.message));
  }

  override listen(deliver: DataCallback): Disposable {
    return super.listen((message) => {
      if (this.admits(message)) deliver(message);
    });
  }

  private admits(message: Message): boolean {
    if (Message.isRequest(message)) return this.admitsRequest(message.id, message.method);
    if (Message.isNotification(message)) return this.phase === 'serving' || message.method === 'exit';
    if (Message.isResponse(message)) return true;
    const { id } = Object(message) as { id?: unknown };
    const usableId = typeof id === 'string' || typeof id === 'number' ? id : null;
    return this.refuse(usableId, ErrorCodes.InvalidRequest, 'This is not a request, a notification or a response.');
  }

  private admitsRequest(id: ResponseMessage['id'], method: string): boolean {
    if (this.phase === 'ended') return this.refuse(id, ErrorCodes.InvalidRequest, 'The server has shut down.');
    if (method === 'initialize') {
      if (this.phase !== 'new') return this.refuse(id, ErrorCodes.InvalidRequest, 'The server is already initialized.');
      this.phase = 'serving';
    }
    if (this.phase === 'new') return this.refuse(id, ErrorCodes.ServerNotInitialized, "Send 'initialize' first.");
    if (method === 'shutdown') this.phase = 'ended';
    return true;
  }

  private refuse(id: ResponseMessage['id'], code: number, message: string): false {
    const response: ResponseMessage = { jsonrpc: '2.0', id, error: { code, message } };
    void this.writer.write(response);
    return false;
  }
}
