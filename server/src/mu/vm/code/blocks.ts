/**
 * How control passes through a recipe's steps, as writing its code has found. A block is a run of steps that is
 * entered only at its first, so that hot code can pay for all of them at once.
 */
export class Blocks {
  private readonly starts = new Set([0]);
  private readonly exits = new Set<number>();

  constructor(private readonly stepCount: number) {}

  /** Step `from` may go on to step `to` by way of the `switch`, or with other fuel than it had. */
  connect(from: number, to: number): void {
    this.exits.add(from);
    this.starts.add(to);
  }

  isStart(pc: number): boolean {
    return this.starts.has(pc);
  }

  /** For each step, how many are left of its block, with itself. */
  remaining(): number[] {
    return this.countTo((pc) => this.starts.has(pc + 1));
  }

  /** For each step, how many are sure to run one after the other, with itself. */
  straight(): number[] {
    return this.countTo((pc) => this.starts.has(pc + 1) || this.exits.has(pc));
  }

  private countTo(isLast: (pc: number) => boolean): number[] {
    const counts = Array.from({ length: this.stepCount + 1 }, () => 0);
    for (let pc = this.stepCount - 1; pc >= 0; pc--) counts[pc] = isLast(pc) ? 1 : counts[pc + 1] + 1;
    return counts;
  }
}
