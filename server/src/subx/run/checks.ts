import { type Host, STDERR, STDOUT } from '../cpu/host';
import type { Memory, Watch } from '../cpu/memory';
import type { SourceMap } from '../translate/source-map';

/** By upstream's convention, a check that fails prints a line and adds 1 to this global. One that passes prints a dot. */
const FAILURE_COUNTER = 'Num-test-failures';
export const PASSING_MARK = '.';

const MAX_MESSAGE_BYTES = 1000;

/** Follows a program's checks: how many have failed, and what the latest one said. */
export class Checks {
  /** Replaced rather than changed, so that a checkpoint can keep it. */
  printed: Uint8Array = new Uint8Array();
  private readonly counter: number | undefined;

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

  /** The last line printed since a check passed. Read it as a check fails. */
  get message(): string {
    const text = new TextDecoder().decode(this.printed);
    return text.trim().split('\n').at(-1) || `a check failed, and added to ${FAILURE_COUNTER}`;
  }

  /** A host like `host`, through which this hears what the program prints. */
  overhearing(host: Host): Host {
    return {
      answer: (request) => {
        const isPrinting = request.kind === 'write' && [STDOUT, STDERR].includes(request.descriptor);
        if (isPrinting) this.overhear(request.bytes.subarray(-MAX_MESSAGE_BYTES));
        return host.answer(request);
      },
    };
  }

  private overhear(bytes: Uint8Array): void {
    const isMark = bytes.length === 1 && String.fromCharCode(bytes[0]) === PASSING_MARK;
    const joined = new Uint8Array(this.printed.length + bytes.length);
    joined.set(this.printed);
    joined.set(bytes, this.printed.length);
    this.printed = isMark ? new Uint8Array() : joined.subarray(-MAX_MESSAGE_BYTES);
  }
}
