import { hexWord } from '../x86/hex';
import { overlap, pagesAround } from './address-space';
import { Fault } from './fault';
import { STACK_BOTTOM, STACK_BYTES, STACK_TOP } from './layout';
import { bytesOfWords, type Memory } from './memory';

/** A program ready to be put in memory. */
export interface Executable {
  readonly entry: number;
  readonly segments: readonly Segment[];
}

export interface Segment {
  readonly address: number;
  readonly bytes: Uint8Array;
  /** At least the length of `bytes`; the rest is zeroes. */
  readonly size: number;
  readonly writable: boolean;
}

/** Says why a file, or the layout of its segments, cannot be run. */
export class BadExecutable extends Error {}

/** Maps the segments and a stack that holds `args`, and gives the first stack pointer. */
export function load({ segments }: Executable, args: readonly string[], memory: Memory): number {
  memory.map(STACK_BOTTOM, STACK_BYTES, 'write');
  for (const segment of segments) if (segment.size > 0) mapSegment(segment, memory);
  return pushArguments(args, memory);
}

function mapSegment({ address, bytes, size, writable }: Segment, memory: Memory): void {
  const subject = `the segment at ${hexWord(address)}`;
  const pages = pagesAround(address, size);
  if (pages.end > 2 ** 32) throw new BadExecutable(`${subject} runs past the last address`);
  const other = memory.space.snapshot().find((mapping) => overlap(mapping, pages));
  if (other?.start === STACK_BOTTOM) throw new BadExecutable(`${subject} overlaps the stack`);
  if (other) throw new BadExecutable(`${subject} shares a page with the one at ${hexWord(other.start)}`);
  try {
    memory.map(address, size, writable ? 'write' : 'read', bytes);
  } catch (error) {
    throw error instanceof Fault ? new BadExecutable(`${subject} is too large: ${error.message}`) : error;
  }
}

/** As Linux lays them out: the count, their addresses and a 0, then an empty environment and auxiliary vector. */
function pushArguments(args: readonly string[], memory: Memory): number {
  const texts = args.map((arg) => new TextEncoder().encode(`${arg}\0`));
  let address = STACK_TOP - texts.reduce((sum, { length }) => sum + length, 0);
  const tableBytes = 4 * (args.length + 5);
  const table = address - tableBytes - ((address - tableBytes) % 16);
  const addresses = texts.map((text) => {
    memory.poke(address, text);
    address += text.length;
    return address - text.length;
  });
  memory.poke(table, bytesOfWords([args.length, ...addresses]));
  return table;
}
