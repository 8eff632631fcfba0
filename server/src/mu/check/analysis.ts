import type { Diagnostic } from '../../source/diagnostic';
import type { Edition } from '../program/edition';
import type { RecipeId } from '../program/operand';
import type { Program } from '../program/program';
import type { Site, SyntaxTree } from '../syntax/tree';
import type { SymbolIndex } from './symbols';

/** Everything that a check depends on. */
export interface Sources {
  /** The library for this edition. A file of it is left out if `files` has one of the same name. */
  readonly library: readonly SyntaxTree[];
  /** The program's own files, in the order that they load. */
  readonly files: readonly SyntaxTree[];
  /** `files` are the library's, open to be read. They are written the same way for every edition. */
  readonly areLibrary?: true;
  readonly edition: Edition;
  readonly waived?: readonly Waiver[];
}

/** Rules that trace scenarios turn off: that named variables need a space, and that a recipe is defined only once. */
export type Waiver = 'local-scope' | 'redefinition';

/** A checked program. Each answer is worked out when first asked for, and a library recipe only if it is needed. */
export interface Analysis {
  readonly sources: Sources;
  readonly program: Program;
  /** Those of the library first. */
  readonly scenarios: readonly Scenario[];
  readonly symbols: SymbolIndex;
  /** Errors in the program's own files, in order of place: damage, syntax and checks. One mistake is one error. */
  errors(): readonly Diagnostic[];
  /** The errors, with warnings among them. */
  diagnostics(): readonly Diagnostic[];
  /**
   * What upstream would trace for the program's own files, having loaded them or having also checked them. Its
   * `error` lines include the follow-on messages that `errors` leaves out.
   */
  trace(stage: 'load' | 'transform'): readonly TraceLine[];
}

export interface Scenario {
  readonly name: string;
  /** Its name. */
  readonly site: Site;
  /** Its body, with `run` blocks in line. */
  readonly recipe: RecipeId;
  readonly pending: boolean;
  readonly inLibrary: boolean;
}

export interface TraceLine {
  readonly label: string;
  readonly text: string;
}
