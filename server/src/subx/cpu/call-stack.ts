import { STACK_BYTES } from './layout';

/** One call that has not returned. */
export interface Call {
  /** The address of the calling instruction. */
  readonly site: number;
  /** Where on the stack its return address lies. */
  readonly slot: number;
}

const MAX_DEPTH = STACK_BYTES / 4;

/**
 * The calls in progress. SubX functions need not keep a frame pointer, so the real stack cannot be walked. Nor need
 * they return: upstream's `stop` unwinds by setting `esp`. So a call counts as over once `esp` is seen above its slot.
 */
export class CallStack {
  depth = 0;
  /** A site and a slot for each call. */
  private readonly entries = new Uint32Array(2 * MAX_DEPTH);

  enter(site: number, slot: number): void {
    this.leave(slot);
    if (this.depth === MAX_DEPTH) return;
    this.entries[2 * this.depth] = site;
    this.entries[2 * this.depth++ + 1] = slot;
  }

  /** Ends the call that has its return address at `slot`, and all the calls inside it. */
  leave(slot: number): void {
    while (this.depth > 0 && this.entries[2 * this.depth - 1] <= slot >>> 0) this.depth--;
  }

  /** 0 is the innermost. */
  at(index: number): Call {
    const position = 2 * (this.depth - 1 - index);
    return { site: this.entries[position], slot: this.entries[position + 1] };
  }

  snapshot(): Uint32Array {
    return this.entries.slice(0, 2 * this.depth);
  }

  restore(entries: Uint32Array): void {
    this.entries.set(entries);
    this.depth = entries.length / 2;
  }
}
