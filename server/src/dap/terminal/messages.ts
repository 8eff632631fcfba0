import type { Socket } from 'node:net';
import { createInterface } from 'node:readline';
import type { DisplaySize } from '../../mu/primitives/host';

// What passes between the adapter and the relay, as a line of JSON each.

export type ToRelay =
  | { readonly kind: 'write'; readonly text: string }
  /** `keys` turns off echo and line editing. */
  | { readonly kind: 'mode'; readonly mode: 'keys' | 'lines' };

export type FromRelay =
  | { readonly kind: 'size'; readonly size: DisplaySize }
  | { readonly kind: 'input'; readonly text: string }
  | { readonly kind: 'end-of-input' };

/** Listens to the other side, and gives the function that speaks to it. */
export function converse<Sent, Received>(
  socket: Socket,
  receive: (message: Received) => void,
): (message: Sent) => void {
  // An error is followed by `close`, which both sides handle.
  createInterface({ input: socket })
    .on('line', (line) => receive(JSON.parse(line)))
    .on('error', () => undefined);
  return (message) => void socket.write(`${JSON.stringify(message)}\n`);
}
