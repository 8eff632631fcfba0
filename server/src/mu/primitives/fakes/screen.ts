import { Fault } from '../fault';
import type { Runtime } from '../runtime';
import { characterFor, fieldNamed, libraryContainer } from '../values';
import { locateArray, locateFake } from './install';

export interface ScreenCell {
  /** 0 where nothing has been printed. */
  readonly character: number;
  readonly color: number;
}

/** The rows of a scenario's screen, from the top. */
export function readScreen(runtime: Runtime): ScreenCell[][] {
  const { cells, reach } = runtime.memory;
  const [screen, type] = [locateFake(runtime, 'screen'), libraryContainer(runtime, 'screen')];
  const [height, width] = ['num-rows', 'num-columns'].map((name) => cells[screen + fieldNamed(type, name).offset]);
  // A screen scrolls by moving its top row along. Older editions have no such field.
  const top = type.fields.find(({ name }) => name === 'top-idx');
  const topRow = top && width > 0 ? Math.trunc(cells[screen + top.offset] / width) : 0;
  const data = locateArray(runtime, 'screen', 'data');
  const { size } = libraryContainer(runtime, 'screen-cell');
  if (!(height >= 0 && width >= 0 && data + Math.max(height, 1) * Math.max(width, 1) * size < reach)) {
    throw new Fault(`the fake screen can't be ${width} by ${height}`);
  }
  return Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) => {
      const at = data + 1 + (((topRow + row) % height) * width + column) * size;
      return { character: cells[at], color: cells[at + 1] };
    }),
  );
}

/** Each row between two dots. With a colour, the characters of the others show as spaces. */
export function drawScreen(rows: readonly (readonly ScreenCell[])[], color?: number): string[] {
  const draw = (cell: ScreenCell): string =>
    cell.character === 0 || (color !== undefined && cell.color !== color) ? ' ' : characterFor(cell.character);
  return rows.map((row) => `.${row.map(draw).join('')}.`);
}
