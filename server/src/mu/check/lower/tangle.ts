import { MAX_NESTING } from '../../syntax/scanner';
import type { Form, FragmentForm } from '../../syntax/tree';
import { blockOf, statementsOf } from '../../syntax/walk';
import type { Body } from '../body';
import { type Database, declared } from '../database';
import type { Declared } from '../declarations';
import { type Draft, type DraftLabel, forEachUse, isJumpTarget, isWaypoint } from './draft';
import { expand } from './expand';

/** Fragments that each hold the next waypoint twice double a recipe at every level. */
const MAX_TANGLED_STEPS = 100_000;

/** The subject's drafts, with the fragments of each waypoint around it. */
export function tangle(body: Body): Draft[] {
  const { form, origin } = body.subject;
  const result: Draft[] = [];
  const open = form.kind === 'fragment' ? [form.name.text] : [];
  let scopes = 0;
  let isAbandoned = false;

  function add(drafts: readonly Draft[]): void {
    for (const draft of drafts) {
      if (draft.kind === 'label' && isWaypoint(draft.text) && !isAbandoned) addAround(draft);
      else result.push(draft);
    }
  }

  function addAround(waypoint: DraftLabel): void {
    const fragments = fragmentsAt(body.db, waypoint.text);
    const reason = fragments.length > 0 ? reasonToStop(waypoint.text) : undefined;
    if (reason) {
      body.report({ stage: 'load', code: 'endless-fragment', message: reason, site: waypoint.site });
      isAbandoned = true;
      result.push(waypoint);
      return;
    }
    open.push(waypoint.text);
    addPatch(fragments.filter(({ form }) => form.keyword.text === 'before'));
    result.push(waypoint);
    addPatch(fragments.filter(({ form }) => form.keyword.text === 'after').reverse());
    open.pop();
  }

  function reasonToStop(waypoint: string): string | undefined {
    if (open.includes(waypoint)) return `a fragment for ${waypoint} includes ${waypoint} again, without end`;
    if (open.length >= MAX_NESTING) return `fragments are nested more than ${MAX_NESTING} deep`;
    return scopes + result.length > MAX_TANGLED_STEPS
      ? body.about(`its fragments add up to more than ${MAX_TANGLED_STEPS} steps`)
      : undefined;
  }

  function addPatch(fragments: readonly Declared<FragmentForm>[]): void {
    if (fragments.length === 0) return;
    const patch = fragments.flatMap((fragment) => expand(body, fragment.form, fragment.form.body, fragment.origin));
    confineLabels(patch, ++scopes);
    add(patch);
  }

  add(expand(body, form, form.body, origin));
  return result;
}

function fragmentsAt(db: Database, waypoint: string): Declared<FragmentForm>[] {
  return declared(db, 'fragment', waypoint).filter(
    (each): each is Declared<FragmentForm> => each.form.kind === 'fragment' && !each.reloaded,
  );
}

/** The forms that have this waypoint among their own statements. */
export function holdersOf(db: Database, waypoint: string): Declared[] {
  return declared(db, 'waypoint', waypoint).filter(({ form }) => {
    const block = blockOf(form);
    return block && statementsOf(block).some((statement) => statement.kind === 'label' && statement.text === waypoint);
  });
}

/** The recipes and scenarios that a fragment ends up in, by way of other fragments too. */
export function hostsOf(db: Database, fragment: Form): Declared[] {
  const waypoints = new Set([fragment.name.text]);
  const hosts = new Map<Form, Declared>();
  for (const waypoint of waypoints) {
    for (const holder of holdersOf(db, waypoint)) {
      if (holder.form.kind === 'fragment') waypoints.add(holder.form.name.text);
      else hosts.set(holder.form, holder);
    }
  }
  return [...hosts.values()];
}

/** A fragment may be tangled twice into one recipe, so the jump targets that it brings are its own. */
function confineLabels(patch: readonly Draft[], scope: number): void {
  const own = new Set<string>();
  for (const draft of patch) {
    if (draft.kind !== 'label' || !isJumpTarget(draft.text)) continue;
    own.add(draft.text);
    draft.scope = scope;
  }
  if (own.size === 0) return;
  forEachUse(patch, (use) => {
    if (own.has(use.name)) use.scope = scope;
  });
}
