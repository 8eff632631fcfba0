import { DebugError } from './debug-error';

const tests: Readonly<Record<string, (count: number, given: number) => boolean>> = {
  '': (count, given) => count === given,
  '=': (count, given) => count === given,
  '==': (count, given) => count === given,
  '>': (count, given) => count > given,
  '>=': (count, given) => count >= given,
  '<': (count, given) => count < given,
  '<=': (count, given) => count <= given,
  '%': (count, given) => count % given === 0,
};

/** Counts each moment of a run once, so that going back and forth over a breakpoint finds the same hits. */
export class HitCount {
  private readonly accepts: (count: number) => boolean;
  private readonly accepted = new Set<number>();
  private count = 0;
  private countedUntil = -1;

  /** Throws a `DebugError` if `condition` is not a count. */
  constructor(condition: string) {
    const [, operator = '', given] = /^(==?|[<>]=?|%)?\s*(\d+)$/.exec(condition.trim()) ?? [];
    if (given === undefined) throw new DebugError(`'${condition}' is not a hit count: write 3, >= 3, < 3 or % 3`);
    this.accepts = (count) => tests[operator](count, Number(given));
  }

  /** Notes a hit, and says whether it is one to stop at. */
  admits(time: number): boolean {
    if (time > this.countedUntil) {
      this.countedUntil = time;
      if (this.accepts(++this.count)) this.accepted.add(time);
    }
    return this.accepted.has(time);
  }
}
