import type { Edition } from '../program/edition';
import type { Operand } from '../program/operand';
import { addressOf, type Type } from '../program/type';
import { writeReagent, writeType } from '../program/write-type';
import type { Form, RecipeForm, Site } from '../syntax/tree';
import { blockOf } from '../syntax/walk';
import { isInHeader, type SiteFix, textAt } from './finding';
import { isIncomplete } from './types/structure';

const OPENS_SPACE = /^(?:local-scope|new-default-space|default-space\b)/;

/** Puts `local-scope` first in a body, or `load-ingredients` after that. Nothing if the body has it elsewhere. */
export function addStatementFix(form: Form, statement: 'local-scope' | 'load-ingredients'): SiteFix[] {
  const statements = blockOf(form)?.statements ?? [];
  const texts = statements.map(({ start, end }) => form.source.slice(start, end));
  const existing = statement === 'local-scope' ? OPENS_SPACE : /^load-in(?:gredients|puts)$/;
  const start = blockOf(form)?.start;
  if (start === undefined || statements.length === 0 || texts.some((text) => existing.test(text))) return [];
  const after = statement === 'load-ingredients' && OPENS_SPACE.test(texts[0]) ? statements[0].end : start;
  const lineEnd = /\r\n?|\n/g;
  lineEnd.lastIndex = after;
  const ending = lineEnd.exec(form.source);
  if (!ending || (after === start && ending.index > statements[0].start)) return [];
  const indent = /[ \t]*$/.exec(form.source.slice(start, statements[0].start))?.[0] ?? '';
  const site = { form, start: ending.index, end: ending.index };
  return [{ title: `Add '${statement}'`, site, text: ending[0] + indent + statement }];
}

/** Makes an ingredient a product too. */
export function addProductFix(form: RecipeForm, ingredient: Site): SiteFix {
  const end = (form.products.at(-1) ?? form.arrow ?? form.ingredients[form.ingredients.length - 1]).end;
  const separator = form.products.length > 0 ? ', ' : form.arrow ? ' ' : ' -> ';
  const text = textAt(ingredient);
  return { title: `Add '${text}' to the products`, site: { form, start: end, end }, text: separator + text };
}

/** Writes the type that gives a variable's value the type `expected`. Nothing if its type is written elsewhere. */
export function retypeFix(operand: Operand, expected: Type, edition: Edition): SiteFix[] {
  const { name, site, text } = operand;
  if (operand.kind !== 'variable' || textAt(site) !== text || isInHeader(site) || isIncomplete(expected)) return [];
  const [head] = text.split('/', 1);
  if (text.startsWith('{') || (!head.includes(':') && operand.declared.kind !== 'unknown')) return [];
  let declared = expected;
  for (let i = 0; i < operand.lookups; i++) declared = addressOf(declared, edition.pointer);
  const written = writeReagent(head.slice(0, head.indexOf(name) + name.length), declared, edition);
  if (written.startsWith('{') && operand.properties.length > 0) return [];
  const title = `Make '${name}' a '${writeType(declared, edition)}'`;
  return [{ title, site: { ...site, end: site.start + head.length }, text: written }];
}

/** Looks up an address where its payload is wanted. */
export function addLookupFix({ kind, site, text, type }: Operand): SiteFix[] {
  if (kind !== 'variable' || type.kind !== 'address' || textAt(site) !== text || text.startsWith('{')) return [];
  return isInHeader(site) ? [] : [{ title: `Change to '*${text}'`, site: { ...site, end: site.start }, text: '*' }];
}
