import { isNumber } from '../../program/compatibility';
import { assumeConsole, replaceInConsole } from '../fakes/console';
import { assumeResources } from '../fakes/resources';
import { drawScreen, readScreen } from '../fakes/screen';
import { expectMemory } from '../expectations/memory';
import { expectScreen } from '../expectations/screen';
import { expectTrace, expectTraceCount, expectTraceWithout } from '../expectations/trace';
import { type Primitive, primitive } from '../primitive';
import * as rule from '../rules';
import { scalarOf } from '../values';

const oneLiteral = [rule.takesExactly(1), rule.ingredientIs(0, rule.isTextLiteral, 'a literal string')];
const countAndLabel = [
  rule.takesExactly(2),
  rule.ingredientIs(0, isNumber, 'a number (count)'),
  rule.ingredientIs(1, rule.isTextLiteral, 'a literal string (label)'),
];

export const scenarios: readonly Primitive[] = [
  primitive('run instructions:literal-text', {
    doc: 'Sets apart the instructions that a scenario is testing. They run in line, with the same variables.',
    example: 'run [\n  10:num/raw <- add 2, 2\n]',
    takesLiteralText: true,
  }),
  primitive('memory-should-contain expectations:literal-text', {
    doc: 'Fails the scenario unless each numbered location holds the number, or each array of characters the text, beside it.',
    example: '10:num/raw <- add 2, 2\nmemory-should-contain [\n  10 <- 4\n]',
    takesLiteralText: true,
    rules: oneLiteral,
    run: (runtime, [{ operand }]) => void expectMemory(runtime, operand),
  }),
  primitive('trace-should-contain lines:literal-text', {
    doc: 'Fails the scenario unless the trace has these lines, in this order. Each is `label: contents`.',
    example: 'stash [ready]\ntrace-should-contain [\n  app: ready\n]',
    takesLiteralText: true,
    rules: oneLiteral,
    run: (runtime, [{ operand }]) => void expectTrace(runtime, operand),
  }),
  primitive('trace-should-not-contain lines:literal-text', {
    doc: 'Fails the scenario if the trace has any of these lines.',
    example: 'trace-should-not-contain [\n  app: out of stock\n]',
    takesLiteralText: true,
    rules: oneLiteral,
    run: (runtime, [{ operand }]) => void expectTraceWithout(runtime, operand),
  }),
  primitive('check-trace-count-for-label count:num, label:literal-text', {
    doc: 'Fails the scenario unless the trace has exactly this many lines with the label.',
    example: 'stash [once]\ncheck-trace-count-for-label 1, [app]',
    takesLiteralText: true,
    rules: countAndLabel,
    run: expectTraceCount('', (actual, count) => actual === count),
  }),
  primitive('check-trace-count-for-label-greater-than count:num, label:literal-text', {
    doc: 'Fails the scenario unless the trace has more than this many lines with the label.',
    takesLiteralText: true,
    rules: countAndLabel,
    run: expectTraceCount('more than ', (actual, count) => actual > count),
  }),
  primitive('check-trace-count-for-label-lesser-than count:num, label:literal-text', {
    doc: 'Fails the scenario unless the trace has fewer than this many lines with the label.',
    takesLiteralText: true,
    rules: countAndLabel,
    run: expectTraceCount('less than ', (actual, count) => actual < count),
  }),
  primitive('assume-screen width:num, height:num', {
    doc: 'Gives a scenario a fake screen of this size, in the variable `screen`.',
    example: 'assume-screen 10/width, 2/height',
  }),
  primitive('screen-should-contain picture:literal-text', {
    doc: 'Fails the scenario unless the fake screen shows this. Each row stands between two dots; rows left off the end are not checked.',
    example: 'assume-screen 5/width, 1/height\nscreen <- print screen, [hi]\nscreen-should-contain [\n  .hi   .\n]',
    takesLiteralText: true,
    rules: oneLiteral,
    run: (runtime, [{ operand }]) => void expectScreen(runtime, operand),
  }),
  primitive('screen-should-contain-in-color color:num, picture:literal-text', {
    doc: 'Like `screen-should-contain`, but characters of any other colour count as spaces.',
    example:
      'assume-screen 5/width, 1/height\nscreen <- print screen, [hi], 1/red\nscreen-should-contain-in-color 1/red, [\n  .hi   .\n]',
    takesLiteralText: true,
    rules: [
      rule.takesExactly(2),
      rule.ingredientIs(0, isNumber, 'a number (color code)'),
      rule.ingredientIs(1, rule.isTextLiteral, 'a literal string'),
    ],
    run: (runtime, [color, { operand }]) => void expectScreen(runtime, operand, scalarOf(color)),
  }),
  primitive('$dump-screen', {
    doc: 'Prints the fake screen to standard error, ready to paste into `screen-should-contain`.',
    run: (runtime) => void runtime.host.printError(`${drawScreen(readScreen(runtime)).join('\n')}\n`),
  }),
  primitive('assume-console events:literal-text', {
    doc:
      'Gives a scenario a fake keyboard and mouse, in the variable `console`. Each line is `type [text]`, ' +
      "`press` with a key's name or code, or `left-click row, column`.",
    example: 'assume-console [\n  type [abc]\n  press enter\n  left-click 2, 5\n]',
    takesLiteralText: true,
    rules: oneLiteral,
    run: (runtime, [{ operand }]) => void assumeConsole(runtime, operand),
  }),
  primitive('replace-in-console c:char, e:event', {
    doc: 'Puts an event in the place of each typing of a character in the fake console.',
    rules: [rule.takesExactly(2)],
    run: (runtime, [character, event]) => void replaceInConsole(runtime, scalarOf(character), event.data),
  }),
  primitive('assume-resources files:literal-text', {
    doc: 'Gives a scenario fake files, in the variable `resources`. Each line of a file stands between two `|`.',
    example: 'assume-resources [\n  [notes.txt] <- [\n    |buy milk|\n  ]\n]',
    takesLiteralText: true,
    rules: oneLiteral,
    run: (runtime, [{ operand }]) => void assumeResources(runtime, operand),
  }),
];
