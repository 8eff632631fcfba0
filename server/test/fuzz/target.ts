import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Diagnostic } from '../../src/source/diagnostic';
import { renderDiagnostic } from '../../src/source/render';

/**
 * Something that no input may make throw or hang. Each file in `targets/` exports one as `target`. `run` may also
 * assert what must hold of any result.
 */
export type Target = Options &
  (
    | { readonly texts: () => readonly string[]; run(text: string): void }
    | { readonly binaries: () => readonly Uint8Array[]; run(bytes: Uint8Array): void }
  );

interface Options {
  /** Keywords and the like to splice in, beside the words of the seeds themselves. */
  readonly words?: readonly string[];
  /** How many inputs `npm test` tries. Choose it to take about a second. */
  readonly runs?: number;
}

const ROOT = join(__dirname, '../../..');

/** The text of each file with this ending under these folders of the project. */
export function fixtureTexts(ending: string, ...folders: string[]): string[] {
  return folders.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith(ending))
      .sort()
      .map((name) => readFileSync(join(ROOT, folder, name), 'utf8')),
  );
}

/** Every place that a diagnostic names lies in its file, and the terminal can show it. */
export function assertWellFormed(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) {
    const { message, related = [], fixes = [] } = diagnostic;
    for (const { place } of [diagnostic, ...related, ...fixes.flatMap((fix) => fix.edits)]) {
      const isInside = 0 <= place.start && place.start <= place.end && place.end <= place.file.text.length;
      assert.ok(isInside, `${place.start}..${place.end} is outside its file: ${message}`);
    }
  }
  for (const diagnostic of diagnostics.slice(0, 20)) renderDiagnostic(diagnostic);
}
