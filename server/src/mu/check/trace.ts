// What upstream writes to its trace while it loads and checks a program, which trace scenarios look for.
import { showType, traceTerm, traceText } from '../program/show';
import { sizeOf } from '../program/type';
import type { Form, NamedReagent, Reagent, Statement } from '../syntax/tree';
import { blockOf, statementsOf } from '../syntax/walk';
import type { TraceLine } from './analysis';
import { checkedBody } from './check-body';
import type { Database } from './database';
import { type Finding, stages } from './finding';
import { findingsOfFile, isRunnable } from './findings-of';
import { isInteger } from './lower/draft';
import { idOfForm } from './subject';

export function traceOf(db: Database, positions: readonly number[], stage: 'load' | 'transform'): TraceLine[] {
  const forms = formsAt(db, positions);
  const lines = (label: string, texts: readonly string[]): TraceLine[] => texts.map((text) => ({ label, text }));
  const parsed = forms.flatMap((form) => {
    const block = form.kind === 'scenario' ? undefined : blockOf(form);
    return block ? statementsOf(block).flatMap(parseLines) : [];
  });
  return [
    ...lines('parse', parsed),
    ...lines('error', errorLines(db, positions, stage)),
    ...lines('new', stage === 'load' ? [] : forms.flatMap((form) => sizeLines(db, form))),
  ];
}

/** Every message, with those that follow from another, in the order of upstream's passes. */
export function errorLines(db: Database, positions: readonly number[], stage: 'load' | 'transform'): string[] {
  const isTraced = (finding: Finding): boolean =>
    finding.only !== 'user' && finding.site.form.errors.length === 0 && (stage !== 'load' || finding.stage === 'load');
  const findings = positions
    .flatMap((position) => findingsOfFile(db, position))
    .filter(isTraced)
    .sort((a, b) => stages.indexOf(a.stage) - stages.indexOf(b.stage));
  return [
    ...formsAt(db, positions).flatMap(({ errors }) => errors.map(({ message }) => message)),
    ...findings.flatMap(({ message, details = [] }) => [message, ...details]),
  ];
}

function formsAt({ declarations }: Database, positions: readonly number[]): Form[] {
  return positions.flatMap((position) => declarations.files[position].tree.items.map(({ form }) => form));
}

function parseLines(statement: Statement): string[] {
  if (statement.kind === 'label') return [`label: ${statement.text}`];
  const { operation, ingredients, products } = statement;
  return [
    `instruction: ${operation.text}`,
    `  number of ingredients: ${ingredients.length}`,
    ...ingredients.map((reagent) => `  ingredient: ${showReagent(reagent)}`),
    ...products.map((reagent) => `  product: ${showReagent(reagent)}`),
  ];
}

function showReagent(reagent: Reagent): string {
  if (reagent.kind === 'text') return traceText(reagent.value);
  const { name, properties, stars } = reagent;
  if (name.text === '_') return '_';
  const shown = properties.map(({ key, value }) => `, "${key.text}": ${traceTerm(value)}`).join('');
  return `{${name.text}: ${showWrittenType(reagent)}${shown}${', "lookup": ()'.repeat(stars)}}`;
}

function showWrittenType({ name, type }: NamedReagent): string {
  if (type || Number.isNaN(Number(name.text))) return traceTerm(type);
  return isInteger(name.text) ? '"literal"' : '"literal-fractional-number"';
}

function sizeLines(db: Database, form: Form): string[] {
  const id = form.kind === 'recipe' && isRunnable(db, form) ? idOfForm(db, form) : undefined;
  const steps = (id === undefined ? undefined : checkedBody(db, id))?.recipe.steps ?? [];
  return steps.flatMap((step) => {
    const what = step.kind === 'instruction' && step.name === 'new' ? step.ingredients.at(0) : undefined;
    return what?.kind === 'type'
      ? `size of '${what.name.startsWith('(') ? showType(what.type) : what.name}' is ${sizeOf(what.type)}`
      : [];
  });
}
