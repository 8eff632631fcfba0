import type { Diagnostic, Edit } from '../source/diagnostic';
import type { SourceFile } from '../source/source-file';
import type { Place, Span } from '../source/span';
import type { TestOptions, TestResult } from '../source/test-result';
import type {
  Calls,
  Completions,
  Definition,
  Fold,
  Hover,
  InlayHint,
  ProgramSummary,
  Refactoring,
  Reference,
  Refusal,
  RenameResult,
  Runnable,
  SemanticToken,
  SignatureHelp,
} from './features';

/**
 * One language's editor features over one `Workspace`. A language leaves out what it does not have. `file` is always
 * the workspace's current version, and no feature runs the user's program.
 */
export interface LanguageService {
  /**
   * The problems of `file`'s whole program, or at least of `file`. This is asked for each open document after each
   * change, so it should return the very same array for as long as nothing in the program has changed.
   */
  diagnostics?(file: SourceFile): readonly Diagnostic[];
  program?(file: SourceFile): ProgramSummary;

  hover?(file: SourceFile, offset: number): Hover | undefined;
  completions?(file: SourceFile, offset: number): Completions | undefined;
  signatureHelp?(file: SourceFile, offset: number): SignatureHelp | undefined;

  definition?(file: SourceFile, offset: number): readonly Place[];
  typeDefinition?(file: SourceFile, offset: number): readonly Place[];
  /** Such as a waypoint's fragments. */
  implementations?(file: SourceFile, offset: number): readonly Place[];
  /** With the declaration. Those in `file` are also its highlights. */
  references?(file: SourceFile, offset: number): readonly Reference[];
  /** The recipes or functions named at `offset`. The next two are asked at the start of such a one's `place`. */
  callables?(file: SourceFile, offset: number): readonly Definition[];
  incomingCalls?(file: SourceFile, offset: number): readonly Calls[];
  outgoingCalls?(file: SourceFile, offset: number): readonly Calls[];

  /** The name that a rename would change. */
  prepareRename?(file: SourceFile, offset: number): Span | Refusal | undefined;
  rename?(file: SourceFile, offset: number, newName: string): RenameResult;
  refactorings?(file: SourceFile, selection: Span): readonly Refactoring[];
  format?(file: SourceFile): readonly Edit[];

  /** Also asked of every file in the workspace, for the symbol search, so it should only parse. */
  symbols?(file: SourceFile): readonly Definition[];
  /** Only the kinds that the file's settings turn on. */
  inlayHints?(file: SourceFile, visible: Span): readonly InlayHint[];
  semanticTokens?(file: SourceFile): readonly SemanticToken[];
  folds?(file: SourceFile): readonly Fold[];
  /** The ever larger stretches around `offset`, innermost first. */
  selections?(file: SourceFile, offset: number): readonly Span[];

  /** Also asked of every file in the workspace, for the Test Explorer, so it should only parse. */
  runnables?(file: SourceFile): readonly Runnable[];
}

/** Runs the test called `name` in `file` as part of that file's program. Only the test worker calls this. */
export type TestRunner = (file: SourceFile, name: string, options: TestOptions) => TestResult | Promise<TestResult>;
