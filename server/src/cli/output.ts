import { isAbsolute, relative, sep } from 'node:path';
import { coloured, type Palette, plain } from '../source/palette';
import type { RenderOptions } from '../source/render';
import { ExitStatus } from './exit-status';

export type OutputFormat = 'text' | 'json';

/** What reports need of stdout or stderr. */
export interface Stream {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

export function formatOf(options: { readonly json?: boolean }): OutputFormat {
  return options.json ? 'json' : 'text';
}

/** Stdout, set to end the command quietly when its reader goes away, as in `mu test | head`. */
export function standardOutput(): Stream {
  return process.stdout.off('error', leaveQuietly).on('error', leaveQuietly);
}

function leaveQuietly(): never {
  process.exit(ExitStatus.failed);
}

export function isTerminal(stream: Stream): boolean {
  return stream.isTTY === true && process.env.TERM !== 'dumb';
}

export function paletteFor(stream: Stream): Palette {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  if (NO_COLOR || FORCE_COLOR === '0') return plain;
  return FORCE_COLOR || isTerminal(stream) ? coloured : plain;
}

export function renderOptionsFor(stream: Stream): RenderOptions {
  return { palette: paletteFor(stream), showPath };
}

/** A path under the current folder shows relative to it; any other stays as it is. */
export function showPath(path: string): string {
  if (!isAbsolute(path)) return path;
  const fromHere = relative(process.cwd(), path);
  return fromHere.startsWith(`..${sep}`) || isAbsolute(fromHere) ? path : fromHere;
}

export function writeJsonRow(stream: Stream, row: object): void {
  stream.write(`${JSON.stringify(row)}\n`);
}
