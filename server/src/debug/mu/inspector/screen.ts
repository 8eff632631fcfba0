import { cellOf, elementOf, fieldsOf, follow, lengthOf, payloadOf } from '../data';
import type { Block, Heap, Slot } from '../model';
import { localsOf } from '../names';
import type { Screen, ScreenRun } from './picture';
import { type Scene, selectedBlock, selectedCall } from './scene';

const LARGEST = { rows: 100, columns: 300 };
const WHITE = 7;

/** The selected block if it is a fake screen, or else the scenario's, or else one that the frame has. */
export function screenOf(scene: Scene): Screen | undefined {
  const { subject } = scene;
  const { heap } = subject;
  const call = selectedCall(scene);
  const pointedAt = [...subject.numbered(), ...(call ? localsOf(subject, call) : [])].map((slot) =>
    slot.type.kind === 'address' ? follow(heap, slot, slot.type).block : undefined,
  );
  for (const block of [selectedBlock(scene), ...pointedAt]) {
    const screen = block && !block.freed ? readScreen(heap, block) : undefined;
    if (screen) return screen;
  }
  return undefined;
}

/** Fields are found by name, since editions differ, and a program may bring a library of its own. */
function readScreen(heap: Heap, block: Block): Screen | undefined {
  if (block.type.kind !== 'container' || block.type.name !== 'screen') return undefined;
  const screen = payloadOf(block);
  const number = (name: string): number => numberIn(heap, screen, name);
  const data = fieldIn(heap, screen, 'data');
  if (data?.type.kind !== 'address') return undefined;
  const { payload: cells, state } = follow(heap, data, data.type);
  const { type } = cells;
  if (state !== 'live' || type.kind !== 'array') return undefined;
  const [height, width, area] = [number('num-rows'), number('num-columns'), lengthOf(heap, cells, type)];
  if (![height, width].every((size) => Number.isInteger(size) && size > 0) || height * width > area) return undefined;

  const columns = Math.min(width, LARGEST.columns);
  const [top, cursorRow, cursorColumn] = ['top-idx', 'cursor-row', 'cursor-column'].map(number);
  const rows = Array.from({ length: Math.min(height, LARGEST.rows) }, (_, row) =>
    joinRuns(
      Array.from({ length: columns }, (_, column) => {
        const cell = elementOf(cells, type, (top + row * width + column) % area);
        return { ...drawCell(heap, cell), hasCursor: row === cursorRow && column === cursorColumn };
      }),
    ),
  );
  return { address: block.address, columns, rows };
}

function drawCell(heap: Heap, cell: Slot): Omit<ScreenRun, 'hasCursor'> {
  const [code, color] = [numberIn(heap, cell, 'contents'), numberIn(heap, cell, 'color')];
  const character = Number.isInteger(code) && code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : ' ';
  const text = /[\p{C}\p{Z}]/u.test(character) ? ' ' : character;
  return { text, color: text !== ' ' && Number.isInteger(color) && color >= 0 && color < 256 ? color : WHITE };
}

/** Anything but ASCII is a run of its own, since a font may give it another width. */
function joinRuns(cells: readonly ScreenRun[]): ScreenRun[] {
  const runs: ScreenRun[] = [];
  const joins = ({ text, hasCursor }: ScreenRun): boolean => !hasCursor && /^[ -~]+$/.test(text);
  for (const cell of cells) {
    const last = runs.at(-1);
    const isAlike = last && joins(last) && joins(cell) && (last.color === cell.color || cell.text === ' ');
    if (isAlike) runs[runs.length - 1] = { ...last, text: last.text + cell.text };
    else runs.push(cell);
  }
  return runs;
}

function fieldIn(heap: Heap, container: Slot, name: string): Slot | undefined {
  const { type } = container;
  return type.kind === 'container' ? fieldsOf(heap, container, type).find((field) => field.name === name) : undefined;
}

function numberIn(heap: Heap, container: Slot, name: string): number {
  const field = fieldIn(heap, container, name);
  return field ? cellOf(heap, field) : 0;
}
