import type { Analysis } from '../../mu/check/analysis';
import type { MuSymbol, Occurrence } from '../../mu/check/symbols';
import type { Type } from '../../mu/program/type';
import type { Site } from '../../mu/syntax/tree';
import { blockOf } from '../../mu/syntax/walk';
import { type Place, touches } from '../../source/span';
import { nameOf } from '../../workspace/paths';
import { type Cursor, lineAt } from './cursor';
import { distinctSites, occurrencesAt } from './names';
import { bracesOf } from './structure';

/** A waypoint leads to its fragments, and their names lead back. `break` and `loop` lead to their brace. */
export function definition(analysis: Analysis, cursor: Cursor): Place[] {
  const sites = occurrencesAt(analysis, cursor).flatMap(({ symbol, role }) => {
    const fragments = symbol.kind === 'waypoint' && role === 'definition' ? fragmentsOf(analysis, symbol) : [];
    return fragments.length > 0 ? fragments : analysis.symbols.definitions(symbol);
  });
  return placesOf(analysis, sites.length > 0 ? sites : braceJumpedTo(cursor));
}

/** The containers that a value's type is made of, outermost first. */
export function typeDefinition(analysis: Analysis, cursor: Cursor): Place[] {
  const sites = occurrencesAt(analysis, cursor)
    .flatMap(({ type }) => (type ? containersIn(type) : []))
    .flatMap((name) => analysis.symbols.definitions({ kind: 'container', name, owner: '' }).slice(0, 1));
  return placesOf(analysis, sites);
}

/** A waypoint's fragments, or all the overloads of a recipe. */
export function implementations(analysis: Analysis, cursor: Cursor): Place[] {
  const sitesOf = ({ symbol }: Occurrence): Site[] => {
    if (symbol.kind === 'waypoint') return fragmentsOf(analysis, symbol);
    if (symbol.kind !== 'recipe' && symbol.kind !== 'primitive') return [];
    return analysis.symbols.overloads(symbol.name).map(({ form }) => ({ ...form.name, form }));
  };
  return placesOf(analysis, occurrencesAt(analysis, cursor).flatMap(sitesOf));
}

/** The name of each `before` and `after` for a waypoint, in the order that they load. */
export function fragmentsOf({ sources }: Analysis, waypoint: MuSymbol): Site[] {
  const ownNames = new Set(sources.files.map(({ file }) => nameOf(file.path)));
  return [...sources.library.filter(({ file }) => !ownNames.has(nameOf(file.path))), ...sources.files]
    .flatMap(({ items }) => items.filter(({ kind, name }) => kind === 'fragment' && name === waypoint.name))
    .map(({ form }) => ({ ...form.name, form }));
}

function braceJumpedTo(cursor: Cursor): Site[] {
  const { form, offset } = cursor;
  const [statement, body] = [lineAt(cursor)?.statement, blockOf(form)];
  if (!body || statement?.kind !== 'instruction' || !touches(statement.operation, offset)) return [];
  const [, direction, condition] = /^(break|loop)(-if|-unless)?$/.exec(statement.operation.text) ?? [];
  if (!direction || statement.ingredients.length > (condition ? 1 : 0)) return [];
  const innermost = bracesOf(body).find((braces) => touches(braces, offset));
  if (!innermost) return [];
  const start = direction === 'loop' ? innermost.start : innermost.end - 1;
  return [{ form, start, end: start + 1 }];
}

function containersIn(type: Type): string[] {
  switch (type.kind) {
    case 'address':
      return containersIn(type.payload);
    case 'array':
      return containersIn(type.element);
    case 'container':
      return [type.name, ...type.typeArguments.flatMap(containersIn)];
    case 'recipe':
      return type.products.flatMap(containersIn);
    default:
      return [];
  }
}

function placesOf({ program }: Analysis, sites: readonly Site[]): Place[] {
  return distinctSites(sites, (site) => site).map((site) => program.locate(site));
}
