import type { Diagnostic } from '../../source/diagnostic';
import type { SyntaxTree } from '../syntax/tree';
import type { Analysis, Scenario, Sources } from './analysis';
import type { Database } from './database';
import type { LoadedFile, Origin } from './declarations';
import { present } from './diagnostics';
import { isBundled } from './dialect';
import { siteOf } from './finding';
import { findingsOfFile } from './findings-of';
import { DatabaseIndex } from './index/symbol-index';
import { programOf } from './program';
import { revise } from './revise';
import { idAt } from './subject';
import { traceOf } from './trace';
import { prelude } from './types/built-in';
import { warningsOfFile } from './warnings/of-file';

const databases = new WeakMap<Analysis, Database>();

/**
 * Checks a program. Given the analysis of an earlier version, and trees that were parsed from that version's, it works
 * out again only what the edit touched. `previous` stays valid.
 */
export function analyze(sources: Sources, previous?: Analysis): Analysis {
  const files = loadOrder(sources);
  const db = revise(previous && databases.get(previous), files, sources.edition, sources.waived ?? []);
  const own = sources.files.map((_, index) => files.length - sources.files.length + index);
  const errorFindings = (): ReturnType<typeof findingsOfFile> =>
    own.flatMap((position) => findingsOfFile(db, position));
  let scenarios: readonly Scenario[] | undefined;
  let errors: readonly Diagnostic[] | undefined;
  let diagnostics: readonly Diagnostic[] | undefined;

  const analysis: Analysis = {
    sources,
    program: programOf(db),
    symbols: new DatabaseIndex(db, sources.files),
    get scenarios() {
      return (scenarios ??= scenariosIn(files));
    },
    errors: () =>
      (errors ??= present(db, sources.files, errorFindings()).filter(({ severity }) => severity === 'error')),
    diagnostics: () =>
      (diagnostics ??= present(db, sources.files, [
        ...errorFindings(),
        ...own.flatMap((position) => warningsOfFile(db, position)),
      ])),
    trace: (stage) => traceOf(db, own, stage),
  };
  databases.set(analysis, db);
  return analysis;
}

function loadOrder({ library, files, areLibrary }: Sources): LoadedFile[] {
  const replaced = new Set(files.flatMap((tree) => libraryTopic(tree) ?? []));
  const from = (origin: Origin, trees: readonly SyntaxTree[]): LoadedFile[] => trees.map((tree) => ({ tree, origin }));
  return [
    ...from('built-in', [prelude]),
    ...from(
      'library',
      library.filter((tree) => !replaced.has(libraryTopic(tree) ?? '')),
    ),
    ...from(areLibrary ? 'library' : 'program', files),
  ];
}

/** The `text` of `061text.mu`. Upstream renumbered its library from one edition to the next, always from 050 to 099. */
function libraryTopic({ file }: SyntaxTree): string | undefined {
  return /(?:^|[\\/])0[5-9]\d(\w+)\.mu$/.exec(file.path)?.[1];
}

/** An edition's addition to the library may take the place of a scenario that does not hold in that edition. */
function scenariosIn(files: readonly LoadedFile[]): Scenario[] {
  const all = allScenariosIn(files);
  const lastInLibrary = new Map(all.filter(({ inLibrary }) => inLibrary).map((each) => [each.name, each]));
  return all.filter((each) => !each.inLibrary || lastInLibrary.get(each.name) === each);
}

function allScenariosIn(files: readonly LoadedFile[]): Scenario[] {
  const counts = new Map<string, number>();
  return files.flatMap(({ tree, origin }) =>
    tree.items
      .filter(({ kind }) => kind === 'scenario')
      .map((item): Scenario => {
        const { name } = item;
        const position = counts.get(name) ?? 0;
        counts.set(name, position + 1);
        return {
          name,
          recipe: idAt('scenario', name, position),
          inLibrary: isBundled(origin),
          // Read on demand, so that listing a library scenario does not parse it.
          get site() {
            return siteOf(item.form, item.form.name);
          },
          get pending() {
            return item.form.keyword.text === 'pending-scenario';
          },
        };
      }),
  );
}
