// Our additions to the protocol. This is all that the VS Code client knows of the server, so it holds only types.
import type { Location, Range } from 'vscode-languageserver-types';

export interface InitializationOptions {
  /** When `false`, nothing runs until `mu/trustGranted`. */
  readonly trusted?: boolean;
  /** The `mu` section, for an editor that cannot answer `workspace/configuration`. */
  readonly settings?: unknown;
}

export interface Requests {
  'mu/program': { params: { readonly uri: string }; result: Program | null };
  /** The tests of one document, or with no `uri`, of the whole workspace. */
  'mu/tests': { params: { readonly uri?: string }; result: readonly TestFile[] };
  /** Reports through `mu/testStarted` and `mu/testEnded`, then replies. */
  'mu/runTests': { params: TestRunParams; result: null };
}

export interface Notifications {
  'mu/trustGranted': Record<string, never>;
  'mu/testStarted': { readonly runId: number; readonly test: Test };
  'mu/testEnded': { readonly runId: number; readonly report: TestReport };
}

/** The commands of the lenses. Each takes one `Target`. */
export type LensCommand = 'mu.run' | 'mu.debug' | 'mu.trace';

/** The test called `name` in a document, or with no name, the document's program. */
export interface Target {
  readonly uri: string;
  readonly name?: string;
}

export type Test = Required<Target>;

export interface Program {
  /** Such as `Mu 2017`. */
  readonly language: string;
  readonly reason?: string;
  /** The command that runs it, and its debug type. */
  readonly tool: 'mu' | 'subx';
  /** What that command takes before the files. */
  readonly toolArguments: readonly string[];
  readonly uris: readonly string[];
  readonly edition?: number;
  /** Why it cannot run. */
  readonly refusal?: string;
}

export interface TestFile {
  readonly uri: string;
  readonly tests: readonly { readonly name: string; readonly range: Range; readonly canDebug: boolean }[];
}

export interface TestRunParams {
  /** The client's own number for this run. */
  readonly runId: number;
  readonly tests: readonly Test[];
  readonly record?: 'coverage' | 'trace';
}

export interface TestReport extends Test {
  /** `errored` means that the test gave no verdict. */
  readonly status: 'passed' | 'failed' | 'skipped' | 'errored';
  readonly problems: readonly ReportedProblem[];
  readonly output: string;
  readonly milliseconds?: number;
  readonly coverage?: readonly FileHits[];
  readonly trace?: TraceDocument;
}

export interface ReportedProblem {
  readonly message: string;
  readonly location?: Location;
  readonly comparison?: { readonly expected: string; readonly actual: string };
  readonly stack?: readonly { readonly name: string; readonly location?: Location }[];
}

export interface FileHits {
  readonly uri: string;
  readonly lines: readonly (readonly [line: number, hits: number])[];
}

/** A trace as text, indented by call depth. */
export interface TraceDocument {
  readonly text: string;
  readonly links: readonly { readonly range: Range; readonly target: Location }[];
}
