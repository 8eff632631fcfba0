import type { Diagnostic } from '../../source/diagnostic';
import { plural } from '../../source/plural';
import type { SourceFile } from '../../source/source-file';
import { checkProgram } from '../../subx/translate/check-program';
import type { Program } from '../../subx/translate/program';
import { CompiledMuPrograms } from '../../workspace/compiled-mu/programs';
import { remembered } from '../../workspace/remembered';
import { refusalToRun, SubxPrograms } from '../../workspace/subx/programs';
import type { Workspace } from '../../workspace/workspace';
import type { Definition, ProgramSummary } from '../features';
import type { LanguageService } from '../language-service';
import { completions } from './completion';
import { refactorings } from './convert';
import { type Cursor, cursorAt, type Subject, subjectOf } from './cursor';
import { hover } from './hover';
import { inlayHints } from './inlay-hints';
import { definition, references } from './navigation';
import { runnables, symbols } from './outline';
import { prepareRename, rename } from './rename';
import { semanticTokens } from './semantic-tokens';
import { signatureHelp } from './signature-help';
import { folds, selections } from './structure';

export function createSubxService(workspace: Workspace): LanguageService {
  const compiledMu = new CompiledMuPrograms(workspace);
  const subx = new SubxPrograms(workspace, compiledMu.units);
  const programs = { subx, compiledMu };
  const checked = new WeakMap<Program, readonly Diagnostic[]>();
  const outlines = new WeakMap<SourceFile, readonly Definition[]>();
  const subject = (file: SourceFile): Subject => subjectOf(subx.of(file), file);
  const at = (file: SourceFile, offset: number): Cursor => cursorAt(subject(file), offset);
  const outline = (file: SourceFile): readonly Definition[] =>
    remembered(outlines, file, () => symbols(subx.assembler.parse(file)));

  return {
    diagnostics(file) {
      const { program, object } = subject(file);
      return remembered(checked, program, () => checkProgram(program, [object]));
    },
    program: (file) => summarise(subx, file),
    hover: (file, offset) => hover(at(file, offset)),
    completions: (file, offset) => completions(at(file, offset)),
    signatureHelp: (file, offset) => signatureHelp(at(file, offset)),
    definition: (file, offset) => definition(at(file, offset)),
    references: (file, offset) => references(programs, at(file, offset)),
    prepareRename: (file, offset) => prepareRename(at(file, offset)),
    rename: (file, offset, newName) => rename(programs, at(file, offset), newName),
    refactorings: (file, selection) => refactorings(subject(file).object, selection),
    symbols: outline,
    inlayHints: (file, visible) => inlayHints(subject(file), visible, workspace.settingsFor(file.path).inlayHints),
    semanticTokens: (file) => semanticTokens(subject(file)),
    folds: (file) => folds(subject(file).object, outline(file)),
    selections: (file, offset) => selections(at(file, offset), outline(file)),
    runnables: (file) => runnables(outline(file)),
  };
}

function summarise(programs: SubxPrograms, file: SourceFile): ProgramSummary {
  const program = programs.of(file);
  const others = program.files.length - 1;
  const found = others === 0 ? 'it needs no other file' : `it needs ${plural(others, 'file')} nearby`;
  return {
    language: 'SubX',
    reason: programs.listedWith(file) ? 'the setting mu.programs lists its files' : found,
    paths: program.files.map(({ path }) => path),
    refusal: refusalToRun(program),
  };
}
