import type { Table } from './part';

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Three significant digits, which is all that a timing can bear. Undefined stays so, for what was not measured. */
export function figure(value: number | undefined, unit = ''): string | undefined {
  if (value === undefined) return undefined;
  return `${value.toLocaleString('en', { maximumSignificantDigits: 3 })} ${unit}`.trimEnd();
}

export function milliseconds(seconds: number | undefined): string | undefined {
  return figure(seconds && seconds * 1000, 'ms');
}

export function megabytes(bytes: number): string | undefined {
  return figure(bytes / 1e6, 'MB');
}

export function ratio(numerator: number | undefined, denominator: number | undefined): string | undefined {
  return numerator === undefined || denominator === undefined ? undefined : `${figure(numerator / denominator)}×`;
}

/** Names to the left and figures to the right. */
export function formatTable(table: Table): string {
  const rows = table.map((row) => row.map((cell) => cell ?? '-'));
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const align = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => `  ${row.map(align).join('   ')}`).join('\n');
}
