import { DebugSession, Event, Response } from '@vscode/debugadapter';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { DebugError } from '../debug/debug-error';
import type { Editor } from './editor';
import { handlerOf } from './requests';
import { Session } from './session';

const REVERSE_REQUEST_MILLISECONDS = 30_000;
const FAILED = 1;

/** The wire. Every request gets exactly one reply, whatever its handler does, and before any event that it causes. */
export class Adapter extends DebugSession implements Editor {
  private readonly session = new Session(this);

  constructor() {
    super();
    // The base class takes a message that it cannot parse as the end of the session.
    this.removeAllListeners('error').on('error', ({ body }: DebugProtocol.Event) => {
      if (/^(in|out)Stream/.test(body)) return this.shutdown();
      this.refuse(new Response({ type: 'request', seq: 0, command: '' }), new DebugError(`Malformed message. ${body}`));
    });
  }

  notify(event: string, body?: object): void {
    this.sendEvent(new Event(event, body));
  }

  ask(command: string, args: object): Promise<DebugProtocol.Response> {
    return new Promise((resolve) => this.sendRequest(command, args, REVERSE_REQUEST_MILLISECONDS, resolve));
  }

  override dispose(): void {
    this.session.unload();
  }

  override handleMessage(message: DebugProtocol.ProtocolMessage): void {
    if (message?.type !== 'request' && message?.type !== 'response') throw new Error('it is no request or response');
    super.handleMessage(message);
  }

  protected override dispatchRequest(request: DebugProtocol.Request): void {
    const response: DebugProtocol.Response = new Response(request);
    try {
      response.body = handlerOf(request.command)(this.session, request.arguments ?? {});
      this.sendResponse(response);
    } catch (error) {
      this.refuse(response, error);
    }
  }

  private refuse(response: DebugProtocol.Response, error: unknown): void {
    const reason = error instanceof Error ? error.message : String(error);
    const message = error instanceof DebugError ? reason : `The ${response.command} request failed: ${reason}`;
    // As a variable, so that braces in the user's text are not taken for placeholders.
    const details = { id: FAILED, format: '{_message}', variables: { _message: message } };
    this.sendResponse({ ...response, success: false, message, body: { error: details } });
  }
}
