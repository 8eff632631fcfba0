import type { Span } from '../../source/span';
import { similarNames } from '../../source/suggest';
import type { Form, Site } from '../syntax/tree';
import type { CheckCode } from './codes';

/** Upstream's passes, in order. It takes every recipe through one before the next, and so its trace has them. */
export const stages = [
  'load',
  'recipe-name',
  'header',
  'types',
  'unknown-types',
  'spaces',
  'names',
  'names-and-numbers',
  'dispatch',
  'operations',
  'braces',
  'labels',
  'immutability',
  'primitives',
  'indirect-calls',
  'calls',
  'returned-values',
  'merge',
  'default-space',
  'returns',
  'hardware',
  'fields',
] as const;

export type Stage = (typeof stages)[number];

/** A diagnostic in the making. It has sites in place of places, so that it outlives edits around it. */
export interface Finding {
  readonly stage: Stage;
  readonly code: CheckCode;
  readonly message: string;
  readonly site: Site;
  /** The lines that upstream traces after the message. */
  readonly details?: readonly string[];
  /** A message that follows from another is only for the trace, and one that upstream lacks is only for the user. */
  readonly only?: 'trace' | 'user';
  readonly label?: string;
  readonly hint?: string;
  readonly related?: readonly { readonly site: Site; readonly message: string }[];
  readonly fixes?: readonly SiteFix[];
}

export interface SiteFix {
  readonly title: string;
  readonly site: Site;
  readonly text: string;
}

export function siteOf(form: Form, { start, end }: Span): Site {
  return { form, start, end };
}

export function isInHeader({ form, end }: Site): boolean {
  return form.kind === 'recipe' && end <= form.body.start;
}

export function textAt({ form, start, end }: Site): string {
  return form.source.slice(start, end);
}

/** The hint and fixes for the unknown word at `site`, to spread into its finding. Empty when nothing is close. */
export function suggestions(site: Site, candidates: Iterable<string>): Pick<Finding, 'hint' | 'fixes'> {
  const names = similarNames(textAt(site), candidates);
  if (names.length === 0) return {};
  return {
    hint: `did you mean ${names.map((name) => `'${name}'`).join(' or ')}?`,
    fixes: names.map((name) => ({ title: `Change to '${name}'`, site, text: name })),
  };
}
