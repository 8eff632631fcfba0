import type { Site } from '../syntax/tree';
import type { Database } from './database';
import { type Dialect, dialectFor } from './dialect';
import type { Finding, SiteFix } from './finding';
import type { Subject } from './subject';

/** One check of one body, and what it has found so far. */
export class Body {
  readonly dialect: Dialect;
  readonly findings: Finding[] = [];
  /** All that is lowered from one statement shares that statement's site. */
  private readonly faulty = new Set<Site>();

  constructor(
    readonly db: Database,
    readonly subject: Subject,
  ) {
    this.dialect = dialectFor(db.edition, subject.origin);
  }

  /** A message with the recipe's name before it, as most have. */
  about(message: string): string {
    return this.subject.prefix + message;
  }

  /** Reports a mistake that stands by itself. */
  report(finding: Finding, statement?: Site): void {
    if (this.dialect.unchecked.includes(finding.code)) return;
    this.findings.push(finding);
    if (statement) this.faulty.add(statement);
  }

  /** Reports a mistake that another in the same statement may be the cause of. */
  reportFirst(finding: Finding, statement: Site): void {
    if (!this.faulty.has(statement)) this.report(finding, statement);
    else if (finding.only !== 'user') this.report({ ...finding, only: 'trace' });
  }

  /** Offers fixes, worked out later, for what was reported at `site`. */
  addFixes(site: Site, fixes: readonly SiteFix[]): void {
    const index = this.findings.findLastIndex((finding) => finding.site === site && finding.only !== 'trace');
    const finding = index < 0 || fixes.length === 0 ? undefined : this.findings[index];
    if (finding) this.findings[index] = { ...finding, fixes: [...fixes, ...(finding.fixes ?? [])] };
  }

  /** Notes that a statement suffers from a mistake reported elsewhere. */
  excuse(statement: Site): void {
    this.faulty.add(statement);
  }
}
