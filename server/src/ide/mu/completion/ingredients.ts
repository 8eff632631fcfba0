import { CompletionItemKind } from 'vscode-languageserver-types';
import type { Analysis } from '../../../mu/check/analysis';
import type { Occurrence } from '../../../mu/check/symbols';
import type { Type } from '../../../mu/program/type';
import { writeType } from '../../../mu/program/write-type';
import type { Site } from '../../../mu/syntax/tree';
import { touches } from '../../../source/span';
import type { Completion } from '../../features';
import { type Cursor, lineAt, reagentAt } from '../cursor';
import { specialMeaning, specialNames } from '../glossary';
import type { Expectation } from './expectation';
import { elementItems, glossaryItems, labelItems, operationItem, recipeNames, typeItems, variableItem } from './items';

export function ingredientItems(analysis: Analysis, cursor: Cursor, expectation: Expectation): Completion[] {
  const reagent = reagentAt(cursor);
  const hasType = reagent?.kind === 'named' && reagent.type !== undefined;
  const suffixed = (items: Completion[], kind: string): Completion[] =>
    hasType ? items : items.map((item) => ({ ...item, insertText: `${item.label}:${kind}` }));

  switch (expectation.kind) {
    case 'offset':
    case 'variant':
      return expectation.container ? suffixed(elementItems(analysis, expectation.container), expectation.kind) : [];
    case 'tag':
      return elementItems(analysis, expectation.container).map((item, tag) => ({
        ...item,
        insertText: `${tag}/${item.label}`,
      }));
    case 'type':
      return suffixed(typeItems(analysis, cursor.form), 'type');
    case 'label':
      return labelItems(analysis, cursor.form);
    case 'recipe':
      return [
        ...variablesAt(analysis, cursor)
          .filter(({ type }) => type?.kind === 'recipe' || (type?.kind === 'scalar' && type.name === 'continuation'))
          .map((variable) => variableItem(analysis, variable)),
        ...recipeNames(analysis).map((name) => operationItem(analysis, name)),
      ];
    case 'value':
      return valueItems(analysis, cursor, expectation.fits);
  }
}

/** Those defined above the cursor, the nearest first, then any others. Those that the cursor's own statement brings are left out. */
export function variablesAt({ symbols }: Analysis, cursor: Cursor): Occurrence[] {
  const { form, offset } = cursor;
  const line = lineAt(cursor)?.statement;
  const isHere = (site: Site): boolean =>
    site.form === form && (touches(site, offset) || (!!line && touches(line, site.start)));
  const distance = ({ site }: Occurrence): number =>
    site.form === form && site.start < offset ? offset - site.start : Number.MAX_SAFE_INTEGER;
  return symbols
    .variablesIn(form)
    .filter(({ symbol, site }) => !/^\d/.test(symbol.name) && !isHere(site))
    .sort((a, b) => distance(a) - distance(b));
}

/** The variables that fit, then those that fit once looked up, then the rest. */
function valueItems(analysis: Analysis, cursor: Cursor, fits: (type: Type) => boolean = () => true): Completion[] {
  const { edition } = analysis.sources;
  const reagent = reagentAt(cursor);
  const isLookedUp = reagent?.kind === 'named' ? reagent.stars > 0 : false;
  const ranks: [Completion[], Completion[], Completion[]] = [[], [], []];
  for (const variable of variablesAt(analysis, cursor)) {
    const { type } = variable;
    const item = variableItem(analysis, variable);
    const payload = type?.kind === 'address' && fits(type.payload) ? type.payload : undefined;
    if (isLookedUp ? payload : type && fits(type)) ranks[0].push(item);
    else if (!payload) ranks[2].push(item);
    else
      ranks[1].push({ ...item, label: `*${item.label}`, filterText: item.label, detail: writeType(payload, edition) });
  }
  const special = [...specialNames.keys()].flatMap((name) => {
    const meaning = specialMeaning(name, cursor.form.kind, edition.year);
    return meaning && name !== '_' ? [[name, meaning] as const] : [];
  });
  return [...ranks.flat(), ...glossaryItems(new Map(special), CompletionItemKind.Constant)];
}
