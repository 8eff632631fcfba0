import type { Diagnostic } from '../source/diagnostic';
import type { SourceFile } from '../source/source-file';
import { allPaths } from '../workspace/search';
import type { Workspace } from '../workspace/workspace';
import { createCompiledMuService } from './compiled-mu/service';
import { createForeignService } from './foreign/service';
import type { LanguageService } from './language-service';
import { hasOurName, type Language, languageOf } from './languages';
import { createMuService } from './mu/service';
import { createSubxService } from './subx/service';
import { createTraceScenarioService } from './trace-scenarios/service';

/** Routes each file of a workspace to the service of its language. */
export class Services {
  private readonly services: Record<Language, LanguageService>;
  private readonly languages = new WeakMap<SourceFile, { readonly languageId?: string; readonly language: Language }>();

  constructor(private readonly workspace: Workspace) {
    this.services = {
      mu: createMuService(workspace),
      'trace-scenarios': createTraceScenarioService(),
      'compiled-mu': createCompiledMuService(workspace),
      subx: createSubxService(workspace),
      foreign: createForeignService(),
    };
  }

  languageOf(file: SourceFile): Language {
    const languageId = this.workspace.languageIdOf(file.path);
    const known = this.languages.get(file);
    if (known && known.languageId === languageId) return known.language;
    const language = languageOf(file, languageId);
    this.languages.set(file, { languageId, language });
    return language;
  }

  of(file: SourceFile): LanguageService {
    return this.services[this.languageOf(file)];
  }

  /** The problems of `file`'s program, less the warnings that its settings turn off. */
  diagnostics(file: SourceFile): readonly Diagnostic[] {
    const { disabledWarnings } = this.workspace.settingsFor(file.path);
    const all = this.of(file).diagnostics?.(file) ?? [];
    return all.filter(({ severity, code }) => severity === 'error' || !disabledWarnings.includes(code));
  }

  workspaceFiles(): SourceFile[] {
    const isOurs = (path: string): boolean => hasOurName(path) || this.workspace.languageIdOf(path) !== undefined;
    return this.read(allPaths(this.workspace).filter(isOurs));
  }

  libraryFiles(): SourceFile[] {
    return this.read(this.workspace.filesIn(this.workspace.libraryFolder).filter(hasOurName));
  }

  private read(paths: readonly string[]): SourceFile[] {
    return paths.flatMap((path) => this.workspace.file(path) ?? []);
  }
}
