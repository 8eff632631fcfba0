import fc from 'fast-check';

const EDGE_INTEGERS = [0, 1, 2, 31, 32, 33, 0x7f, 0x80, 0xff, 0x100, 0xffff, 0x10000, 0x1000001, 0x7fffffff, 2 ** 31];
const EDGE_FLOATS = [
  0,
  0.5,
  1,
  1.5,
  2.5,
  1e-45,
  1e-39,
  2 ** -126,
  2 ** 23 + 1,
  2 ** 31 - 128,
  2 ** 31,
  3.4e38,
  Infinity,
];
const NANS = [0x7fc00000, 0x7fc01234, 0x7f800001];
const SIGN_BIT = 1 << 31;
const BATCH = 10_000;

/** Seeded values, half of them at the edges where arithmetic goes wrong. */
export class Dice {
  private words: number[] = [];
  private batches = 0;

  constructor(private readonly seed: number) {}

  between(low: number, high: number) {
    return low + ((this.word() >>> 0) % (high - low + 1));
  }

  pick<T>(choices: readonly T[]) {
    return choices[this.between(0, choices.length - 1)];
  }

  integer() {
    const edge = this.pick(EDGE_INTEGERS);
    return this.pick([edge, -edge, this.word(), this.word() >> this.between(1, 31)]) | 0;
  }

  /** A float's bits. */
  float() {
    const [edge, ordinary] = new Int32Array(Float32Array.of(this.pick(EDGE_FLOATS), this.word() / 2 ** 20).buffer);
    return this.pick([edge, edge, edge, ordinary, ordinary, this.word(), this.pick(NANS)]) ^ (this.word() & SIGN_BIT);
  }

  private word(): number {
    if (this.words.length === 0) {
      this.words = fc.sample(fc.noBias(fc.integer()), { seed: this.seed * BATCH + this.batches++, numRuns: BATCH });
    }
    return this.words.pop();
  }
}
