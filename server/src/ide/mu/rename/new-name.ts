// What a name may be changed to.
import type { Analysis } from '../../../mu/check/analysis';
import type { MuSymbol } from '../../../mu/check/symbols';
import type { Form } from '../../../mu/syntax/tree';
import { literalKinds, specialMeaning } from '../glossary';
import { primitiveIn } from '../names';

const ONE_WORD = /^[^\s,:/#[\](){}\\\p{Cc}]+$/u;

/** `typed` with the marks that its kind of name needs, which the user may leave off. */
export function withMarks({ kind, name }: MuSymbol, typed: string): string {
  if (kind === 'type-ingredient') return typed.startsWith('_') ? typed : `_${typed}`;
  if ((kind !== 'label' && kind !== 'waypoint') || !/^[\p{L}\p{N}]/u.test(typed)) return typed;
  return name.startsWith('<') ? `<${typed}>` : name[0] + typed;
}

/** Why `name` cannot be the name of that kind of thing, if it cannot. */
export function flawOf({ kind, name: oldName }: MuSymbol, name: string): string | undefined {
  if (!ONE_WORD.test(name)) return 'A name is one word, without spaces, commas, colons, slashes or brackets.';
  if (kind === 'label' || kind === 'waypoint') {
    if (oldName.startsWith('<')) return /^<[^-].*>$/.test(name) ? undefined : "A waypoint is written '<name>'.";
    return /^\+\D/.test(name) ? undefined : "A label is written '+name'.";
  }
  if (kind === 'type-ingredient') return name === '_' ? "A type ingredient is written '_name'." : undefined;
  if (!/^[\p{L}$]/u.test(name)) return 'A name starts with a letter.';
  return undefined;
}

/** What already has `name` where `symbol` is seen, if anything does. `forms` are those that use `symbol`. */
export function clashOf(
  analysis: Analysis,
  symbol: MuSymbol,
  forms: readonly Form[],
  name: string,
): string | undefined {
  const { symbols } = analysis;
  const isUsedInForms = (): boolean =>
    forms.some((form) =>
      symbols.occurrencesIn(form).some((use) => use.symbol.name === name && use.symbol.kind === symbol.kind),
    );
  switch (symbol.kind) {
    case 'variable':
      if (isReserved(analysis, name, forms)) return 'a word of Mu itself';
      return isUsedInForms() ? 'a variable here' : undefined;
    case 'label':
      return isUsedInForms() ? 'a label here' : undefined;
    case 'type-ingredient':
      return isUsedInForms() ? 'a type ingredient here' : undefined;
    case 'waypoint':
      return symbols.names('waypoint').includes(name) ? 'a waypoint' : undefined;
    case 'field':
    case 'variant':
      return symbols.definitions({ ...symbol, name }).length > 0 ? `a ${symbol.kind} of '${symbol.owner}'` : undefined;
    case 'recipe':
    case 'primitive':
      if (primitiveIn(analysis, name)) return 'a primitive';
      return symbols.overloads(name).length > 0 ? 'a recipe' : undefined;
    case 'container':
    case 'abbreviation':
    case 'built-in-type': {
      const kinds = ['container', 'abbreviation', 'built-in-type'] as const;
      return literalKinds.has(name) || kinds.some((kind) => symbols.names(kind).includes(name)) ? 'a type' : undefined;
    }
  }
}

/** Whether Mu itself gives a variable of that name its meaning in one of `forms`. */
export function isReserved({ sources }: Analysis, name: string, forms: readonly Form[]): boolean {
  return forms.some(({ kind }) => specialMeaning(name, kind, sources.edition.year));
}
