import { traceInstruction } from '../../program/show';
import { showNumber } from '../../program/show-number';
import { pending } from '../host';
import { type Primitive, primitive } from '../primitive';
import * as rule from '../rules';
import { routineStates, type Runtime } from '../runtime';
import { inspect, newText } from '../values';
import { startNextLine } from './display';

function dumpLocation({ host, memory }: Runtime, name: string, location: number): void {
  host.printError(`${name} => ${location} => ${showNumber(memory.cells[location])}\n`);
}

function watch({ registers }: Runtime, location: number): void {
  registers.watched = location;
}

function printWatched({ host, memory, registers: { watched } }: Runtime): void {
  host.printError(watched === undefined ? '\n' : `${watched}: ${showNumber(memory.cells[watched])}\n`);
}

function printLines({ host }: Runtime, lines: readonly string[]): undefined {
  host.printError(lines.map((line) => `${line}\n`).join(''));
}

export const system: readonly Primitive[] = [
  primitive('$print value:_t, ...', {
    doc: 'Prints its ingredients to standard output, with nothing between. `10/newline` ends the line.',
    example: '$print [six times seven is ], 42, 10/newline',
    takesLiteralText: true,
    run(runtime, values) {
      for (const value of values) {
        const endsLine = value.operand.kind !== 'variable' && value.operand.properties.includes('newline');
        const text = inspect(runtime, value);
        runtime.trace.note('run', `$print: ${text}`);
        if (endsLine && runtime.registers.cursor) startNextLine(runtime);
        else runtime.host.print(endsLine ? '\n' : text);
      }
      return [];
    },
  }),
  primitive('word:text <- $read', {
    doc: 'The next word of standard input, or an empty text at its end.',
    example: 'name:text <- $read',
    run(runtime) {
      const word = runtime.host.readWord();
      return word === pending ? pending : [newText(runtime, word)];
    },
  }),
  primitive('$exit', {
    doc: 'Ends the whole program at once, with status 0.',
    run({ routines }) {
      for (const { id } of routines.all) routines.stop(id);
      return [];
    },
  }),
  primitive('status:num <- $system command:literal-text', {
    doc: 'Runs a shell command and gives its status. In a scenario it does nothing.',
    takesLiteralText: true,
    rules: [
      rule.takesExactly(1),
      rule.ingredient(0, rule.isTextLiteral, "ingredient to '$system' must be a literal text, but got '{instruction}'"),
    ],
    run({ host, registers }, [{ operand }]) {
      const status = registers.inScenario ? 0 : host.system(operand.name);
      return status === pending ? pending : [status];
    },
  }),
  primitive('$dump variable:_t', {
    doc: 'Prints where a variable is and what that location holds, to standard error.',
    rules: [rule.takesExactly(1), rule.ingredientIs(0, ({ kind }) => kind === 'variable', 'a variable')],
    emit: (e, { ingredients: [operand] }) => e.run(e.invoke(dumpLocation, e.constant(operand.name), e.locate(operand))),
  }),
  primitive('$bar variable:_t', {
    doc: 'With a variable, remembers its location. With none, prints what that location holds now, to standard error.',
    rules: [rule.ingredientIs(0, ({ kind }) => kind === 'variable', 'a variable')],
    emit: (e, { ingredients: [operand] }) =>
      e.run(operand ? e.invoke(watch, e.locate(operand)) : e.invoke(printWatched)),
  }),
  primitive('$dump-memory', {
    doc: 'Prints every location that is not 0.',
    run({ host, memory }) {
      memory.cells.subarray(0, memory.reach).forEach((value, location) => {
        if (value !== 0) host.print(`${location}: ${showNumber(value)}\n`);
      });
      return [];
    },
  }),
  primitive('$dump-call-stack', {
    doc: "Prints this routine's calls, outermost first, to standard error.",
    run(runtime) {
      const lines = runtime.calls.stack().map(({ recipe, pc }) => {
        const step = recipe.steps[pc];
        return `${recipe.name}:${pc} -- ${step.kind === 'label' ? step.text : traceInstruction(step)}`;
      });
      return printLines(runtime, lines.reverse());
    },
  }),
  primitive('$dump-routines', {
    doc: "Prints each routine's index, id, state and parent's index, to standard error.",
    run: (runtime) =>
      printLines(
        runtime,
        runtime.routines.all.map(
          ({ id, state, parent }) => `${id - 1}: ${id} ${routineStates.indexOf(state)} ${parent - 1}`,
        ),
      ),
  }),
  primitive('idle', {
    doc: "Does nothing. Upstream's hooks for debugging its own C++ do the same here.",
    synonyms: ['$foo', '$log'],
    internal: true,
    run: () => [],
  }),
];
