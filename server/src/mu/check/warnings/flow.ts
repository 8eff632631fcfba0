// Slips in how control passes through a recipe.
import { valueOf } from '../../primitives/topics/jumps';
import type { Recipe, Step } from '../../program/recipe';
import { type Finding, textAt } from '../finding';
import { RETURNS } from '../overloads';

/** One warning for each stretch of statements that no path reaches. */
export function unreachableCode({ steps, messagePrefix }: Recipe): Finding[] {
  const reached = new Set([0]);
  for (const index of reached) for (const next of successors(steps[index], index)) if (next >= 0) reached.add(next);
  const findings: Finding[] = [];
  let open: Finding | undefined;
  steps.forEach(({ kind, site }, index) => {
    if (reached.has(index) || site.form !== open?.site.form) open = undefined;
    // The `return` that ends every recipe stands on its closing bracket.
    if (reached.has(index) || kind === 'label' || textAt(site) === ']') return;
    const extent = { ...site, start: open?.site.start ?? site.start };
    if (open) findings.pop();
    open = { stage: 'braces', code: 'unreachable-code', message: `${messagePrefix}this can never run`, site: extent };
    findings.push(open);
  });
  // A fragment may cut a recipe's own code off on purpose, as a later layer overrides an earlier one.
  return steps.some(({ site }) => site.form.kind === 'fragment') ? [] : findings;
}

/** Upstream minds only if something breaks out of the block. */
export function unclosedBraces({ steps, messagePrefix }: Recipe): Finding[] {
  const open: Step[] = [];
  for (const step of steps) {
    if (step.kind === 'label' && step.text === '{') open.push(step);
    if (step.kind === 'label' && step.text === '}') open.pop();
  }
  return open.map(({ site }) => ({
    stage: 'braces',
    code: 'unclosed-brace',
    message: `${messagePrefix}unbalanced '{'`,
    site,
  }));
}

function successors(step: Step | undefined, index: number): number[] {
  if (!step) return [];
  if (step.kind === 'label' || step.callee !== undefined) return [index + 1];
  if (RETURNS.has(step.name)) return [];
  if (!/^jump(?:-if|-unless)?$/.test(step.name)) return [index + 1];
  const target = index + 1 + valueOf(step.ingredients[step.ingredients.length - 1]);
  return step.name === 'jump' ? [target] : [index + 1, target];
}
