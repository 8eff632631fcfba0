import type { Operand } from '../../program/operand';
import { showNumber } from '../../program/show-number';
import { drawScreen, readScreen, type ScreenCell } from '../fakes/screen';
import { Fault } from '../fault';
import type { Runtime } from '../runtime';
import { characterFor, codePoints } from '../values';

const [SPACE, DOT] = codePoints(' .');

export function expectScreen(runtime: Runtime, operand: Operand, color?: number): void {
  const screen = readScreen(runtime);
  const picture = operand.name
    .split('\n')
    .map((text, line) => ({ text: text.trim(), line }))
    .filter(({ text }) => text !== '' && !text.startsWith('#'));
  for (const [row, { text, line }] of picture.entries()) {
    const refuse = (message: string): Fault => new Fault(message, { operand, line });
    const cells = screen.at(row);
    if (!cells) throw refuse('expected screen has too many rows');
    const [first, ...expected] = codePoints(text);
    if (first !== DOT) throw refuse("each row of the expected screen should start with a '.'");
    if (expected.length <= cells.length) throw refuse(`row ${row} of the expected screen is too short`);
    for (const [column, cell] of cells.entries()) {
      const difference = differenceAt(cell, expected[column], color);
      if (!difference) continue;
      const comparison = {
        expected: picture.map((each) => [...each.text].slice(0, cells.length + 2).join('')).join('\n'),
        actual: drawScreen(screen.slice(0, picture.length), color).join('\n'),
      };
      const message = `expected screen location (${row}, ${column}) to contain ${difference}`;
      throw new Fault(message, { kind: 'expectation', operand, line, comparison });
    }
    const ending = String.fromCodePoint(...expected.slice(cells.length));
    if (!/^\.\s*(#|$)/.test(ending)) throw refuse(`row ${row} of the expected screen is too long`);
  }
}

function differenceAt(cell: ScreenCell, expected: number, color: number | undefined): string | undefined {
  const otherColor = color !== undefined && color !== cell.color;
  if (cell.character === 0 ? /[ \t]/.test(characterFor(expected)) : expected === SPACE && otherColor) return undefined;
  const inColor = color === undefined ? '' : ` in color ${color}`;
  if (cell.character !== expected) return `${describe(expected)}${inColor} instead of ${describe(cell.character)}`;
  return otherColor ? `'${characterFor(expected)}'${inColor} instead of ${showNumber(cell.color)}` : undefined;
}

function describe(code: number): string {
  const printable = code >= SPACE && code !== 0x7f && code < 0x100;
  return printable ? `${code} ('${characterFor(code)}')` : showNumber(code);
}
