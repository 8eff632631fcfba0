import { headerSize } from '../../program/edition';
import type { Operand } from '../../program/operand';
import { Fault } from '../fault';
import { spell, type Word, wordsOf } from '../literal-words';
import type { Runtime } from '../runtime';
import { newTextBlock, ownedPointerTo, textTypeIn } from '../values';
import { arrayField, installFake } from './install';

export function assumeResources(runtime: Runtime, literal: Operand): void {
  const files = [...filesIn(literal)].sort(([a], [b]) => (a < b ? -1 : 1));
  const { type } = arrayField(runtime, 'resources', 'data');
  const array = runtime.heap.allocate(type, files.length);
  const texts = files
    .flat()
    .flatMap((text) => ownedPointerTo(runtime, newTextBlock(runtime, text), textTypeIn(runtime)));
  runtime.memory.writeAll(array + headerSize(type.pointer) + 1, texts);
  installFake(runtime, 'resources', 'data', array);
}

function filesIn(operand: Operand): Map<string, string> {
  const files = new Map<string, string>();
  const words = wordsOf(operand);
  while (words.length > 0) {
    const [name, arrow, contents] = words.splice(0, 3) as [Word, Word?, Word?];
    const refuse = (message: string): Fault => new Fault(`assume-resources: ${message}`, { operand, line: name.line });
    const file = `filename '${name.text}'`;
    if (!name.bracketed) throw refuse(`${file} must begin with a '['`);
    if (!arrow) throw refuse(`no data for ${file}`);
    if (spell(arrow) !== '<-') throw refuse(`expected '<-' after ${file} but got '${spell(arrow)}'`);
    if (!contents) throw refuse(`no data for ${file} after '<-'`);
    if (!contents.bracketed) throw refuse(`file contents '${contents.text}' for ${file} must begin with a '['`);
    const lines = contents.text.split('\n').filter((line) => !/^\s*(#|$)/.test(line));
    const rows = lines.map((line) => /^\s*\|((?:[^|\\]|\\.)*)/.exec(line)?.[1]);
    if (rows.includes(undefined)) throw refuse(`file contents for ${file} must be delimited in '|'s`);
    files.set(name.text, rows.map((row = '') => `${row.replace(/\\(.)/g, '$1')}\n`).join(''));
  }
  return files;
}
