import { checkFile } from '../../compiled-mu/check';
import type { Program } from '../../compiled-mu/program';
import { COMPILED_MU_REFUSAL } from '../../source/dialect';
import type { Diagnostic } from '../../source/diagnostic';
import { CompiledMuPrograms } from '../../workspace/compiled-mu/programs';
import type { Workspace } from '../../workspace/workspace';
import type { LanguageService } from '../language-service';
import { completions } from './completion';
import { hover } from './hover';
import { definition, references, typeDefinition } from './navigation';
import { folds, selections, symbols } from './outline';
import { signatureHelp } from './signature-help';

export function createCompiledMuService(workspace: Workspace): LanguageService {
  const programs = new CompiledMuPrograms(workspace);
  const { units } = programs;
  const checked = new WeakMap<Program, readonly Diagnostic[]>();
  return {
    diagnostics(file) {
      const program = programs.of(file);
      const diagnostics = checked.get(program) ?? checkFile(program);
      checked.set(program, diagnostics);
      return diagnostics;
    },
    program: (file) => ({
      language: 'Compiled Mu',
      reason: "it is made of 'fn', 'sig' and 'type'",
      paths: programs.of(file).units.map((unit) => unit.file.path),
      refusal: COMPILED_MU_REFUSAL,
    }),
    hover: (file, offset) => hover(workspace, programs.of(file), offset),
    completions: (file, offset) => completions(programs.of(file), offset),
    signatureHelp: (file, offset) => signatureHelp(programs.of(file), offset),
    definition: (file, offset) => definition(workspace, programs.of(file), offset),
    typeDefinition: (file, offset) => typeDefinition(programs.of(file), offset),
    references: (file, offset) => references(programs, programs.of(file), offset),
    symbols: (file) => symbols(units.of(file)),
    folds: (file) => folds(units.of(file)),
    selections: (file, offset) => selections(units.of(file), offset),
  };
}
