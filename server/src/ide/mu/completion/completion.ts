import { CompletionItemKind } from 'vscode-languageserver-types';
import type { Analysis } from '../../../mu/check/analysis';
import { keyCodes } from '../../../mu/primitives/keys';
import { sameType } from '../../../mu/program/compatibility';
import type { Instruction } from '../../../mu/syntax/tree';
import type { Completion, Completions } from '../../features';
import { calleesNamed, typeOfReagent } from '../callees';
import type { Cursor } from '../cursor';
import { consoleEvents, keywords, literalKinds, properties } from '../glossary';
import { headerRole } from '../names';
import { expectationOf } from './expectation';
import { ingredientItems, variablesAt } from './ingredients';
import {
  glossaryItems,
  labelItems,
  operationItem,
  operationNames,
  recipeNames,
  typeItems,
  variableItem,
  waypointItems,
} from './items';
import { type Slot, slotAt, wordSoFar } from './slot';

const NUMBER = /^[-+]?\.?\d/;

export function completions(analysis: Analysis, cursor: Cursor): Completions | undefined {
  const slot = slotAt(cursor);
  const typed = wordSoFar(cursor.form.source, cursor.offset);
  if (!slot || NUMBER.test(typed)) return undefined;
  const end = cursor.item.offset + cursor.offset;
  const items = itemsFor(analysis, cursor, slot, typed);
  const labels = new Set<string>();
  const isFirst = ({ label, kind }: Completion): boolean => labels.size < labels.add(`${kind} ${label}`).size;
  return { span: { start: end - typed.length, end }, items: items.filter(isFirst) };
}

function itemsFor(analysis: Analysis, cursor: Cursor, slot: Slot, typed: string): Completion[] {
  const { form } = cursor;
  const variables = (): Completion[] => variablesAt(analysis, cursor).map((each) => variableItem(analysis, each));
  switch (slot.kind) {
    case 'form':
      return glossaryItems(keywords, CompletionItemKind.Keyword);
    case 'waypoint':
      return waypointItems(analysis).filter(({ label }) => label !== typed);
    case 'event':
      return glossaryItems(consoleEvents, CompletionItemKind.Keyword);
    case 'key':
      return [...keyCodes].map(([label, code]) => ({ label, kind: CompletionItemKind.Constant, detail: String(code) }));
    case 'statement':
      if (typed.startsWith('<')) return waypointItems(analysis).filter(({ label }) => label !== typed);
      // Any other mark starts a label, whose name is new.
      if (!/^[\p{L}$_]|^$/u.test(typed)) return [];
      return [...variables(), ...operationNames(analysis).map((name) => operationItem(analysis, name))];
    case 'product':
      return variables();
    case 'operation':
      return operationsFor(analysis, cursor, slot.instruction).map((name) => operationItem(analysis, name));
    case 'ingredient':
      if (typed.startsWith('+')) return labelItems(analysis, form);
      return ingredientItems(analysis, cursor, expectationOf(analysis, form, slot.instruction, slot.index));
    case 'ingredient-type': {
      const { kind } = expectationOf(analysis, form, slot.instruction, slot.index);
      const literalKind = glossaryItems(literalKinds, CompletionItemKind.Keyword).filter(({ label }) => label === kind);
      return literalKind.length > 0 ? literalKind : typeItems(analysis, form);
    }
    case 'type':
      return typeItems(analysis, form);
    case 'property':
      return glossaryItems(properties, CompletionItemKind.Property);
    case 'property-value':
      return valuesOfProperty(analysis, cursor, slot.key);
  }
}

/** Those known to yield the first product's type, then those that yield anything, then the rest. */
function operationsFor(analysis: Analysis, { form }: Cursor, { products }: Instruction): string[] {
  const wanted = typeOfReagent(analysis, form, products.at(0));
  const rankOf = (name: string): number => {
    const yields = calleesNamed(analysis, name).flatMap((callee) => callee.products.slice(0, 1));
    if (wanted && yields.some(({ type }) => type && type.kind !== 'unknown' && sameType(type, wanted))) return 0;
    if (yields.some(({ type }) => !wanted || !type || type.kind === 'unknown')) return 1;
    return yields.length > 0 ? 2 : 3;
  };
  return operationNames(analysis)
    .map((name) => ({ name, rank: rankOf(name) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ name }) => name);
}

function valuesOfProperty(analysis: Analysis, cursor: Cursor, key: string): Completion[] {
  if (key === 'names') return recipeNames(analysis).map((name) => operationItem(analysis, name));
  if (key !== 'contained-in') return [];
  return variablesAt(analysis, cursor)
    .filter(({ site }) => headerRole(site))
    .map((variable) => variableItem(analysis, variable));
}
