import type { Call } from '../../mu/primitives/runtime';
import type { Operand, Variable } from '../../mu/program/operand';
import type { Program } from '../../mu/program/program';
import type { Site } from '../../mu/syntax/tree';
import { siteOf } from '../../mu/vm/failure';
import { DebugError } from '../debug-error';
import type { Frame } from '../view';

export interface InlineValue {
  readonly path: string;
  /** From 0. */
  readonly line: number;
  readonly text: string;
}

const LONGEST = 60;

/** Each variable beside the last line above that sets it, and beside the current line what that line reads. */
export function inlineValues(program: Program, call: Call, frame: Frame): InlineValue[] {
  const { steps, ingredients } = call.recipe;
  const current = siteOf(call);
  const latest = new Map<string, Site>();
  const note = (operands: readonly Operand[]): void => {
    for (const each of operands.filter(isWritten)) latest.set(expressionFor(each), each.site);
  };
  note(ingredients);
  for (const step of steps.slice(0, call.pc)) if (step.kind === 'instruction') note(step.products);
  const read = steps.flatMap((step) => (step.kind === 'instruction' && step.site === current ? step.ingredients : []));
  const shown = [...latest, ...read.filter(isWritten).map((each) => [expressionFor(each), current] as const)];

  const lines = new Map<string, { path: string; line: number; texts: Set<string> }>();
  for (const [expression, site] of shown) {
    const value = program.hasFileFor(site) ? valueOf(frame, expression) : undefined;
    if (value === undefined) continue;
    const { file, start } = program.locate(site);
    const { line } = file.positionAt(start);
    const entry = lines.get(`${line} ${file.path}`) ?? { path: file.path, line, texts: new Set() };
    lines.set(`${line} ${file.path}`, entry);
    const name = /^\d/.test(expression) ? `location ${expression}` : expression;
    entry.texts.add(`${name} = ${value.length > LONGEST ? `${value.slice(0, LONGEST - 1)}…` : value}`);
  }
  return [...lines.values()].map(({ path, line, texts }) => ({ path, line, text: [...texts].join(', ') }));
}

function isWritten(operand: Operand): operand is Variable {
  return operand.kind === 'variable' && operand.reagent !== undefined && ['slot', 'raw'].includes(operand.home.kind);
}

function expressionFor({ name, lookups, home }: Variable): string {
  return '*'.repeat(lookups) + name + (home.kind === 'slot' && home.depth > 0 ? `/space:${home.depth}` : '');
}

/** Undefined for one that has no value now, as when its address is null. */
function valueOf(frame: Frame, expression: string): string | undefined {
  try {
    return frame.evaluate(expression).text;
  } catch (error) {
    if (error instanceof DebugError) return undefined;
    throw error;
  }
}
