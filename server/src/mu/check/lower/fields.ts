import type { ContainerType } from '../../program/type';
import type { Body } from '../body';
import { suggestions } from '../finding';
import { withoutAddresses } from '../types/structure';
import { type Draft, type DraftInstruction, isInteger, nameSite } from './draft';

/** The instructions whose second ingredient names a field or a variant of the first. */
const SELECTS_FIELD: ReadonlySet<string> = new Set(['get', 'put', 'get-location', 'get-address', 'maybe-convert']);

/** Gives each field and variant that is written by name its number. */
export function resolveFields(body: Body, drafts: readonly Draft[]): void {
  for (const draft of drafts) {
    if (draft.kind === 'label' || !SELECTS_FIELD.has(draft.name) || draft.ingredients.length < 2) continue;
    const [base, field] = draft.ingredients;
    if (field.role === 'variable' || field.role === 'text' || isInteger(field.name) || !base.type) continue;
    const type = withoutAddresses(base.type);
    field.value = type.kind === 'container' ? type.fields.findIndex(({ name }) => name === field.name) : -1;
    if (field.value >= 0 || type.kind === 'unknown') continue;
    const site = nameSite(field);
    const message = body.about(
      `unknown element '${field.name}' in container '${'name' in type ? type.name : type.kind}'`,
    );
    const finding = { stage: 'names', code: 'unknown-element', message, site } as const;
    // With no container, what the primitive has to say is more to the point.
    if (type.kind !== 'container') body.report({ ...finding, only: 'trace' });
    else body.report({ ...finding, hint: listFields(type), ...suggestions(site, namesOf(type)) }, draft.site);
  }
}

/** The container that an instruction picks a field or a variant of. */
export function selectedContainer({ name, ingredients }: DraftInstruction): ContainerType | undefined {
  const base = SELECTS_FIELD.has(name) ? ingredients.at(0)?.type : undefined;
  const type = base && withoutAddresses(base);
  return type?.kind === 'container' ? type : undefined;
}

function namesOf({ fields }: ContainerType): string[] {
  return fields.map(({ name }) => name);
}

function listFields(type: ContainerType): string {
  return `'${type.name}' has ${namesOf(type).join(', ') || 'no elements'}`;
}
