import type { DebugProtocol } from '@vscode/debugprotocol';

/** The other end of the protocol. */
export interface Editor {
  notify(event: string, body?: object): void;
  ask(command: string, args: object): Promise<DebugProtocol.Response>;
  /** Ends the adapter's process, once what has been sent has gone. */
  shutdown(): void;
}
