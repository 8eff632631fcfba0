// The call hierarchy. A fragment counts as called by its waypoint, so the tree leads through tangled code.
import type { Analysis } from '../../mu/check/analysis';
import type { MuSymbol, Occurrence } from '../../mu/check/symbols';
import type { Form, Site } from '../../mu/syntax/tree';
import { blockOf } from '../../mu/syntax/walk';
import { touches } from '../../source/span';
import type { Calls, Definition } from '../features';
import type { Cursor } from './cursor';
import { distinctSites, occurrencesAt } from './names';
import { fragmentsOf } from './navigation';
import { definitionOf } from './outline';
import { usesOf } from './references';

interface Call {
  readonly other: Form;
  readonly site: Site;
}

export function callables(analysis: Analysis, cursor: Cursor): Definition[] {
  const { form, offset } = cursor;
  const isOwnName = blockOf(form) && form.name.text !== '' && touches(form.name, offset);
  const forms = isOwnName
    ? [form]
    : occurrencesAt(analysis, cursor).flatMap(({ symbol }) => calleesOf(analysis, symbol));
  return [...new Set(forms)].map((each) => definitionIn(analysis, each));
}

export function incomingCalls(analysis: Analysis, symbols: readonly MuSymbol[]): Calls[] {
  const calls = usesOf(analysis, symbols).filter(isCall);
  return grouped(
    analysis,
    calls.map(({ site }) => ({ other: site.form, site })),
  );
}

export function outgoingCalls(analysis: Analysis, { form }: Cursor): Calls[] {
  const calls = analysis.symbols
    .occurrencesIn(form)
    .filter(isCall)
    .flatMap(({ symbol, site }) => calleesOf(analysis, symbol).map((other) => ({ other, site })));
  return grouped(analysis, calls);
}

function isCall({ symbol: { kind }, role }: Occurrence): boolean {
  return role === 'definition' ? kind === 'waypoint' : kind === 'recipe';
}

function calleesOf(analysis: Analysis, symbol: MuSymbol): Form[] {
  if (symbol.kind === 'waypoint') return fragmentsOf(analysis, symbol).map(({ form }) => form);
  // Of a recipe that `def!` replaces, only the last definition runs.
  return (symbol.kind === 'recipe' ? analysis.symbols.definitions(symbol).slice(-1) : []).map(({ form }) => form);
}

function grouped(analysis: Analysis, calls: readonly Call[]): Calls[] {
  const sitesByForm = new Map<Form, Site[]>();
  for (const { other, site } of calls) sitesByForm.set(other, [...(sitesByForm.get(other) ?? []), site]);
  return [...sitesByForm].map(([form, sites]) => ({
    other: definitionIn(analysis, form),
    sites: distinctSites(sites, (site) => site).map((site) => analysis.program.locate(site)),
  }));
}

function definitionIn({ program }: Analysis, form: Form): Definition {
  return definitionOf(form, ({ start, end }) => program.locate({ form, start, end }));
}
