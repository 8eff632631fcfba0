// Each kind of name as a completion.
import { CompletionItemKind } from 'vscode-languageserver-types';
import type { Analysis } from '../../../mu/check/analysis';
import type { MuSymbol, Occurrence } from '../../../mu/check/symbols';
import { topics } from '../../../mu/primitives/table';
import type { ContainerType, Type } from '../../../mu/program/type';
import { writeType } from '../../../mu/program/write-type';
import type { Form } from '../../../mu/syntax/tree';
import { prose } from '../../documentation';
import type { Completion } from '../../features';
import { calleesNamed } from '../callees';
import type { Glossary } from '../glossary';
import { describe, recipeHeader, type Subject } from '../hover/describe';
import { isInEdition, primitiveIn } from '../names';

export function variableItem(analysis: Analysis, variable: Occurrence): Completion {
  return itemOf(analysis, variable, CompletionItemKind.Variable);
}

export function labelItems(analysis: Analysis, form: Form): Completion[] {
  return analysis.symbols.labelsIn(form).map((label) => itemOf(analysis, label, CompletionItemKind.Reference));
}

export function waypointItems(analysis: Analysis): Completion[] {
  return ownSymbolsFirst(analysis, named(analysis, 'waypoint')).map((symbol) =>
    itemOf(analysis, { symbol }, CompletionItemKind.Event),
  );
}

export function elementItems(analysis: Analysis, { name: owner, exclusive, fields }: ContainerType): Completion[] {
  return fields.map(({ name, type }) =>
    exclusive
      ? itemOf(analysis, { symbol: { kind: 'variant', name, owner }, type }, CompletionItemKind.EnumMember)
      : itemOf(analysis, { symbol: { kind: 'field', name, owner }, type }, CompletionItemKind.Field),
  );
}

/** The type ingredients of `form`, then the program's own types, then Mu's and the library's. */
export function typeItems(analysis: Analysis, form: Form): Completion[] {
  const { symbols } = analysis;
  const ingredients = symbols.occurrencesIn(form).filter(({ symbol }) => symbol.kind === 'type-ingredient');
  const all = (['abbreviation', 'built-in-type', 'container'] as const).flatMap((kind) => named(analysis, kind));
  return [
    ...ingredients.map(({ symbol }) => itemOf(analysis, { symbol }, CompletionItemKind.TypeParameter)),
    ...ownSymbolsFirst(analysis, all).map((symbol) =>
      itemOf(analysis, { symbol }, symbol.kind === 'container' ? CompletionItemKind.Struct : CompletionItemKind.Class),
    ),
  ];
}

/** The program's own recipes, then the library's. */
export function recipeNames(analysis: Analysis): string[] {
  return ownFirst(analysis, analysis.symbols.names('recipe'));
}

/** The program's own recipes, then the primitives, then the library's recipes. */
export function operationNames(analysis: Analysis): string[] {
  const primitives = topics
    .flatMap((topic) => topic.primitives)
    .filter((primitive) => !primitive.internal && isInEdition(analysis, primitive))
    .flatMap(({ name, synonyms = [] }) => [name, ...synonyms]);
  return ownFirst(analysis, [...new Set([...primitives, ...analysis.symbols.names('recipe')])]);
}

/** One item stands for all the overloads of a name. */
export function operationItem(analysis: Analysis, name: string): Completion {
  const [primitive, overloads] = [primitiveIn(analysis, name), analysis.symbols.overloads(name)];
  const header = primitive?.usage ?? recipeHeader(overloads[0].form);
  const others = overloads.length - (primitive ? 0 : 1);
  return {
    label: name,
    kind: primitive ? CompletionItemKind.Operator : CompletionItemKind.Function,
    detail: others > 0 ? `${header} (+${others})` : header,
    documentation: () => describe(analysis, calleesNamed(analysis, name)[0]).slice(1),
  };
}

export function glossaryItems(glossary: Glossary, kind: CompletionItemKind): Completion[] {
  return [...glossary].map(([label, meaning]) => ({ label, kind, documentation: () => [prose(meaning)] }));
}

function ownFirst({ symbols }: Analysis, names: readonly string[]): string[] {
  return preferring(names, (name) => symbols.overloads(name).some(({ form }) => !symbols.inLibrary(form)));
}

function ownSymbolsFirst({ symbols }: Analysis, all: readonly MuSymbol[]): MuSymbol[] {
  return preferring(all, (symbol) => symbols.definitions(symbol).some((site) => !symbols.inLibrary(site.form)));
}

/** Those that pass `test` first, and otherwise in the same order. */
function preferring<T>(items: readonly T[], test: (item: T) => boolean): T[] {
  const passes = items.map(test);
  return [...items.filter((_, index) => passes[index]), ...items.filter((_, index) => !passes[index])];
}

function named({ symbols }: Analysis, kind: 'container' | 'abbreviation' | 'built-in-type' | 'waypoint'): MuSymbol[] {
  return symbols.names(kind).map((name) => ({ kind, name, owner: '' }));
}

function itemOf(analysis: Analysis, subject: Subject, kind: CompletionItemKind): Completion {
  const detailOf = (type: Type): string => writeType(type, analysis.sources.edition);
  return {
    label: subject.symbol.name,
    kind,
    detail: subject.type && detailOf(subject.type),
    documentation: () => describe(analysis, subject).slice(subject.type ? 1 : 0),
  };
}
