import { Fault } from '../../primitives/fault';
import { findPrimitive } from '../../primitives/table';
import { recordProducts, trackedSteps } from '../../primitives/topics/sandbox';
import { headerSize } from '../../program/edition';
import type { Instruction, Recipe } from '../../program/recipe';
import type { Run } from '../frame';
import { Blocks } from './blocks';
import type { Flavour } from './flavour';
import { InstructionEmitter } from './instruction';
import { Source } from './source';
import { sureSlotsOf } from './spaces';
import { type Linkage, slotZeroOf, type Unit } from './unit';

/** What code is made for. `globals` are the parts of the machine, by the names that the code has for them. */
export interface Setting {
  readonly flavour: Flavour;
  readonly linkage: Linkage;
  readonly globals: object;
}

/** A recipe as one `switch` with a case for each step, so that a call can stop after any step and go on from there. */
export function compileSteps(recipe: Recipe, setting: Setting): { readonly run: Run; readonly blocks: Blocks } {
  const blocks = new Blocks(recipe.steps.length);
  const mustStop = setting.flavour.isObserved ? '--n < 0 || driver.pausesAt(f, pc)' : '--n < 0';
  const enter = (pc: number): string => `case ${pc}: pc = ${pc}; if (${mustStop}) break steps;`;
  return { run: compile(recipe, setting, blocks, enter, undefined), blocks };
}

/** The same with a case for each block. It stops before a block that it has too little fuel for. */
export function compileBlocks(recipe: Recipe, setting: Setting, blocks: Blocks): Run {
  const remaining = blocks.remaining();
  const enter = (pc: number): string =>
    blocks.isStart(pc) ? `case ${pc}: pc = ${pc}; if ((n -= ${remaining[pc]}) < 0) break steps;` : `pc = ${pc};`;
  return compile(recipe, setting, blocks, enter, remaining);
}

function compile(
  recipe: Recipe,
  setting: Setting,
  blocks: Blocks,
  enter: (pc: number) => string,
  paid: readonly number[] | undefined,
): Run {
  const { flavour, linkage, globals } = setting;
  const source = new Source();
  const paidAhead = (pc: number): number => (paid ? paid[pc] - 1 : 0);
  const unit: Unit = { recipe, source, flavour, linkage, blocks, paidAhead, sureSlots: sureSlotsOf(recipe) };
  const isTracked = trackedSteps(recipe);
  const steps = recipe.hasErrors ? [] : recipe.steps;

  source.add(`var s = ${slotZeroOf('f.space', headerSize(linkage.program.edition.pointer))};`);
  source.add('try { steps: for (;;) switch (pc) {');
  steps.forEach((step, pc) => {
    source.forgetTemporaries();
    source.add(enter(pc));
    if (step.kind === 'instruction') emitInstruction(unit, step, pc, isTracked(pc));
  });
  source.add(`case ${steps.length}: pc = ${steps.length};`);
  emitEnd(unit);
  const unspent = `n + ${paid ? `${source.constant(paid)}[pc]` : 1}`;
  source.add(`} } catch (error) { throw driver.failedAt(f, pc, ${unspent}, error); }`);
  source.add(`return driver.suspend(f, pc, ${unspent});`);
  return source.finish('f, n, pc', globals) as Run;
}

function emitInstruction(unit: Unit, at: Instruction, pc: number, isTracked: boolean): void {
  const e = new InstructionEmitter(unit, at, pc, isTracked);
  if (isTracked) e.run(e.invoke(recordProducts, '[]', '[]'));
  if (at.callee !== undefined) return e.callRecipe(at.callee, at.ingredients);
  const { emit, run } = findPrimitive(at.name) ?? {};
  if (emit) emit(e, at);
  else if (run) e.perform(run);
  else e.failIf('true', () => new Fault(`'${at.text}' can't be run here`));
}

/** Falling off the end costs no fuel. But a routine that has just begun to wait is not to end yet. */
function emitEnd(unit: Unit): void {
  const { recipe, source } = unit;
  const { site, steps } = recipe;
  const end: Instruction = {
    kind: 'instruction',
    name: '',
    callee: undefined,
    ingredients: [],
    products: [],
    text: '',
    site,
  };
  const e = new InstructionEmitter(unit, end, steps.length, false);
  if (recipe.hasErrors) return e.failIf('true', () => new Fault('this recipe has errors, so it cannot run'));
  source.add('if (n === 0 && driver.isSliceOver) return driver.suspend(f, pc, 0);');
  e.fallOff();
}
