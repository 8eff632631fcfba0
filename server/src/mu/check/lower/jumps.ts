import { MAX_NESTING } from '../../syntax/scanner';
import type { Site } from '../../syntax/tree';
import type { Body } from '../body';
import { type Finding, suggestions } from '../finding';
import {
  type Draft,
  type DraftInstruction,
  type DraftLabel,
  impliedUse,
  isInteger,
  isJumpTarget,
  nameSite,
  type Use,
} from './draft';

/** For each kind of jump: the primitive that it becomes, and the place of its target among the ingredients. */
const JUMPS: ReadonlyMap<string, { readonly primitive: string; readonly targetAt: number }> = new Map(
  ['jump', 'break', 'loop'].flatMap((verb) =>
    ['', '-if', '-unless'].map((suffix) => [verb + suffix, { primitive: `jump${suffix}`, targetAt: suffix ? 1 : 0 }]),
  ),
);

/** Turns every `break` and `loop` into a jump, and gives every jump the number of steps that it skips. */
export function resolveJumps(body: Body, drafts: readonly Draft[]): void {
  const labels = findLabels(body, drafts);
  const open: { readonly index: number; readonly breaks: { readonly index: number; readonly target: Use }[] }[] = [];

  function aimAtBrace(draft: DraftInstruction, index: number): void {
    const target = impliedUse(':offset', 'offset', draft.site);
    draft.ingredients.push(target);
    const brace = open.at(-1);
    if (!brace) misplaced(body, draft.operation, `'${draft.name}' needs a '{' before`, draft.site);
    else if (draft.name.startsWith('loop')) target.value = brace.index - index;
    else brace.breaks.push({ index, target });
  }

  drafts.forEach((draft, index) => {
    if (draft.kind === 'label') {
      if (draft.text === '{' && open.push({ index, breaks: [] }) === MAX_NESTING + 1) {
        const message = body.about(`braces are nested more than ${MAX_NESTING} deep`);
        body.report({ stage: 'braces', code: 'nested-too-deeply', message, site: draft.site });
      }
      if (draft.text !== '}') return;
      const brace = open.pop();
      if (!brace) misplaced(body, draft.site, "unbalanced '}'", draft.site);
      for (const each of brace?.breaks ?? []) each.target.value = index - each.index - 1;
      return;
    }
    const jump = JUMPS.get(draft.name);
    if (!jump) return;
    const { name, ingredients, text } = draft;
    const target = ingredients.at(jump.targetAt);
    if (target) {
      aimAtLabel(body, draft, target, index, labels);
    } else if (name === jump.primitive) {
      const expected = jump.targetAt === 0 ? 'an ingredient' : '2 ingredients';
      incomplete(body, draft, `'${text}' expects ${expected} but got ${ingredients.length}`);
    } else if (ingredients.length < jump.targetAt) {
      incomplete(body, draft, `'${name}' expects 1 or 2 ingredients, but got none`);
    } else {
      aimAtBrace(draft, index);
    }
    draft.name = jump.primitive;
  });

  const unclosed = open.findLast(({ breaks }) => breaks.length > 0);
  if (unclosed) misplaced(body, drafts[unclosed.index].site, "unbalanced '{'");
}

export function labelKey(scope: number, text: string): string {
  return `${scope} ${text}`;
}

type Labels = ReadonlyMap<string, { readonly index: number; readonly label: DraftLabel }>;

function findLabels(body: Body, drafts: readonly Draft[]): Labels {
  const labels = new Map<string, { index: number; label: DraftLabel }>();
  drafts.forEach((label, index) => {
    if (label.kind !== 'label' || !isJumpTarget(label.text)) return;
    const key = labelKey(label.scope, label.text);
    const first = labels.get(key);
    if (!first) {
      labels.set(key, { index, label });
      return;
    }
    body.report({
      stage: 'labels',
      code: 'duplicate-label',
      message: body.about(`duplicate label '${label.text}'`),
      site: label.site,
      related: [{ site: first.label.site, message: 'it is first here' }],
    });
  });
  return labels;
}

function aimAtLabel(body: Body, draft: DraftInstruction, target: Use, index: number, labels: Labels): void {
  const fail = (message: string, more?: Pick<Finding, 'hint' | 'fixes'>): void =>
    body.reportFirst(
      { stage: 'labels', code: 'jump-target', message: body.about(message), site: target.site, ...more },
      draft.site,
    );
  const visible = (): string[] =>
    [...labels.values()].flatMap(({ label }) =>
      label.scope === 0 || label.site.form === draft.site.form ? label.text : [],
    );
  const found = labels.get(labelKey(target.scope, target.name));
  if (target.role === 'variable') {
    fail(`jump target must be offset or label but is '${target.text}'`, suggestions(target.site, visible()));
  } else if (found) {
    target.value = found.index - index;
  } else if (isJumpTarget(target.name)) {
    fail(`can't find label '${target.name}'`, suggestions(nameSite(target), visible()));
  } else if (!isInteger(target.name)) {
    fail(`can't jump to label '${target.name}'`, { hint: "a jump target is a label such as '+done'" });
  }
}

function misplaced(body: Body, site: Site, message: string, statement?: Site): void {
  body.report({ stage: 'braces', code: 'unbalanced-brace', message: body.about(message), site }, statement);
}

function incomplete(body: Body, draft: DraftInstruction, message: string): void {
  body.reportFirst(
    { stage: 'braces', code: 'ingredient-count', message: body.about(message), site: draft.operation },
    draft.site,
  );
}
