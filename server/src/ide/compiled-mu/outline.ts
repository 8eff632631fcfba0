import { SymbolKind } from 'vscode-languageserver-types';
import { printInterface, printType } from '../../compiled-mu/print';
import type { Block, Declaration, Statement } from '../../compiled-mu/tree';
import type { Unit } from '../../compiled-mu/unit';
import { type Span, touches } from '../../source/span';
import type { Definition, Fold } from '../features';

export function symbols(unit: Unit): Definition[] {
  return unit.tree.declarations.filter(({ name }) => name.text !== '').map((each) => symbolOf(unit, each));
}

function symbolOf(unit: Unit, declaration: Declaration): Definition {
  const common = { name: declaration.name.text, place: unit.placeOf(declaration.name), extent: declaration };
  if (declaration.kind !== 'type') return { ...common, kind: SymbolKind.Function, detail: printInterface(declaration) };
  const children = declaration.fields
    .filter(({ name }) => name.text !== '')
    .map((field) => ({
      name: field.name.text,
      kind: SymbolKind.Field,
      detail: printType(field.type),
      place: unit.placeOf(field.name),
      extent: field,
    }));
  return { ...common, kind: SymbolKind.Struct, children };
}

/** A block folds up to the line before its `}`, which stays in sight. */
export function folds({ file, tree }: Unit): Fold[] {
  const lineOf = (offset: number): number => file.positionAt(offset).line;
  const blocks = tree.declarations.flatMap((declaration): Span[] => {
    if (declaration.kind === 'signature') return [];
    return declaration.kind === 'type' ? [declaration] : blocksIn(declaration.body);
  });
  const bodies = blocks.map(({ start, end }) => ({
    span: { start, end: file.offsetAt({ line: lineOf(end) - 1, character: Infinity }) },
  }));
  const comments: Span[] = [];
  for (const comment of tree.comments) {
    const last = comments.at(-1);
    const continues = last !== undefined && lineOf(last.end) + 1 === lineOf(comment.start);
    if (continues) comments[comments.length - 1] = { start: last.start, end: comment.end };
    else comments.push(comment);
  }
  return [...bodies, ...comments.map((span) => ({ span, kind: 'comment' as const }))].filter(
    ({ span }) => lineOf(span.start) < lineOf(span.end),
  );
}

function blocksIn(block: Block): Block[] {
  return [block, ...block.statements.flatMap((statement) => (statement.kind === 'block' ? blocksIn(statement) : []))];
}

export function selections(unit: Unit, offset: number): Span[] {
  const declaration = unit.tree.declarations.find((each) => touches(each, offset));
  if (!declaration) return [];
  const inner =
    declaration.kind === 'function'
      ? statementsAround(declaration.body, offset)
      : (declaration.kind === 'type' ? declaration.fields : declaration.inouts).filter((each) => touches(each, offset));
  const word = unit.occurrences.find((occurrence) => touches(occurrence.word, offset))?.word;
  return [...(word ? [word] : []), ...inner, declaration];
}

/** Innermost first. */
function statementsAround({ statements }: Block, offset: number): Statement[] {
  const statement = statements.find((each) => touches(each, offset));
  if (!statement) return [];
  return [...(statement.kind === 'block' ? statementsAround(statement, offset) : []), statement];
}
