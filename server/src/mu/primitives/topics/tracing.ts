import { isNumber, isScalar, isText } from '../../program/compatibility';
import type { Operand } from '../../program/operand';
import { type Emitter, type Js, listOf } from '../emitter';
import { Fault } from '../fault';
import { type Primitive, primitive } from '../primitive';
import * as rule from '../rules';
import { type Action, APP_DEPTH, type Runtime } from '../runtime';
import { inspect, newText, scalarOf, textAt } from '../values';

function addLine(runtime: Runtime, depth: number, label: string, operands: readonly Operand[], data: number[][]): void {
  const words = operands.map((operand, index) => inspect(runtime, { operand, data: data[index] }));
  runtime.trace.add(Math.trunc(depth), label, words.join(' '));
}

/** The library traces as it prints, so a line that nobody collects must cost next to nothing. */
function emitLine(e: Emitter, depth: Js, label: string, operands: readonly Operand[]): void {
  const data = operands.map((each) => listOf(e.read(each)));
  e.when(`${depth} <= ${e.invoke(({ trace }) => trace.deepest)}`, () =>
    e.run(e.invoke(addLine, depth, e.constant(label), e.constant(operands), `[${data.join(', ')}]`)),
  );
}

function failAssertion(runtime: Runtime, message: Operand, address: number): never {
  throw new Fault(message.kind === 'text' ? message.name : textAt(runtime, address), { unprefixed: true });
}

const toText: Action = (runtime, [value]) => [newText(runtime, inspect(runtime, value))];

export const tracing: readonly Primitive[] = [
  primitive('assert condition:bool, message:text', {
    doc: 'Stops with an error that says `message`, if the condition is 0.',
    example: 'positive?:bool <- greater-than 3, 0\nassert positive?, [the count must be positive]',
    rules: [
      rule.takesExactly(2, "'assert' takes exactly two ingredients rather than '{instruction}'"),
      rule.ingredient(0, isScalar, "'assert' requires a boolean for its first ingredient, but got '{operand}'"),
      rule.ingredient(
        1,
        (each) => rule.isTextLiteral(each) || isText(each),
        "'assert' requires a text as its second ingredient, but got '{operand}'",
      ),
    ],
    emit: (e, { ingredients: [condition, message] }) =>
      e.when(`${e.scalar(condition)} === 0`, () =>
        e.run(e.invoke(failAssertion, e.constant(message), e.scalar(message))),
      ),
  }),
  primitive('stash value:_t, ...', {
    doc: "Adds a line with its ingredients to the trace, under the label `app`. A scenario's results show these lines.",
    example: 'total:num <- copy 12\nstash [total so far:], total',
    takesLiteralText: true,
    emit: (e, { ingredients }) => emitLine(e, String(APP_DEPTH), 'app', ingredients),
  }),
  primitive('trace depth:num, label:literal-text, value:_t, ...', {
    doc: 'Adds a line to the trace, for `trace-should-contain` to find. Use a depth from 1 to 100.',
    example: 'trace 10, [shop], [sold one]',
    takesLiteralText: true,
    rules: [
      rule.takes(3, Infinity, "'trace' takes three or more ingredients rather than '{instruction}'"),
      rule.ingredientIs(0, isNumber, 'a number (depth)'),
      rule.ingredientIs(1, rule.isTextLiteral, 'a literal string (label)'),
    ],
    emit: (e, { ingredients: [depth, label, ...rest] }) => emitLine(e, e.scalar(depth), label.name.trim(), rest),
  }),
  primitive('trace-until depth:num', {
    doc: 'From now on, keeps only the trace lines of this depth or less.',
    example: 'trace-until 100/app',
    rules: [rule.takesExactly(1)],
    run({ trace }, [depth]) {
      if (trace.deepest > 0) trace.deepest = scalarOf(depth);
      return [];
    },
  }),
  primitive('hide-errors', {
    doc: 'From now on, a run-time error goes into the trace and ends only the routine that it happens in.',
    run: ({ registers }) => void (registers.errorsHidden = true),
  }),
  primitive('show-errors', {
    doc: 'Takes back `hide-errors`.',
    run: ({ registers }) => void (registers.errorsHidden = false),
  }),
  primitive('result:text <- to-text value:_t', {
    doc: 'Any value as a text: its locations, with spaces between. Define your own `to-text` to change how a type is stashed.',
    example: 'corner:point <- merge 3, 4\nshown:text <- to-text corner',
    rules: [rule.takesExactly(1, "'to-text' requires a single ingredient, but got '{instruction}'")],
    run: toText,
  }),
  primitive('result:text <- $to-text value:_t', {
    doc: 'The primitive `to-text`, for a recipe of the library that overloads that name.',
    internal: true,
    rules: [rule.takesExactly(1)],
    run: toText,
  }),
  primitive('$clear-trace', {
    doc: 'Empties the trace, so that later checks see only what follows.',
    run: ({ trace }) => void trace.clear(),
  }),
  primitive('$dump-trace label:literal-text', {
    doc: 'Prints the trace to standard error: all of it, or the lines with this label.',
    takesLiteralText: true,
    run: ({ host, trace }, _, { ingredients }) => void host.printError(trace.format(ingredients.at(0)?.name)),
  }),
  primitive('$save-trace', {
    doc: 'Writes the trace so far to the file `last_run`, when running with `--trace`.',
    synonyms: ['$browse-trace'],
    run({ host, trace, registers }) {
      if (registers.savesTrace) host.saveTrace(trace.format());
      return [];
    },
  }),
];
