// What one file shows of itself without its program.
import { SymbolKind } from 'vscode-languageserver-types';
import type { Span } from '../../source/span';
import { type Line, nameOfLabel } from '../../subx/syntax/line';
import { CODE, ENTRY, type LabelKind, labelKind } from '../../subx/syntax/names';
import type { ParsedFile } from '../../subx/syntax/parse';
import { placeInLine } from '../../subx/syntax/problem';
import { signatureOfLine } from '../../subx/syntax/signature';
import type { Definition, Runnable } from '../features';

const SYMBOL_KINDS: Readonly<Record<LabelKind, SymbolKind>> = {
  function: SymbolKind.Function,
  test: SymbolKind.Method,
  local: SymbolKind.Key,
  global: SymbolKind.Variable,
};

/** A label, which extends over the statements that follow it. */
interface Entry extends Definition {
  readonly extent: { start: number; end: number };
  readonly children: Entry[];
}

/** Functions, tests and globals, each function with its local labels. */
export function symbols({ file, lines, starts }: ParsedFile): Definition[] {
  const entries: Entry[] = [];
  let open: readonly Entry[] = [];
  let segment = CODE;
  lines.forEach((line, index) => {
    const { statement, text } = line;
    if (statement.kind === 'blank') return;
    if (statement.kind === 'header') [segment, open] = [statement.name.text, []];
    const name = statement.kind === 'words' && statement.label ? nameOfLabel(statement.label) : undefined;
    if (name?.text) {
      const kind = labelKind(name.text, segment);
      const place = placeInLine(file, starts[index], name);
      const extent = { start: place.start, end: place.end };
      const entry = {
        name: name.text,
        kind: SYMBOL_KINDS[kind],
        detail: detailOf(line, kind),
        place,
        extent,
        children: [],
      };
      const owner = kind === 'local' && open.at(0)?.kind !== SYMBOL_KINDS.local ? open.at(0) : undefined;
      (owner?.children ?? entries).push(entry);
      open = owner ? [owner, entry] : [entry];
    }
    for (const { extent } of open) extent.end = starts[index] + text.length;
  });
  return entries;
}

/** The comment beside a global is its type. */
function detailOf({ text, commentStart }: Line, kind: LabelKind): string | undefined {
  return kind === 'global' ? text.slice(commentStart + 1).trim() || undefined : signatureOfLine(text)?.text;
}

export function runnables(outline: readonly Definition[]): Runnable[] {
  const entry = outline.findLast(({ name, kind }) => name === ENTRY && kind === SYMBOL_KINDS.function);
  return outline
    .filter((each) => each === entry || each.kind === SYMBOL_KINDS.test)
    .map(({ name, place, extent }) => ({
      kind: name === ENTRY ? 'main' : 'test',
      name,
      place,
      extent,
      actions: ['run', 'debug'],
    }));
}

/** The whole of each label, local ones too. */
export function extents(outline: readonly Definition[]): Span[] {
  return outline.flatMap(({ extent, children = [] }) => [extent, ...extents(children)]);
}
