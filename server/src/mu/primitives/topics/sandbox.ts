import { isText } from '../../program/compatibility';
import type { Operand } from '../../program/operand';
import type { Program } from '../../program/program';
import type { Recipe } from '../../program/recipe';
import { showNumber } from '../../program/show-number';
import { type Primitive, primitive } from '../primitive';
import * as rule from '../rules';
import { APP_DEPTH, type Product, type Runtime } from '../runtime';
import { newText, pointerTo, scalarOf, textAt, textTypeIn } from '../values';

const LONGEST_REPORT = 1024;
const NUMBERED_LOCATIONS = 1000;
const [START_TRACKING, STOP_TRACKING] = ['$start-tracking-products', '$stop-tracking-products'];

/**
 * The user's code as a routine of its own, and the recipe that looks after it. From 2017 a sandbox reports
 * how many instructions it ran, so the four around the code are part of what programs see.
 */
function sandboxText(code: string, { edition }: Program): string {
  const address = edition.year === 2016 ? 'address:shared' : 'address';
  const text = `${address}:array:character`;
  const stashCost = 'cost:number <- number-of-instructions guest\n  stash cost, [instructions run]';
  return `
recipe! interactive [
  local-scope
  screen:${address}:screen <- next-ingredient
  ${START_TRACKING}
  ${code}
  ${STOP_TRACKING}
  return screen
]
recipe! sandbox [
  local-scope
  canvas:${address}:screen <- new-fake-screen 30/wide, 5/tall
  guest:number <- start-running interactive, canvas
  limit-time guest, 100000
  wait-for-routine guest
  ${edition.year >= 2017 ? stashCost : ''}
  ending:number <- routine-state guest
  finished?:boolean <- equal ending, 1
  products:${text}, errors:${text}, stashes:${text} <- $leave-sandbox
  return products, errors, canvas, stashes, finished?
]
`;
}

/** Whether step `index` of a recipe is a sandbox's own code, whose products it reports. */
export function trackedSteps({ steps }: Recipe): (index: number) => boolean {
  const [start, stop] = [START_TRACKING, STOP_TRACKING].map((name) =>
    steps.findIndex((step) => step.kind === 'instruction' && step.name === name),
  );
  return (index) => start >= 0 && start < index && index < stop;
}

/** Remembers all that an instruction of a sandbox yielded, whether or not it had `products` to keep it. */
export function recordProducts(runtime: Runtime, products: readonly Operand[], yielded: readonly number[][]): void {
  runtime.registers.recentProducts = yielded
    .map((data, index) =>
      index < products.length && isText(products[index])
        ? `${textAt(runtime, data[data.length - 1])}\n`
        : `${data.map((cell) => `${showNumber(cell)} `).join('')}\n`,
    )
    .join('');
}

function nothing(runtime: Runtime): Product {
  return pointerTo(runtime, 0, textTypeIn(runtime));
}

/** The lines as a new text of a bounded length, or a null address if there are none. */
function report(runtime: Runtime, lines: readonly string[]): Product {
  const text = lines.map((line) => (line.endsWith('\n') ? line : `${line}\n`)).join('');
  if (text === '') return nothing(runtime);
  return newText(runtime, text.length > LONGEST_REPORT ? `${text.slice(0, LONGEST_REPORT - 3)}..\n` : text);
}

const takesCode = [rule.takesExactly(1), rule.ingredientIs(0, isText, 'a string')];

export const sandbox: readonly Primitive[] = [
  primitive('products:text, errors:text, screen:&:screen, stashes:text, completed?:bool <- run-sandboxed code:text', {
    doc:
      'Runs a text as instructions, in a routine of its own with a fake `screen` and a limit of 100,000 instructions. ' +
      'It gives what the last instruction yielded, and any errors instead of raising them.',
    example: 'four:text, errors:text <- run-sandboxed [add 2, 2]',
    synonyms: ['run-interactive'],
    rules: takesCode,
    run(runtime, [value]) {
      const { program, registers, memory, trace, calls } = runtime;
      const code = textAt(runtime, scalarOf(value)).replace(/#.*/g, '').trim();
      // Outside a scenario, the numbered locations are the sandbox's to use.
      for (let location = 1; location < NUMBERED_LOCATIONS && !registers.inScenario; location++) {
        if (memory.cells[location] !== 0) memory.write(location, 0);
      }
      const refusal = registers.outsideSandbox && { program, errors: ["a sandbox can't run another sandbox"] };
      const extension = refusal ?? (code === '' ? undefined : program.extend(sandboxText(code, program)));
      const keeper = extension?.errors.length === 0 ? extension.program.recipeNamed('sandbox') : undefined;
      if (!extension || !keeper) {
        const none = nothing(runtime);
        return [none, report(runtime, extension?.errors ?? []), none, none, true];
      }
      Object.assign(registers, { outsideSandbox: program, errorsHidden: true, recentProducts: '' });
      trace.enterSandbox();
      runtime.program = extension.program;
      return calls.enter(keeper.id, []);
    },
  }),
  primitive('errors:text <- reload code:text', {
    doc: 'Loads a text of recipes and containers into the running program, over any of the same name. It gives their errors, or 0.',
    example: 'errors:text <- reload [def greet [\n  $print [hello]\n]]',
    rules: takesCode,
    run(runtime, [code]) {
      const { program, errors } = runtime.program.extend(textAt(runtime, scalarOf(code)));
      runtime.program = program;
      return [report(runtime, errors)];
    },
  }),
  primitive(START_TRACKING, {
    doc: "Marks where a sandbox's own code starts or stops.",
    synonyms: [STOP_TRACKING],
    internal: true,
    run: () => [],
  }),
  primitive('products:text, errors:text, stashes:text <- $leave-sandbox', {
    doc: 'Ends a sandbox, and gives what it has to report.',
    internal: true,
    run(runtime) {
      const { registers, trace } = runtime;
      const lines = trace.lines();
      const products = [
        newText(runtime, registers.recentProducts),
        report(
          runtime,
          lines.flatMap(({ label, text }) => (label === 'error' ? [text] : [])),
        ),
        report(
          runtime,
          lines.flatMap(({ depth, text }) => (depth === APP_DEPTH ? [text] : [])),
        ),
      ];
      trace.leaveSandbox();
      runtime.program = registers.outsideSandbox ?? runtime.program;
      Object.assign(registers, { outsideSandbox: undefined, errorsHidden: false });
      return products;
    },
  }),
];
