// What must hold of a form apart from its body.
import { showType } from '../../program/show';
import type { Span } from '../../../source/span';
import type { AbbreviationForm, ContainerForm, Form, FragmentForm, RecipeForm, ScenarioForm } from '../../syntax/tree';
import { type Database, declared, declaredNames, positionOf, resolveType } from '../database';
import type { Origin } from '../declarations';
import { isBundled } from '../dialect';
import { type Finding, siteOf, suggestions } from '../finding';
import { isWaypoint } from '../lower/draft';
import { holdersOf } from '../lower/tangle';
import { formOf, headerLabel, overloadsOf } from '../overloads';
import { anyType, tooLarge } from '../types/read-type';
import { fieldsOf } from '../types/type-table';
import { typeFindings } from '../types/written-type';

export function checkDeclaration(db: Database, form: Form, origin: Origin): Finding[] {
  if (form.name.text === '') return [];
  switch (form.kind) {
    case 'recipe':
      return checkRecipe(db, form);
    case 'container':
      return checkContainer(db, form, origin);
    case 'abbreviation':
      return checkAbbreviation(db, form, origin);
    case 'fragment':
      return checkFragment(db, form);
    case 'scenario':
      return checkScenario(db, form, origin);
    case 'stray':
      return [];
  }
}

function at(form: Form, span: Span, code: Finding['code'], message: string, more?: Partial<Finding>): Finding {
  return { stage: 'load', code, message, site: siteOf(form, span), ...more };
}

function earlierAt(form: Form, message = 'it is first defined here'): Pick<Finding, 'related'> {
  return { related: [{ site: siteOf(form, form.name), message }] };
}

function checkRecipe(db: Database, form: RecipeForm): Finding[] {
  const { name, keyword } = form;
  const { all, clashes } = overloadsOf(db, name.text);
  const position = positionOf(db, form);
  const findings: Finding[] = [];
  const clash = clashes.get(position);
  if (clash !== undefined) {
    const forced = `${keyword.text.replace('!', '')}!`;
    findings.push(
      at(form, name, 'redefined-recipe', `redefining recipe ${all[position].name}`, {
        hint: `to replace the earlier one, write '${forced}'`,
        fixes:
          forced === keyword.text
            ? []
            : [{ title: `Change to '${forced}'`, site: siteOf(form, keyword), text: forced }],
        ...earlierAt(formOf(db, all[clash]).form, headerLabel(all[clash])),
      }),
    );
  }
  if (name.text.includes('_') && db.edition.year >= 2017) {
    const message = `${name.text}: don't create recipes with '_' in the name`;
    const hint = "such names are kept for overloads: join words with '-'";
    findings.push(at(form, name, 'invalid-name', message, { stage: 'recipe-name', hint }));
  }
  return findings;
}

function checkContainer(db: Database, form: ContainerForm, origin: Origin): Finding[] {
  const { name, keyword, parameters } = form;
  declared(db, 'type', name.text);
  const names = parameters.map(({ text }) => text);
  const wrong = parameters.find(({ text }, i) => !text.startsWith('_') || names.indexOf(text) < i);
  if (wrong) return [at(form, wrong, 'invalid-type-ingredient', `${name.text}: ${parameterFault(wrong.text)}`)];
  const first = db.types.containerForms(name.text).at(0)?.form ?? form;
  if (names.length > 0 && names.join(':') !== first.parameters.map(({ text }) => text).join(':')) {
    const message = `headers of ${keyword.text} '${name.text}' must use identical type ingredients`;
    return [at(form, name, 'invalid-type-ingredient', message, earlierAt(first))];
  }

  return fieldsOf(form).flatMap((field): Finding[] => {
    const [container, element] = [`container '${name.text}'`, `'${field.name.text}'`];
    if (!field.type)
      return [at(form, field, 'missing-type', `${container} doesn't specify the type of ${element}`, { only: 'user' })];
    const read = resolveType(db, field.type, origin);
    const unknown = (): string => `${name.text}: unknown type in ${field.name.text}`;
    const knows = (each: string): boolean => first.parameters.some(({ text }) => text === each);
    const faults = typeFindings(db, read, { form, unknown, where: ` in ${container}`, knows });
    if (faults.length > 0) return faults.map((fault) => ({ ...fault, stage: 'fields' }));
    const { type } = read;
    if (type.kind === 'array' && type.length === undefined) {
      const message =
        type.element === anyType
          ? `${container} doesn't specify type of array elements for ${element}`
          : `${container} cannot determine size of element ${element}`;
      return [
        at(form, field, 'unsized-array', message, { hint: "give the array a length, or hold its address: '&:@:num'" }),
      ];
    }
    if (!db.types.template(name.text)?.cannotHold(type)) return [];
    const hint = `hold its address instead, as in '${field.name.text}:&:${name.text}'`;
    return [
      at(form, field, 'endless-type', `${container} has no end, or is nested too deeply, at element ${element}`, {
        hint,
      }),
    ];
  });
}

function parameterFault(name: string): string {
  if (name === '') return 'empty type ingredients not permitted';
  if (!name.startsWith('_')) return `type ingredient '${name}' must begin with an underscore`;
  return `can't repeat type ingredient name'${name}' in a single container definition`;
}

function checkAbbreviation(db: Database, form: AbbreviationForm, origin: Origin): Finding[] {
  const { name, definition } = form;
  declared(db, 'type', name.text);
  const first = db.types.abbreviationForm(name.text);
  if (!definition || !first?.form.definition) return [];
  if (first.form !== form) {
    const earlier = showType(resolveType(db, first.form.definition, first.origin).type);
    const message = `'type' conflict: '${name.text}' defined as both '${earlier}' and '${form.source.slice(definition.start, definition.end)}'`;
    return [at(form, name, 'redefined-type', message, first.origin === 'built-in' ? {} : earlierAt(first.form))];
  }
  // Upstream looks into an abbreviation only where it is used, and one word may be the start of a type.
  const { type, faults } = resolveType(db, { kind: 'atom', ...name }, origin);
  if (type === tooLarge)
    return [at(form, name, 'endless-type', `type '${name.text}' is too large, or has no end`, { only: 'user' })];
  if (definition.kind === 'atom' && faults.every(({ kind }) => kind !== 'unknown')) return [];
  const unknown = (each: string): string => `${name.text}: unknown type ${each}`;
  return typeFindings(db, resolveType(db, definition, origin), { form, unknown, where: '', knows: () => true }).map(
    (finding) => ({ ...finding, only: 'user' }),
  );
}

function checkFragment(db: Database, form: FragmentForm): Finding[] {
  const { name, keyword } = form;
  if (!isWaypoint(name.text)) {
    const hint = "a waypoint is a label in angle brackets, such as '<setup>'";
    return [at(form, name, 'unknown-waypoint', `can't tangle ${keyword.text} non-waypoint ${name.text}`, { hint })];
  }
  if (holdersOf(db, name.text).length > 0) return [];
  const advice = suggestions(siteOf(form, name), declaredNames(db, 'waypoint'));
  const message = `could not locate insert ${keyword.text} label ${name.text}`;
  return [
    at(form, name, 'unknown-waypoint', message, {
      only: 'user',
      hint: `no recipe has the line '${name.text}'`,
      ...advice,
    }),
  ];
}

/** A program may well have a scenario named like one of our library's, which upstream's library has not. */
function checkScenario(db: Database, form: ScenarioForm, origin: Origin): Finding[] {
  const first = declared(db, 'scenario', form.name.text).find((each) => each.origin === origin && !each.reloaded);
  if (!first || first.form === form || isBundled(origin)) return [];
  return [
    at(form, form.name, 'redefined-scenario', `duplicate scenario name: '${form.name.text}'`, earlierAt(first.form)),
  ];
}
