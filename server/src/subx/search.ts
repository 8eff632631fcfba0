/** The last of `count` indices whose ascending `key` is at most `value`, or -1. */
export function lastAtOrBelow(count: number, key: (index: number) => number, value: number): number {
  let [low, high] = [-1, count - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (key(middle) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
