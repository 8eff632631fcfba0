import type { Analysis } from '../../mu/check/analysis';
import type { MuSymbol } from '../../mu/check/symbols';
import type { SourceFile } from '../../source/source-file';
import { MuPrograms } from '../../workspace/mu/programs';
import type { Workspace } from '../../workspace/workspace';
import type { ProgramSummary } from '../features';
import type { LanguageService } from '../language-service';
import { languageOf } from '../languages';
import { callables, incomingCalls, outgoingCalls } from './calls';
import { completions } from './completion/completion';
import { type Cursor, cursorAt } from './cursor';
import { format } from './format';
import { hover } from './hover/hover';
import { inlayHints } from './inlay-hints';
import { occurrencesAt, withTiedSymbols } from './names';
import { definition, implementations, typeDefinition } from './navigation';
import { outline, runnables } from './outline';
import { references } from './references';
import { prepareRename, rename } from './rename/rename';
import { semanticTokens } from './semantic-tokens';
import { signatureHelp } from './signature-help';
import { folds, selections } from './structure';

const READ_ONLY = { refusal: 'The library cannot be changed.' };

export function createMuService(workspace: Workspace): LanguageService {
  const programs = new MuPrograms(workspace);
  const atCursor =
    <Answer>(feature: (analysis: Analysis, cursor: Cursor) => Answer) =>
    (file: SourceFile, offset: number): Answer =>
      feature(programs.of(file), cursorAt(programs.tree(file), offset));
  const symbolsAt = atCursor((analysis, cursor): MuSymbol[] =>
    withTiedSymbols(analysis, occurrencesAt(analysis, cursor)),
  );

  /** Asked in the library, the question is also about the open programs that use it. */
  const usersOf = (file: SourceFile): Analysis[] => {
    const isMu = (open: SourceFile): boolean => languageOf(open, workspace.languageIdOf(open.path)) === 'mu';
    const others = workspace.isInLibrary(file.path) ? workspace.openFiles.filter(isMu) : [];
    return [...new Set([file, ...others].map((each) => programs.of(each)))];
  };

  return {
    diagnostics: (file) => programs.of(file).diagnostics(),
    program: (file) => summaryOf(programs, file),
    hover: atCursor(hover),
    completions: atCursor(completions),
    signatureHelp: atCursor(signatureHelp),
    definition: atCursor(definition),
    typeDefinition: atCursor(typeDefinition),
    implementations: atCursor(implementations),
    references: (file, offset) => references(usersOf(file), symbolsAt(file, offset)),
    callables: atCursor(callables),
    incomingCalls: (file, offset) => usersOf(file).flatMap((user) => incomingCalls(user, symbolsAt(file, offset))),
    outgoingCalls: atCursor(outgoingCalls),
    prepareRename: (file, offset) =>
      workspace.isInLibrary(file.path) ? READ_ONLY : atCursor(prepareRename)(file, offset),
    rename: (file, offset, name) =>
      workspace.isInLibrary(file.path)
        ? READ_ONLY
        : rename(programs.of(file), cursorAt(programs.tree(file), offset), name),
    format: (file) => format(programs.tree(file)),
    symbols: (file) => outline(programs.tree(file)),
    inlayHints: (file, visible) =>
      inlayHints(programs.of(file), programs.tree(file), visible, workspace.settingsFor(file.path).inlayHints),
    semanticTokens: (file) => semanticTokens(programs.of(file), programs.tree(file)),
    folds: (file) => folds(programs.tree(file)),
    selections: (file, offset) => selections(programs.tree(file), offset),
    runnables: (file) => runnables(programs.tree(file)),
  };
}

function summaryOf(programs: MuPrograms, file: SourceFile): ProgramSummary {
  const { sources } = programs.of(file);
  const files = sources.files.map((tree) => tree.file);
  const { year } = sources.edition;
  const told = year === 2017 ? 'the default edition' : 'told from its text, or from the library beside it';
  return {
    language: `Mu ${year}`,
    reason: programs.editionSetting(files) === year ? "set by 'mu.edition'" : told,
    paths: files.map(({ path }) => path),
    edition: year,
  };
}
