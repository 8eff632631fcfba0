const LONG_LAG = 31;
const SHORT_LAG = 3;

/** The additive generator behind the GNU C library's `rand`, so that a program draws the numbers it draws upstream. */
export class Random {
  private readonly state = new Uint32Array(LONG_LAG);
  private at = 0;

  /** `seed` is between 1 and 2^31 - 2. The C library starts with 1. */
  constructor(seed = 1) {
    this.state[0] = seed;
    for (let i = 1; i < LONG_LAG; i++) this.state[i] = (16807 * this.state[i - 1]) % 2147483647;
    for (let i = 0; i < 10 * LONG_LAG; i++) this.next();
  }

  static unpredictable(): Random {
    return new Random(1 + Math.floor(Math.random() * 2147483646));
  }

  next(): number {
    const ahead = (this.at + SHORT_LAG) % LONG_LAG;
    this.state[ahead] += this.state[this.at];
    this.at = (this.at + 1) % LONG_LAG;
    return this.state[ahead] >>> 1;
  }
}
