// From a cursor to what the checker knows of the name there.
import type { Analysis } from '../../mu/check/analysis';
import type { MuSymbol, Occurrence, Overload } from '../../mu/check/symbols';
import { findPrimitive } from '../../mu/primitives/table';
import type { Primitive } from '../../mu/primitives/primitive';
import type { Form, Site } from '../../mu/syntax/tree';
import { type Span, touches } from '../../source/span';
import type { Cursor } from './cursor';

/** The meanings of the name under the cursor: several in a fragment that is tangled into several recipes. */
export function occurrencesAt({ symbols }: Analysis, { form, offset }: Cursor): Occurrence[] {
  const touched = symbols.occurrencesIn(form).filter(({ site }) => touches(site, offset));
  return touched.filter(({ site }) => site.start === touched.at(-1)?.site.start);
}

/** The first meaning of each name in `form`, by where the name starts. */
export function occurrencesByStart({ symbols }: Analysis, form: Form): ReadonlyMap<number, Occurrence> {
  const byStart = new Map<number, Occurrence>();
  for (const occurrence of symbols.occurrencesIn(form)) {
    if (!byStart.has(occurrence.site.start)) byStart.set(occurrence.site.start, occurrence);
  }
  return byStart;
}

export function occurrenceOf({ symbols }: Analysis, form: Form, word: Span): Occurrence | undefined {
  return symbols.occurrencesIn(form).find(({ site }) => site.start === word.start);
}

/**
 * The symbols of `occurrences`, and all that share a word with them. A variable in a fragment is one word, but a
 * variable of each recipe that the fragment is tangled into, so it ties those variables together.
 */
export function withTiedSymbols(analysis: Analysis, occurrences: readonly Occurrence[]): MuSymbol[] {
  const tied = new Map<string, MuSymbol>();
  const add = ({ symbol }: Occurrence): unknown => tied.set(`${symbol.kind} ${symbol.name} ${symbol.owner}`, symbol);
  occurrences.forEach(add);
  for (const symbol of tied.values()) {
    const startsIn = new Map<Form, Set<number>>();
    for (const { site } of analysis.symbols.references(symbol)) {
      startsIn.set(site.form, (startsIn.get(site.form) ?? new Set<number>()).add(site.start));
    }
    for (const [form, starts] of startsIn) {
      for (const other of analysis.symbols.occurrencesIn(form)) if (starts.has(other.site.start)) add(other);
    }
  }
  return [...tied.values()];
}

export function overloadOf({ symbols }: Analysis, { kind, name, owner }: MuSymbol): Overload | undefined {
  return kind === 'recipe' ? symbols.overloads(name).find(({ id }) => id === owner) : undefined;
}

export function primitiveIn(analysis: Analysis, name: string): Primitive | undefined {
  const primitive = findPrimitive(name);
  return primitive && isInEdition(analysis, primitive) ? primitive : undefined;
}

export function isInEdition({ sources }: Analysis, { editions }: Primitive): boolean {
  return editions?.includes(sources.edition.year) ?? true;
}

/** Whether a variable's definition makes it an ingredient or a product of its recipe. */
export function headerRole({ form, start }: Site): 'ingredient' | 'product' | undefined {
  if (form.kind !== 'recipe' || start >= form.body.start) return undefined;
  return form.arrow && start > form.arrow.start ? 'product' : 'ingredient';
}

/** One of `items` for each word. */
export function distinctSites<T>(items: readonly T[], siteOf: (item: T) => Site): T[] {
  const seen = new Map<Form, Set<number>>();
  return items.filter((item) => {
    const { form, start } = siteOf(item);
    const starts = seen.get(form) ?? new Set();
    seen.set(form, starts);
    return !starts.has(start) && starts.add(start);
  });
}
