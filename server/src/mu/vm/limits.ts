import { Fault } from '../primitives/fault';

export const MAX_CALL_DEPTH = 1 << 20;
export const MAX_ROUTINES = 10_000;
/** How many locations all blocks together may take, freed ones included. */
export const MAX_HEAP = 1 << 28;
/** Each routine claims a share of the addresses whether or not it uses them, so this is well above `MAX_HEAP`. */
export const MAX_LOCATION = 1 << 30;
export const MAX_TRACE_LINES = 2_000_000;

export function pastLimit(message: string): Fault {
  return new Fault(message, { fatal: true });
}
