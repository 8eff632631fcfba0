import type { Place } from './span';

/** How one Mu scenario or SubX test ended, for the terminal and the editor alike. Every string is plain text. */
export interface TestResult {
  readonly name: string;
  /** The test's name where it is defined. */
  readonly place: Place;
  readonly status: 'passed' | 'failed' | 'skipped';
  /** Why it failed, or why it was skipped. */
  readonly problems: readonly TestProblem[];
  /** What it printed and stashed. */
  readonly output: string;
  /** Present when asked for. */
  readonly coverage?: readonly LineHits[];
  /** Present when asked for. */
  readonly trace?: readonly TraceEntry[];
}

export interface TestProblem {
  readonly message: string;
  readonly place?: Place;
  /** Whole texts to show as a diff: memory, a screen or a trace. */
  readonly comparison?: { readonly expected: string; readonly actual: string };
  /** The calls in progress, innermost first. */
  readonly stack?: readonly { readonly name: string; readonly place?: Place }[];
}

/** One instruction of the program's own files, and how often it ran. Those that never ran are there too, with 0. */
export interface LineHits {
  readonly place: Place;
  readonly hits: number;
}

export interface TraceEntry {
  /** How many calls deep it happened. */
  readonly depth: number;
  /** Such as `run` or `mem`. */
  readonly label: string;
  readonly text: string;
  readonly place?: Place;
}

/** What a test runner is asked for, beyond the verdict. */
export interface TestOptions {
  readonly record?: 'coverage' | 'trace';
  /**
   * Called many times a second while a test runs. When it gives a reason, the test fails with that message and with
   * the place and the stack that it had reached.
   */
  readonly interruption?: () => string | undefined;
}
