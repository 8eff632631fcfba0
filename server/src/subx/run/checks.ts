import { type Request, STDERR, STDOUT } from '../cpu/host';
import type { Memory, Watch } from '../cpu/memory';
import type { SourceMap } from '../translate/source-map';

/** By upstream's convention, a check that fails prints a line and adds 1 to this global. One that passes prints a dot. */
const FAILURE_COUNTER = 'Num-test-failures';
export const PASSING_MARK = '.';

const MAX_MESSAGE_BYTES = 1000;

/** Follows a program's checks: how many have failed, and what the latest one said. */
export class Checks {
  private readonly counter: number | undefined;
  private printed: number[] = [];

  constructor(
    private readonly memory: Memory,
    map: SourceMap,
  ) {
    this.counter = map.symbolNamed(FAILURE_COUNTER)?.address;
  }

  get failures(): number {
    return this.counter === undefined ? 0 : (this.memory.peekWord(this.counter) ?? 0);
  }

  /** Calls `notice` when the program is about to change the number of failures. */
  watches(notice: () => void): Watch[] {
    return this.counter === undefined ? [] : [{ start: this.counter, end: this.counter + 4, access: 'write', notice }];
  }

  /** To be shown each request that the program makes. */
  overhear(request: Request): void {
    if (request.kind !== 'write' || (request.descriptor !== STDOUT && request.descriptor !== STDERR)) return;
    const bytes = request.bytes.subarray(-MAX_MESSAGE_BYTES);
    const isMark = bytes.length === 1 && String.fromCharCode(bytes[0]) === PASSING_MARK;
    this.printed = isMark ? [] : [...this.printed, ...bytes].slice(-MAX_MESSAGE_BYTES);
  }

  /** The last line printed since the check before. */
  takeMessage(): string {
    const text = new TextDecoder().decode(Uint8Array.from(this.printed));
    this.printed = [];
    return text.trim().split('\n').at(-1) || `a check failed, and added to ${FAILURE_COUNTER}`;
  }
}
