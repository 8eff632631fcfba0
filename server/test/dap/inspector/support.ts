import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import type { Box, Picture } from '../../../src/debug/mu/inspector/picture';
import { dedent } from '../../support/fixture';
import { Debugging } from '../support';

export const lesson = (name: string) => ({ [`${name}.mu`]: readFileSync(`examples/${name}.mu`, 'utf8') });

/** Runs a program to its line that holds `# here`. */
export const stopIn = (program: string, launch = {}) => Debugging.at('# here', { 'a.mu': dedent(program) }, launch);

export const inspect = (debugging: Debugging, args = {}): Promise<Picture> => debugging.send('mu/inspect', args);

/** Takes a step with the inspector open, and gives the picture after it. */
export async function step(debugging: Debugging, command = 'next', args = {}) {
  await inspect(debugging);
  await debugging.move(command);
  return inspect(debugging, args);
}

export const boxesOf = ({ diagram }: Picture) => [...diagram.roots, ...diagram.blocks];

export const rowsOf = (box: Box) => box.rows.filter((row) => row.kind === 'row');

export function variable(picture: Picture, name: string) {
  const row = picture.diagram.roots.flatMap(rowsOf).findLast((row) => row.name === name);
  assert.ok(row, `no variable '${name}' is drawn`);
  return row;
}

/** The box that a variable's arrow ends at. */
export function blockOf(picture: Picture, name: string) {
  const box = boxesOf(picture).find(({ id }) => id === variable(picture, name).arrow?.box);
  assert.ok(box, `no arrow leaves '${name}'`);
  return box;
}

export const addressOf = (picture: Picture, name: string) => Number(blockOf(picture, name).address);

const spell = ({ value, was }: { value: string; was?: string }) => (was === undefined ? value : `${was}→${value}`);

/** A box on one line: `live ticket (1→2) row=1 seat=7`. */
export function sketch(box: Box) {
  const rows = box.rows.map((row) => (row.kind === 'gap' ? `<${row.label}>` : `${row.name}=${spell(row)}`));
  const header = box.header ? [`(${spell(box.header)})`] : [];
  return [box.isNew ? 'new' : box.state, box.title, ...header, ...rows].join(' ');
}

/** A block's cells in the map of locations: `refcount:1 payload:0→7`. */
export function cellsAt({ map }: Picture, address: number) {
  const stretch = map.find((item) => item.kind === 'stretch' && item.location === address);
  assert.ok(stretch?.kind === 'stretch', `the map has nothing at ${address}`);
  return stretch.cells.map((cell) => (cell.kind === 'gap' ? '…' : `${cell.role}:${spell(cell)}`)).join(' ');
}
