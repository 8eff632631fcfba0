// What saving, copying and pasting do to a file. Each would show as an error on every line, none of them naming the
// cause, so a parser asks here first, and the program reports this one message in place of all those.
import type { Diagnostic, Fix } from '../diagnostic';
import { SourceFile } from '../source-file';
import { arrows, indentGuides, unusualSpaces } from './characters';
import { nulCharacters, replacementCharacters, unreadBytes } from './encoding';
import { joinedLines } from './joined-lines';
import { lineNumbers } from './line-numbers';
import type { Notation } from './regions';
import { type Finding, type Inspection, Subject } from './subject';
import { findUnreadable } from './unreadable';

export type { Notation } from './regions';
export { stopsParsing } from './unreadable';

/** Outermost first: each looks at the text as those before it repaired it. */
const PASTING: readonly Inspection[] = [lineNumbers, indentGuides, unusualSpaces, arrows, joinedLines];
const SAVING: readonly Inspection[] = [nulCharacters, unreadBytes, replacementCharacters];

/** The one thing wrong with `file` as a whole, with a fix where one is safe. */
export function findDamage(file: SourceFile, notation: Notation): Diagnostic | undefined {
  return (
    findUnreadable(file, notation) ??
    mostSerious([
      describe(file, inspect(file, notation, PASTING), ', as code pasted from a web page does'),
      describe(file, inspect(file, notation, SAVING).slice(0, 1), ''),
    ])
  );
}

/** A program's diagnostics, given each of its files' damage. A damaged file's missing names would trouble them all. */
export function blameDamage(
  damages: readonly (Diagnostic | undefined)[],
  diagnostics: readonly Diagnostic[],
): readonly Diagnostic[] {
  const found = damages.filter((damage) => damage !== undefined);
  if (found.length === 0) return diagnostics;
  return found.some(isError) ? found : [...found, ...diagnostics];
}

function inspect(file: SourceFile, notation: Notation, inspections: readonly Inspection[]): Finding[] {
  const findings: Finding[] = [];
  let subject = new Subject(file.text, notation);
  for (const inspection of inspections) {
    const finding = inspection(subject);
    if (finding) findings.push(finding);
    if (finding?.repair) subject = new Subject(finding.repair.text, notation);
  }
  return findings;
}

/** Only the first finding's span is in the file's own text; the others are in what was repaired. */
function describe(file: SourceFile, findings: readonly Finding[], origin: string): Diagnostic | undefined {
  if (findings.length === 0) return undefined;
  const [{ code, span, label, hint }] = findings;
  const causes = findings.map(({ cause }) => cause);
  const listed = causes.length > 1 ? `${causes.slice(0, -1).join(', ')} and ${causes.at(-1)}` : causes[0];
  const repair = findings[findings.length - 1].repair;
  const title = findings.length > 1 ? 'Clean up the pasted code' : repair?.title;
  return {
    severity: findings.every(({ severity }) => severity === 'warning') ? 'warning' : 'error',
    code,
    message: `this file has ${listed}${origin}`,
    place: { file, ...span },
    label,
    hint: repair ? hint : findings[findings.length - 1].hint,
    fixes: repair && title ? [fixTo(file, repair.text, title)] : undefined,
  };
}

/** An edit for each line that differs, so that the editor keeps its cursor and breakpoints. */
function fixTo(file: SourceFile, repairedText: string, title: string): Fix {
  const repaired = new SourceFile(file.path, repairedText);
  const edits = Array.from({ length: file.lineCount }, (_, line) => line)
    .filter((line) => file.lineText(line) !== repaired.lineText(line))
    .map((line) => {
      const start = file.offsetAt({ line, character: 0 });
      return { place: { file, start, end: start + file.lineText(line).length }, text: repaired.lineText(line) };
    });
  return { title, edits };
}

function mostSerious(candidates: readonly (Diagnostic | undefined)[]): Diagnostic | undefined {
  const found = candidates.filter((candidate) => candidate !== undefined);
  return found.find(isError) ?? found[0];
}

function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}
