// What a file holds, told from its syntax alone.
import { SymbolKind } from 'vscode-languageserver-types';
import type { ContainerForm, Form, Item, Reagent, RecipeForm, SyntaxTree } from '../../mu/syntax/tree';
import { placeIn, reagentText } from '../../mu/syntax/walk';
import type { Place, Span } from '../../source/span';
import type { Definition, Runnable } from '../features';

export function outline(tree: SyntaxTree): Definition[] {
  return tree.items.filter(isNamed).map((item) => definitionOf(item.form, (span) => placeIn(tree, item, span)));
}

type Locate = (span: Span) => Place;

export function definitionOf(form: Form, locate: Locate): Definition {
  return {
    name: form.name.text,
    kind: symbolKindOf(form),
    detail: detailOf(form),
    place: locate(form.name),
    extent: locate(form),
    children: form.kind === 'container' ? elementsOf(form, locate) : undefined,
  };
}

/** `main` and each scenario. A pending scenario is never run. */
export function runnables(tree: SyntaxTree): Runnable[] {
  return tree.items.filter(isNamed).flatMap((item): Runnable[] => {
    const { name, keyword } = item.form;
    const common = { name: name.text, place: placeIn(tree, item, name), extent: placeIn(tree, item, item.form) };
    if (keyword.text === 'scenario') return [{ ...common, kind: 'test', actions: ['run', 'debug', 'trace'] }];
    if (item.kind === 'recipe' && item.name === 'main') return [{ ...common, kind: 'main', actions: ['run', 'debug'] }];
    return [];
  });
}

/** What follows a recipe's name: `a:num, b:num -> sum:num`. */
export function headerText({ ingredients, products }: RecipeForm): string {
  const list = (reagents: readonly Reagent[]): string => reagents.map(reagentText).join(', ');
  return products.length > 0 ? `${list(ingredients)} -> ${list(products)}`.trimStart() : list(ingredients);
}

function isExclusive(form: ContainerForm): boolean {
  return form.keyword.text === 'exclusive-container';
}

export function textIn(form: Form, span: Span | undefined): string {
  return span ? form.source.slice(span.start, span.end) : '';
}

function isNamed({ name }: Item): boolean {
  return name !== '';
}

function symbolKindOf(form: Form): SymbolKind {
  switch (form.kind) {
    case 'recipe':
      return SymbolKind.Function;
    case 'container':
      return isExclusive(form) ? SymbolKind.Enum : SymbolKind.Struct;
    case 'abbreviation':
      return SymbolKind.TypeParameter;
    case 'fragment':
      return SymbolKind.Event;
    default:
      return SymbolKind.Method;
  }
}

function detailOf(form: Form): string {
  switch (form.kind) {
    case 'recipe':
      return headerText(form);
    case 'container':
      return form.parameters.map(({ text }) => text).join(', ');
    case 'abbreviation':
      return textIn(form, form.definition);
    default:
      return form.keyword.text;
  }
}

function elementsOf(form: ContainerForm, locate: Locate): Definition[] {
  return form.elements
    .filter((element) => element.kind === 'named')
    .filter(({ name }) => name.text !== '')
    .map((element) => ({
      name: element.name.text,
      kind: isExclusive(form) ? SymbolKind.EnumMember : SymbolKind.Field,
      detail: textIn(form, element.type),
      place: locate(element.name),
      extent: locate(element),
    }));
}
