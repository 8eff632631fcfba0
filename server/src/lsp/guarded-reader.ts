import { setImmediate, setTimeout } from 'node:timers/promises';
import {
  AbstractMessageReader,
  type DataCallback,
  Disposable,
  ErrorCodes,
  Message,
  type MessageWriter,
  type RequestMessage,
  type ResponseMessage,
} from 'vscode-languageserver';
import { Frames } from './frames';

/** For the last answers to leave. */
const WRITE_MILLISECONDS = 20;

/** Answers what the protocol library would only log: a malformed message, and a request out of its turn. */
export class GuardedReader extends AbstractMessageReader {
  phase: 'new' | 'serving' | 'ended' = 'new';
  /** The library takes up one message in each turn of the event loop. Those that came before the input ended get theirs. */
  private backlog = Promise.resolve();

  constructor(
    private readonly input: NodeJS.ReadableStream,
    private readonly writer: MessageWriter,
  ) {
    super();
    const close = (): void => void this.backlog.then(() => setTimeout(WRITE_MILLISECONDS)).then(() => this.fireClose());
    input.on('end', close).on('error', close);
  }

  listen(deliver: DataCallback): Disposable {
    const frames = new Frames();
    const read = (chunk: Buffer): void => {
      for (const body of frames.push(chunk)) {
        const message = this.parse(body);
        if (message === undefined || !this.admits(message)) continue;
        deliver(message);
        this.backlog = this.backlog.then(() => setImmediate());
      }
    };
    this.input.on('data', read);
    return Disposable.create(() => this.input.off('data', read));
  }

  private parse(body: string | undefined): Message | undefined {
    try {
      if (body !== undefined) return JSON.parse(body);
      this.refuse(null, ErrorCodes.ParseError, 'The header has no Content-Length.');
    } catch {
      this.refuse(null, ErrorCodes.ParseError, 'The message is not JSON.');
    }
    return undefined;
  }

  private admits(message: Message): boolean {
    if (Message.isRequest(message)) return this.admitsRequest(message);
    if (Message.isNotification(message)) return this.phase === 'serving' || message.method === 'exit';
    if (Message.isResponse(message)) return true;
    const { id } = Object(message) as { id?: unknown };
    const usableId = typeof id === 'string' || typeof id === 'number' ? id : null;
    return this.refuse(usableId, ErrorCodes.InvalidRequest, 'This is not a request, a notification or a response.');
  }

  private admitsRequest({ id, method, params }: RequestMessage): boolean {
    if (this.phase === 'ended') return this.refuse(id, ErrorCodes.InvalidRequest, 'The server has shut down.');
    if (method === 'initialize') {
      if (this.phase !== 'new') return this.refuse(id, ErrorCodes.InvalidRequest, 'The server is already initialized.');
      if (!Object(params).capabilities)
        return this.refuse(id, ErrorCodes.InvalidParams, "The request has no valid 'capabilities'.");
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
