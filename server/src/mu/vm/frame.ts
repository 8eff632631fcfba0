import type { Call } from '../primitives/runtime';
import type { Recipe } from '../program/recipe';
import { MAX_CALL_DEPTH, pastLimit } from './limits';
import { type Packing, Parcel } from './parcel';

/**
 * Runs a call from `entry` for at most `fuel` steps. If the call ends, it gives the fuel that is left. Otherwise it
 * gives one of the negative numbers of `Exit`, and the driver knows where the routine stands.
 */
export type Run = (frame: Frame, fuel: number, entry: number) => number;

export interface Code {
  readonly recipe: Recipe;
  /** It can always start at step 0, and at the entries for products. */
  run: Run;
  /** How many steps have been seen to run in it. */
  heat: number;
  /** Set once `run` goes by whole blocks. */
  hot: HotCode | undefined;
}

/** What it takes to get through a part of a block. */
export interface HotCode {
  readonly bySteps: Run;
  /** For each step: the fuel that `run` needs to start there, which is infinite inside a block. */
  readonly costs: readonly number[];
  /** For each step: how many can run by steps without passing the start of a block. */
  readonly straight: readonly number[];
}

/** The entry at which step `pc` stores the products that it has been waiting for. A step's own entry is `pc`. */
export function receivingEntry({ steps }: Recipe, pc: number): number {
  return steps.length + 1 + pc;
}

/** A call set aside, by a continuation or a checkpoint. */
export interface SavedCall {
  readonly code: Code;
  readonly pc: number;
  readonly space: number;
  readonly cursor: number;
  readonly mark: number;
  readonly packing: Packing;
  readonly values: readonly number[];
}

/** One call in progress, which is a parcel of its ingredients. Frames are reused, so that a call allocates nothing. */
export class Frame extends Parcel implements Call {
  /** 1 for a routine's first call. */
  readonly depth: number;
  pc = 0;
  /** The address of its default space, or 0. */
  space = 0;
  /** The index of its next ingredient. */
  cursor = 0;
  mark = 0;
  private callee: Frame | undefined = undefined;

  constructor(
    readonly caller: Frame | undefined,
    public code: Code,
  ) {
    super();
    this.depth = (caller?.depth ?? 0) + 1;
  }

  get recipe(): Recipe {
    return this.code.recipe;
  }

  /** The frame for a call that this one makes. Its `values` are still to be filled. */
  push(code: Code, packing: Packing): Frame {
    const frame = this.callee ?? this.deepen(code);
    frame.code = code;
    frame.packing = packing;
    frame.space = frame.cursor = frame.mark = 0;
    return frame;
  }

  save(): SavedCall {
    const { code, pc, space, cursor, mark, packing } = this;
    return { code, pc, space, cursor, mark, packing, values: this.values.slice(0, packing.starts[packing.count]) };
  }

  private deepen(code: Code): Frame {
    if (this.depth >= MAX_CALL_DEPTH) {
      throw pastLimit(`calls are nested more than ${MAX_CALL_DEPTH} deep; does this recursion ever end?`);
    }
    return (this.callee = new Frame(this, code));
  }
}

/** From `top` outwards, up to but without `base`. */
export function framesFrom(top: Frame | undefined, base?: Frame): Frame[] {
  const frames: Frame[] = [];
  for (let frame = top; frame && frame !== base; frame = frame.caller) frames.push(frame);
  return frames;
}

/** Puts saved calls, innermost first, on top of `base`. Gives the new top. */
export function restoreCalls<Base extends Frame | undefined>(calls: readonly SavedCall[], base: Base): Frame | Base {
  return calls.reduceRight((caller: Frame | Base, { code, packing, values, ...registers }) => {
    const frame = caller ? caller.push(code, packing) : new Frame(undefined, code);
    values.forEach((value, index) => (frame.values[index] = value));
    return Object.assign(frame, registers, { packing });
  }, base);
}
