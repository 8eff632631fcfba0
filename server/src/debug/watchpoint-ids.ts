import { DebugError } from './debug-error';
import type { Target } from './target';
import type { Access, Watchpoint } from './traps';
import type { Storage } from './view';

/** `0x1f40+8@52 p.x`. The count, the lifetime and the label may be left out, since memory viewers send a bare address. */
const rangeId = /^(0x[\da-f]+|\d+)(?:\+(\d+))?(?:@(\d+))?(?: (.+))?$/is;

/** The text by which an editor remembers a data breakpoint on a range. */
export function idOfRange({ address, count, lifetime }: Storage, label: string): string {
  return `${showAddress(address)}+${count}${lifetime === undefined ? '' : `@${lifetime}`} ${label}`;
}

/** Reads an id from `idOfRange`, or the name of one of the target's own watchpoints. */
export function parseWatchpoint(id: string, access: Access, target: Target): Watchpoint {
  const [, address, count = '1', lifetime, label = address] = rangeId.exec(id) ?? [];
  if (address !== undefined) {
    const storage = {
      address: Number(address),
      count: Number(count),
      lifetime: lifetime ? Number(lifetime) : undefined,
    };
    return { kind: 'range', ...storage, access, label };
  }
  const named = target.watchpointNamed?.(id);
  if (!named) throw new DebugError(`'${id}' is nothing that can be watched.`);
  return named;
}

export function showAddress(address: number): string {
  return `${address < 0 ? '-' : ''}0x${Math.abs(address).toString(16)}`;
}
