// What it takes to start `main` or a scenario, for the command line, the test runner and the debugger alike.
import type { Diagnostic } from '../../source/diagnostic';
import type { Analysis, Scenario } from '../check/analysis';
import { findPrimitive } from '../primitives/table';
import type { RecipeId } from '../program/operand';
import type { Program } from '../program/program';
import type { Instruction } from '../program/recipe';
import { itemAt } from '../syntax/walk';
import type { Start } from '../vm/machine';
import { LAST_APP_DEPTH } from '../vm/trace';

const MACHINE_LABELS = 'run|mem|new|abandon|schedule';
const MENTIONS_MACHINE = new RegExp(`^\\s*(?:${MACHINE_LABELS})(?:: |\\s*$)`, 'm');
const READS_TRACE = /^(?:trace-should-|check-trace-count-|\$dump-trace$)/;

/** The errors that stop `scenario` from running, or without one `main`. Those in other scenarios do not. */
export function errorsAgainst(analysis: Analysis, scenario?: Scenario): Diagnostic[] {
  const { files } = analysis.sources;
  // To an editor this is only a hint, as such a file has done nothing wrong.
  const foreign = files.flatMap(({ damage }) =>
    damage?.code === 'not-mu' ? { ...damage, severity: 'error' as const } : [],
  );
  const errors = analysis.errors().filter(({ place }) => {
    const tree = files.find(({ file }) => file === place.file);
    const form = tree && itemAt(tree, place.start)?.form;
    // A scenario with a syntax error may have swallowed what follows it.
    return form?.kind !== 'scenario' || form === scenario?.site.form || form.errors.length > 0;
  });
  return [...foreign, ...errors];
}

export function scenarioStart(program: Program, { recipe }: Scenario): Start {
  return { recipe: program.recipe(recipe), traceDepth: LAST_APP_DEPTH, registers: { inScenario: true } };
}

/** Whether a scenario looks in the trace for the machine's own working. Collecting that is slow, so it is rarely done. */
export function needsFullTrace(program: Program, { recipe }: Scenario): boolean {
  const reached = new Set<RecipeId>([recipe]);
  for (const id of reached) {
    const { steps, inLibrary } = program.recipe(id);
    for (const step of inLibrary && id !== recipe ? [] : steps) {
      if (step.kind === 'label') continue;
      if (step.callee !== undefined) reached.add(step.callee);
      else if (looksAtMachine(step)) return true;
    }
  }
  return false;
}

function looksAtMachine({ name, ingredients }: Instruction): boolean {
  if (!findPrimitive(name)?.takesLiteralText || !READS_TRACE.test(name)) return false;
  return (
    ingredients.length === 0 || ingredients.some((each) => each.kind === 'text' && MENTIONS_MACHINE.test(each.name))
  );
}
