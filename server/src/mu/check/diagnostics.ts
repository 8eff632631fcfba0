import { blameDamage } from '../../source/damage';
import type { Diagnostic } from '../../source/diagnostic';
import type { SourceFile } from '../../source/source-file';
import type { Form, Site, SyntaxTree } from '../syntax/tree';
import { placeIn } from '../syntax/walk';
import { muCodes } from './codes';
import type { Database } from './database';
import type { Finding } from './finding';

const syntaxErrors = new WeakMap<SyntaxTree, readonly Diagnostic[]>();

/** What the user is shown: damage, syntax errors and these findings, each once and in order of place. */
export function present(
  db: Database,
  trees: readonly SyntaxTree[],
  findings: readonly Finding[],
): readonly Diagnostic[] {
  const shown = distinct(findings.filter(({ only, site }) => only !== 'trace' && !hasSyntaxError(site)));
  const order = new Map<SourceFile, number>(trees.map(({ file }, i) => [file, i]));
  const all = [...trees.flatMap(syntaxErrorsOf), ...shown.map((finding) => diagnosticOf(db, finding))].sort(
    ({ place: a }, { place: b }) => (order.get(a.file) ?? -1) - (order.get(b.file) ?? -1) || a.start - b.start,
  );
  return blameDamage(
    trees.map(({ damage }) => damage),
    all,
  );
}

function syntaxErrorsOf(tree: SyntaxTree): readonly Diagnostic[] {
  let errors = syntaxErrors.get(tree);
  errors ??= tree.items.flatMap((item) =>
    item.form.errors.map((error): Diagnostic => ({
      severity: 'error',
      code: error.code,
      message: error.message,
      place: placeIn(tree, item, error),
      hint: error.hint,
    })),
  );
  syntaxErrors.set(tree, errors);
  return errors;
}

/** Whatever else seems wrong with a line that did not parse follows from that. */
function hasSyntaxError({ form, start, end }: Site): boolean {
  if (form.errors.length === 0) return false;
  const lineStart = form.source.lastIndexOf('\n', start) + 1;
  const lineEnd = form.source.indexOf('\n', end);
  return form.errors.some((error) => error.end >= lineStart && (lineEnd < 0 || error.start <= lineEnd));
}

/** A fragment is checked in each recipe that it is tangled into, and a generic recipe at each instantiation. */
function distinct(findings: readonly Finding[]): Finding[] {
  const seen = new Map<Form, Set<string>>();
  return findings.filter(({ site: { form, start, end }, code }) => {
    const keys = seen.get(form) ?? new Set();
    seen.set(form, keys);
    const key = `${start} ${end} ${code}`;
    return !keys.has(key) && keys.add(key);
  });
}

function diagnosticOf({ declarations }: Database, finding: Finding): Diagnostic {
  const { code, message, site, label, hint, related = [], fixes = [] } = finding;
  const { severity, faded } = muCodes[code];
  const hasFile = ({ site }: { site: Site }): boolean => declarations.originOf(site.form) !== 'built-in';
  const isEditable = ({ site }: { site: Site }): boolean => declarations.originOf(site.form) === 'program';
  return {
    severity,
    code,
    message,
    place: declarations.locate(site),
    label,
    hint,
    faded,
    related: related.filter(hasFile).map((each) => ({ place: declarations.locate(each.site), message: each.message })),
    fixes: fixes
      .filter(isEditable)
      .map(({ title, site, text }) => ({ title, edits: [{ place: declarations.locate(site), text }] })),
  };
}
