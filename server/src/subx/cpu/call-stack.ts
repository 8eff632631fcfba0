import { STACK_BYTES } from './layout';

/** One call that has not returned. */
export interface Call {
  /** The address of the calling instruction. */
  readonly site: number;
  /** Where on the stack its return address lies. */
  readonly slot: number;
  /** The caller's `ebp`. */
  readonly base: number;
}

const [SITE, SLOT, BASE, ENTRY_WORDS] = [0, 1, 2, 3];
const CAPACITY = (ENTRY_WORDS * STACK_BYTES) / 4;

/**
 * The calls in progress. SubX functions need not keep a frame pointer, so the real stack cannot be walked. Nor need
 * they return: upstream's `stop` unwinds by setting `esp`. So a call counts as over once `esp` is seen above its slot.
 */
export class CallStack {
  depth = 0;
  private readonly entries = new Uint32Array(CAPACITY);

  enter(site: number, slot: number, base: number): void {
    this.leave(slot);
    const entry = ENTRY_WORDS * this.depth;
    if (entry === CAPACITY) return;
    this.entries[entry + SITE] = site;
    this.entries[entry + SLOT] = slot;
    this.entries[entry + BASE] = base;
    this.depth++;
  }

  /** Ends the call that has its return address at `slot`, and all the calls inside it. */
  leave(slot: number): void {
    while (this.depth > 0 && this.entries[ENTRY_WORDS * (this.depth - 1) + SLOT] <= slot >>> 0) this.depth--;
  }

  /** 0 is the innermost. */
  at(index: number): Call {
    const { entries } = this;
    const entry = ENTRY_WORDS * (this.depth - 1 - index);
    return { site: entries[entry + SITE], slot: entries[entry + SLOT], base: entries[entry + BASE] };
  }

  snapshot(): Uint32Array {
    return this.entries.slice(0, ENTRY_WORDS * this.depth);
  }

  restore(entries: Uint32Array): void {
    this.entries.set(entries);
    this.depth = entries.length / ENTRY_WORDS;
  }
}
