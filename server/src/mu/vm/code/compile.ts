import { Fault } from '../../primitives/fault';
import { findPrimitive } from '../../primitives/table';
import { recordProducts, trackedSteps } from '../../primitives/topics/sandbox';
import { headerSize } from '../../program/edition';
import type { Instruction, Recipe } from '../../program/recipe';
import type { Run } from '../frame';
import type { Flavour } from './flavour';
import { InstructionEmitter } from './instruction';
import { Source } from './source';
import { sureSlotsOf } from './spaces';
import { type Linkage, slotZeroOf, type Unit } from './unit';

/**
 * Turns a recipe into JavaScript: one `switch` with a case for each step, so that a call can stop after any step and
 * go on from there. `globals` are the parts of the machine, by the names that the code has for them.
 */
export function compile(recipe: Recipe, flavour: Flavour, linkage: Linkage, globals: object): Run {
  const source = new Source();
  const unit: Unit = { recipe, source, flavour, linkage, sureSlots: sureSlotsOf(recipe) };
  const isTracked = trackedSteps(recipe);
  const steps = recipe.hasErrors ? [] : recipe.steps;

  source.add(`var s = ${slotZeroOf('f.space', headerSize(linkage.program.edition.pointer))};`);
  source.add('try { steps: for (;;) switch (pc) {');
  steps.forEach((step, pc) => {
    source.forgetTemporaries();
    source.add(`case ${pc}: pc = ${pc}; if (${flavour.mustStop}) break steps;`);
    if (step.kind === 'instruction')
      emitInstruction(new InstructionEmitter(unit, step, pc, isTracked(pc)), step, isTracked(pc));
  });
  source.add(`case ${steps.length}: pc = ${steps.length};`);
  emitEnd(unit);
  source.add('} } catch (error) { throw driver.failedAt(f, pc, n + 1, error); }');
  source.add('return driver.suspend(f, pc, n + 1);');
  return source.finish('f, n, pc', globals) as Run;
}

function emitInstruction(e: InstructionEmitter, at: Instruction, isTracked: boolean): void {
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
  const end: Instruction = {
    kind: 'instruction',
    name: '',
    callee: undefined,
    ingredients: [],
    products: [],
    text: '',
    site: recipe.site,
  };
  const e = new InstructionEmitter(unit, end, recipe.steps.length, false);
  if (recipe.hasErrors) return e.failIf('true', () => new Fault('this recipe has errors, so it cannot run'));
  source.add('if (n === 0 && driver.isSliceOver) return driver.suspend(f, pc, 0);');
  e.fallOff();
}
