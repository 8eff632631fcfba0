import { DebugError } from '../debug/debug-error';
import type { Journal } from '../debug/journal';
import type { Target } from '../debug/target';
import type { SourceFile } from '../source/source-file';
import type { Workspace } from '../workspace/workspace';
import type { EditorTerminal } from './terminal/editor-terminal';

/** A launch request, checked, with its paths made absolute. */
export interface Launch {
  readonly program: string;
  /** The program's files in order. When undefined they are found as the editor finds them. */
  readonly files: readonly string[] | undefined;
  /** The scenario or test to run in place of the program's entry. */
  readonly test: string | undefined;
  readonly args: readonly string[];
  readonly cwd: string;
  /** The file that a SubX program reads as its standard input, in place of a terminal. */
  readonly stdin: string | undefined;
  readonly edition: string | undefined;
}

/** What the adapter lends to the program that it debugs. */
export interface Surroundings {
  readonly workspace: Workspace;
  readonly journal: Journal;
  /** Shows text in the debug console. */
  print(stream: 'stdout' | 'stderr', text: string): void;
  /** For a program's console and its standard input. It opens when first used. */
  readonly terminal: EditorTerminal;
  /** Ends the session from outside the machine, as Ctrl-C in the terminal does. */
  exit(exitCode: number): void;
}

/** A program that is loaded and stands before its first instruction. */
export interface Debuggee {
  readonly target: Target;
  /** Resolves when a target that halted as `waiting` may be able to go on. */
  ready(): Promise<void>;
  /** Called after each stretch of running, for a host that holds output back. */
  flush?(): void;
  dispose(): void;
}

/** Throws a `Refusal` (cli/failure.ts) with the program's errors, or a `DebugError`, if it cannot run. */
export type Launcher = (launch: Launch, surroundings: Surroundings) => Debuggee;

export function readSource(workspace: Workspace, path: string): SourceFile {
  return workspace.file(path) ?? unreadable(path);
}

export function unreadable(path: string): never {
  throw new DebugError(`${path} cannot be read.`);
}
