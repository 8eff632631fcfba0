import type { Analysis } from '../../../mu/check/analysis';
import { analyze } from '../../../mu/check/analyze';
import type { MuSymbol, Occurrence } from '../../../mu/check/symbols';
import { parse } from '../../../mu/syntax/parse';
import type { SyntaxTree } from '../../../mu/syntax/tree';
import { placeIn } from '../../../mu/syntax/walk';
import type { Diagnostic, Edit } from '../../../source/diagnostic';
import { applyEdits } from '../../../source/edits';
import { SourceFile } from '../../../source/source-file';
import type { Span } from '../../../source/span';
import type { Refusal, RenameResult } from '../../features';
import type { Cursor } from '../cursor';
import { occurrencesAt, withTiedSymbols } from '../names';
import { usesOf } from '../references';
import { clashOf, flawOf, isReserved, withMarks } from './new-name';

interface Renaming {
  /** The word under the cursor. */
  readonly word: Occurrence;
  readonly symbols: readonly MuSymbol[];
  readonly uses: readonly Occurrence[];
}

export function prepareRename(analysis: Analysis, cursor: Cursor): Span | Refusal {
  const renaming = renamingAt(analysis, cursor);
  return 'refusal' in renaming ? renaming : placeIn(cursor.tree, cursor.item, renaming.word.site);
}

export function rename(analysis: Analysis, cursor: Cursor, typed: string): RenameResult {
  const renaming = renamingAt(analysis, cursor);
  if ('refusal' in renaming) return renaming;
  const { word, symbols, uses } = renaming;
  const name = withMarks(word.symbol, typed.trim());
  if (name === word.symbol.name) return { edits: [] };

  const flaw = flawOf(word.symbol, name);
  if (flaw) return { refusal: flaw };
  const forms = [...new Set(uses.map(({ site }) => site.form))];
  const clash = symbols.map((symbol) => clashOf(analysis, symbol, forms, name)).find(Boolean);
  if (clash) return { refusal: `'${name}' is already ${clash}.` };

  const edits = uses.map(({ site }) => ({ place: analysis.program.locate(site), text: name }));
  const error = errorCausedBy(analysis, edits);
  return error ? { refusal: `Renaming it to '${name}' would cause an error: ${error.message}` } : { edits };
}

function renamingAt(analysis: Analysis, cursor: Cursor): Renaming | Refusal {
  const here = occurrencesAt(analysis, cursor);
  if (here.length === 0) return { refusal: 'There is no name to rename here.' };
  const [word] = here;
  const symbols = withTiedSymbols(analysis, here);
  const uses = usesOf(analysis, symbols);
  const obstacle = obstacleTo(analysis, word.symbol, uses);
  return obstacle
    ? { refusal: `'${word.symbol.name}' ${obstacle}, so it cannot be renamed.` }
    : { word, symbols, uses };
}

function obstacleTo(analysis: Analysis, { kind, name }: MuSymbol, uses: readonly Occurrence[]): string | undefined {
  const forms = uses.map(({ site }) => site.form);
  if (forms.some((form) => analysis.symbols.inLibrary(form))) return 'is part of the library';
  if (kind === 'variable' && /^\d/.test(name)) return 'is the number of a location';
  const isDefined = kind === 'variable' || kind === 'waypoint' || uses.some(({ role }) => role === 'definition');
  return !isDefined || (kind === 'variable' && isReserved(analysis, name, forms)) ? 'is part of Mu itself' : undefined;
}

/**
 * Not every use of a name is written down: `stash` calls `to-text`, and a generic recipe picks an overload for each
 * type that it is given. So the renamed program is checked, and must have no more errors than before.
 */
function errorCausedBy(analysis: Analysis, edits: readonly Edit[]): Diagnostic | undefined {
  const edited = (tree: SyntaxTree): SyntaxTree => {
    const own = edits.filter(({ place }) => place.file === tree.file);
    return own.length > 0 ? parse(new SourceFile(tree.file.path, applyEdits(tree.file.text, own)), tree) : tree;
  };
  const before = analysis.errors();
  const after = analyze({ ...analysis.sources, files: analysis.sources.files.map(edited) }, analysis).errors();
  const lineOf = ({ place }: Diagnostic): string => `${place.file.positionAt(place.start).line} ${place.file.path}`;
  const wrongLines = new Set(before.map(lineOf));
  return after.length > before.length ? after.find((error) => !wrongLines.has(lineOf(error))) : undefined;
}
