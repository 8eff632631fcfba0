import { resolve } from 'node:path';
import type { Option } from 'commander';

/** What each file in `parts/` exports as `part`. The file's name is the name that selects it. */
export interface Part<Own = object> {
  /** One line for the help, and the heading over its results. */
  readonly summary: string;
  /** Options beyond the shared ones. Their values arrive in `run`. */
  readonly options?: readonly Option[];
  /** Throws if a program gives a wrong answer: a figure for a wrong answer is worth nothing. */
  run(settings: Settings & Own): Table | Promise<Table>;
}

/** The options that every part gets. Paths are absolute. Without a binary of upstream's, a part measures us alone. */
export interface Settings {
  /** Upstream's optimised `mu_bin`, with its `core.mu` beside it. */
  readonly reference?: string;
  /** Upstream's optimised SubX `bootstrap`. */
  readonly bootstrap?: string;
  /** A folder of numbered Mu files with scenarios. */
  readonly corpus: string;
  /** About how long each side of a comparison should run. */
  readonly seconds: number;
}

/** The first row is the heading. An undefined cell is something that was not measured. */
export type Table = readonly (readonly (string | undefined)[])[];

export function projectPath(...names: string[]): string {
  return resolve(__dirname, '../..', ...names);
}

/** For commander, which would pass `resolve` the option's default as well. */
export function absolute(path: string): string {
  return resolve(path);
}
