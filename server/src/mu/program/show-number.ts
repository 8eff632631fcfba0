/** A number as Mu prints it: with no exponent, and to six decimal places less any trailing zeros. */
export function showNumber(value: number): string {
  if (Number.isSafeInteger(value)) return Object.is(value, -0) ? '-0' : String(value);
  if (Number.isNaN(value)) return 'nan';
  if (!Number.isFinite(value)) return value > 0 ? 'inf' : '-inf';
  return Number.isInteger(value) ? BigInt(value).toString() : value.toFixed(6).replace(/\.?0+$/, '');
}

/** The locations of one value, as the trace has them: `3`, or `[3, 4]`. */
export function showData(data: readonly number[]): string {
  return data.length === 1 ? showNumber(data[0]) : `[${data.map(showNumber).join(', ')}]`;
}
