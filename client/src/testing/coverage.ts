import { FileCoverage, Position, StatementCoverage, type TestRun, Uri } from 'vscode';
import type { TestReport } from '../../../server/src/lsp/messages';

type HitsByLine = Map<number, number>;

class LineCoverage extends FileCoverage {
  constructor(
    uri: Uri,
    readonly hits: HitsByLine,
  ) {
    super(uri, { covered: [...hits.values()].filter((count) => count > 0).length, total: hits.size });
  }
}

/** Adds up the lines that each test ran. */
export function addCoverage(run: TestRun, reports: readonly TestReport[]): void {
  const files = new Map<string, HitsByLine>();
  for (const { uri, lines } of reports.flatMap(({ coverage }) => coverage ?? [])) {
    const hits: HitsByLine = files.get(uri) ?? new Map();
    files.set(uri, hits);
    for (const [line, count] of lines) hits.set(line, (hits.get(line) ?? 0) + count);
  }
  for (const [uri, hits] of files) run.addCoverage(new LineCoverage(Uri.parse(uri), hits));
}

export function detailsOf(file: FileCoverage): StatementCoverage[] {
  const hits = file instanceof LineCoverage ? [...file.hits] : [];
  return hits.map(([line, count]) => new StatementCoverage(count, new Position(line, 0)));
}
