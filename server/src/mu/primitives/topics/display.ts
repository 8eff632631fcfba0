import { isNumber } from '../../program/compatibility';
import type { EditionYear } from '../../program/edition';
import { Fault } from '../fault';
import { pending } from '../host';
import { type Primitive, primitive } from '../primitive';
import * as rule from '../rules';
import type { Action, Registers, Runtime } from '../runtime';
import { scalarOf } from '../values';

type Cursor = NonNullable<Registers['cursor']>;

const [BACKSPACE, NEWLINE, RETURN, SPACE] = [8, 10, 13, 32];
const BEFORE_2017: readonly EditionYear[] = [2015, 2016];

/** The cursor of the real console, which must be open for a program to `attempt` anything with it. */
export function requireConsole({ registers }: Runtime, attempt = 'print to real screen'): Cursor {
  if (registers.cursor) return registers.cursor;
  const when = registers.inScenario ? 'in a test!' : "before 'open-console' or after 'close-console'";
  throw new Fault(`tried to ${attempt} ${when}`);
}

function moveTo({ host, registers }: Runtime, row: number, column: number): undefined {
  registers.cursor = { row, column };
  host.moveCursor(row, column);
}

export function startNextLine(runtime: Runtime): void {
  moveTo(runtime, (requireConsole(runtime).row + 1) % runtime.host.displaySize().height, 0);
}

function step(down: number, right: number): Action {
  return (runtime) => {
    const cursor = requireConsole(runtime);
    const { width, height } = runtime.host.displaySize();
    const [row, column] = [cursor.row + down, cursor.column + right];
    const leaves = down === 0 ? column < 0 || (right > 0 && column >= width) : row < 0 || (down > 0 && row >= height);
    return leaves ? [] : moveTo(runtime, row, column);
  };
}

/** Where a terminal leaves its cursor. On the last row it scrolls, and the cursor stays on that row. */
function cursorAfter(runtime: Runtime, character: number): Cursor {
  const { row, column } = requireConsole(runtime);
  const { width, height } = runtime.host.displaySize();
  const nextRow = row < height - 1 ? row + 1 : row;
  if (character === NEWLINE) return { row: nextRow, column };
  if (character === RETURN) return { row, column: 0 };
  if (character === BACKSPACE) return { row, column: Math.max(column - 1, 0) };
  return column + 1 < width ? { row, column: column + 1 } : { row: nextRow, column: 0 };
}

function blank({ host }: Runtime, row: number, left: number, right: number): void {
  const last = Math.min(right, host.displaySize().width - 1);
  host.moveCursor(row, left);
  for (let column = Math.max(left, 0); column <= last; column++) host.printCharacter(SPACE, undefined, undefined);
}

function showCursor(visible: boolean): Action {
  return (runtime) => {
    requireConsole(runtime);
    return void runtime.host.setCursorVisible(visible);
  };
}

export const display: readonly Primitive[] = [
  primitive('open-console', {
    doc: 'Takes over the terminal, for drawing and for events from the keyboard and mouse.',
    run({ host, registers }) {
      const refusal = registers.cursor ? undefined : host.openConsole();
      if (refusal === pending) return pending;
      if (refusal !== undefined) throw new Fault(refusal);
      registers.cursor = { row: 0, column: 0 };
      return [];
    },
  }),
  primitive('close-console', {
    doc: 'Gives the terminal back.',
    run({ host, registers }) {
      registers.cursor = undefined;
      return void host.closeConsole();
    },
  }),
  primitive('clear-display', {
    doc: 'Clears the real screen, and puts the cursor at the top left.',
    run(runtime) {
      requireConsole(runtime);
      runtime.host.clearDisplay();
      return moveTo(runtime, 0, 0);
    },
  }),
  primitive('print-character-to-display c:char, color:num, background:num', {
    doc: "Prints one character on the real screen. The colours, from 0 to 255, are optional. Programs mostly use the library's `print`.",
    rules: [
      rule.takes(1, Infinity, "'{name}' requires at least one ingredient, but got '{instruction}'"),
      rule.ingredientIs(0, isNumber, 'a character'),
      rule.ingredientIs(1, isNumber, 'a foreground color number'),
      rule.ingredientIs(2, isNumber, 'a background color number'),
    ],
    run(runtime, values) {
      const [character, color, background] = values.map((value) => Math.trunc(scalarOf(value)));
      runtime.registers.cursor = cursorAfter(runtime, character);
      return void runtime.host.printCharacter(character, color, background || undefined);
    },
  }),
  primitive('row:num, column:num <- cursor-position-on-display', {
    doc: 'Where the cursor is on the real screen, counting from 0.',
    run(runtime) {
      const { row, column } = requireConsole(runtime);
      return [row, column];
    },
  }),
  primitive('move-cursor-on-display row:num, column:num', {
    doc: 'Moves the cursor of the real screen.',
    rules: [
      rule.takesExactly(2, "'{name}' requires two ingredients, but got '{instruction}'"),
      rule.ingredientIs(0, isNumber, 'a row number'),
      rule.ingredientIs(1, isNumber, 'a column number'),
    ],
    run(runtime, [row, column]) {
      requireConsole(runtime);
      return moveTo(runtime, scalarOf(row) | 0, scalarOf(column) | 0);
    },
  }),
  primitive('move-cursor-down-on-display', { doc: 'Moves the real cursor down a row, if it can.', run: step(1, 0) }),
  primitive('move-cursor-up-on-display', { doc: 'Moves the real cursor up a row, if it can.', run: step(-1, 0) }),
  primitive('move-cursor-right-on-display', { doc: 'Moves the real cursor right, if it can.', run: step(0, 1) }),
  primitive('move-cursor-left-on-display', { doc: 'Moves the real cursor left, if it can.', run: step(0, -1) }),
  primitive('columns:num <- display-width', {
    doc: 'How wide the real screen is.',
    run: (runtime) => requireConsole(runtime) && [runtime.host.displaySize().width],
  }),
  primitive('rows:num <- display-height', {
    doc: 'How tall the real screen is.',
    run: (runtime) => requireConsole(runtime) && [runtime.host.displaySize().height],
  }),
  primitive('clear-line-on-display', {
    doc: 'Clears the real screen from the cursor to the end of its row.',
    run(runtime) {
      const { row, column } = requireConsole(runtime);
      blank(runtime, row, column, Infinity);
      return moveTo(runtime, row, column);
    },
  }),
  primitive('clear-display-from row:num, column:num, left:num, right:num', {
    doc: 'Clears the real screen from a place down to the bottom, between the columns `left` and `right`.',
    rules: [rule.takesExactly(4, "'{name}' requires four ingredients, but got '{instruction}'")],
    run(runtime, values) {
      const cursor = requireConsole(runtime);
      const [top, column, left, right] = values.map((value) => scalarOf(value) | 0);
      const { height } = runtime.host.displaySize();
      for (let row = Math.max(top, 0); row < height; row++) blank(runtime, row, row === top ? column : left, right);
      return moveTo(runtime, cursor.row, cursor.column);
    },
  }),
  primitive('hide-cursor-on-display', { doc: 'Hides the real cursor.', editions: BEFORE_2017, run: showCursor(false) }),
  primitive('show-cursor-on-display', { doc: 'Shows the real cursor.', editions: BEFORE_2017, run: showCursor(true) }),
  primitive('sync-display', {
    doc: 'Once held back or forced drawing. All drawing now shows at the next pause, so it has nothing to do.',
    synonyms: ['hide-display', 'show-display'],
    editions: BEFORE_2017,
    run: () => [],
  }),
];
