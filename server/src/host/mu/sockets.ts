import { once } from 'node:events';
import type * as Net from 'node:net';
import type { Server, Socket } from 'node:net';
import { pending, type Failure, type Handle, type Pending } from '../../mu/primitives/host';
import { CharacterReader, CharacterWriter } from './characters';
import type { Waits } from './waits';

/** How long a read waits before it lets the program's other routines run. */
const POLL_MILLISECONDS = 2;
/**
 * Mu's library reads a message until it ends, but a browser holds its connection open while it waits for the response.
 * So, as upstream, silence after some data counts as the end.
 */
const SILENCE_MILLISECONDS = 100;

interface Listener {
  readonly server: Server;
  /** Clients that the program has yet to accept. */
  readonly arrivals: Handle[];
}

interface Connection {
  readonly socket: Socket;
  readonly reader: CharacterReader;
  readonly writer: CharacterWriter;
  /** When a character was last read. */
  heardAt?: number;
}

/** The TCP sockets that a program has open. */
export class Sockets {
  private readonly listeners = new Map<Handle, Listener>();
  private readonly connections = new Map<Handle, Connection>();
  private lastHandle = 0;

  constructor(
    private readonly listenAddress: string,
    private readonly waits: Waits,
  ) {}

  connect(host: string, port: number): Handle | Pending {
    return this.open(`connect ${host} ${port}`, async () => {
      const { connect } = await loadNetworking();
      const socket = connect({ host, port, allowHalfOpen: true });
      const handle = this.adopt(socket);
      return this.keepIf(handle, once(socket, 'connect'));
    });
  }

  listen(port: number): Handle | Pending {
    return this.open(`listen ${port}`, async () => {
      const { createServer } = await loadNetworking();
      const arrivals: Handle[] = [];
      const server = createServer({ allowHalfOpen: true }, (socket) => {
        arrivals.push(this.adopt(socket));
        this.waits.wake();
      });
      server.on('error', this.waits.wake).listen(port, this.listenAddress);
      this.listeners.set(++this.lastHandle, { server, arrivals });
      return this.keepIf(this.lastHandle, once(server, 'listening'));
    });
  }

  accept(handle: Handle): Handle | Pending {
    const listener = this.listeners.get(handle);
    return listener ? (listener.arrivals.shift() ?? pending) : 0;
  }

  read(handle: Handle): number | 'none' | 'end' | Pending {
    const connection = this.connections.get(handle);
    if (!connection) return 'end';
    const next = connection.reader.next();
    if (typeof next === 'number') connection.heardAt = performance.now();
    if (next !== 'none') return next;
    if (this.waits.pause(`read ${handle}`, POLL_MILLISECONDS) === pending) return pending;
    return performance.now() - (connection.heardAt ?? Infinity) > SILENCE_MILLISECONDS ? 'end' : 'none';
  }

  write(handle: Handle, character: number): undefined | Failure {
    const connection = this.connections.get(handle);
    if (!connection?.socket.writable) return { failure: 'the socket is not connected' };
    connection.writer.write(character);
    return undefined;
  }

  close(handle: Handle): void {
    const connection = this.connections.get(handle);
    this.connections.delete(handle);
    connection?.writer.flush();
    if (connection?.socket.connecting) connection.socket.destroy();
    else connection?.socket.destroySoon();

    const listener = this.listeners.get(handle);
    this.listeners.delete(handle);
    listener?.server.close();
    listener?.arrivals.forEach((client) => this.close(client));
  }

  flush(): void {
    for (const { writer } of this.connections.values()) writer.flush();
  }

  closeAll(): void {
    for (const handle of [...this.listeners.keys(), ...this.connections.keys()]) this.close(handle);
  }

  /** Any failure, from a refused connection to a port out of range, gives the handle 0. */
  private open(key: string, start: () => Promise<Handle>): Handle | Pending {
    return this.waits.answer(key, () => start().catch(() => 0));
  }

  private async keepIf(handle: Handle, opening: Promise<unknown>): Promise<Handle> {
    try {
      await opening;
      return handle;
    } catch {
      this.close(handle);
      return 0;
    }
  }

  private adopt(socket: Socket): Handle {
    socket.setNoDelay();
    const reader = CharacterReader.of(socket, this.waits.wake);
    const writer = new CharacterWriter((bytes) => socket.write(bytes));
    this.connections.set(++this.lastHandle, { socket, reader, writer });
    return this.lastHandle;
  }
}

/** Few programs need this module, and loading it would slow the start of all. */
function loadNetworking(): Promise<typeof Net> {
  return import('node:net');
}
