import type { Diagnostic } from '../../source/diagnostic';
import type { SourceFile } from '../../source/source-file';
import { isError } from '../syntax/problem';
import { Assembler } from './assembler';
import { checkProgram } from './check-program';
import { checkEntry } from './check-segments';
import { buildImage, type Image } from './image';
import { Program } from './program';

export interface Translation {
  /** Only errors. Warnings are left to `subx check` and the editor. */
  readonly diagnostics: readonly Diagnostic[];
  /** Absent if there is an error. */
  readonly image?: Image;
}

/** Translates exactly `files`, of which there is at least one, to a program that starts at `Entry`. */
export function translate(files: readonly SourceFile[]): Translation {
  const program = link(files);
  const diagnostics = checkProgram(program, []);
  return finish(program, diagnostics.some(isError) ? diagnostics : checkEntry(program));
}

/** Also translates a library, which needs no `Entry`, no data segment and no addresses. */
export function translateForTests(files: readonly SourceFile[]): Translation {
  const program = link(files);
  return finish(program, checkProgram(program, []));
}

function link(files: readonly SourceFile[]): Program {
  return new Program(new Assembler().assembleInOrder(files));
}

function finish(program: Program, found: readonly Diagnostic[]): Translation {
  const diagnostics = found.filter(isError);
  return diagnostics.length > 0 ? { diagnostics } : { diagnostics, image: buildImage(program) };
}
