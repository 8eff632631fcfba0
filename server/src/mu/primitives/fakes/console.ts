import { headerSize } from '../../program/edition';
import type { Operand } from '../../program/operand';
import { Fault } from '../fault';
import type { ConsoleEvent } from '../host';
import { keyCode, keyCodes } from '../keys';
import { numberIn, spell, type Word, wordsOf } from '../literal-words';
import type { Runtime } from '../runtime';
import { eventData } from '../topics/events';
import { codePoints, libraryContainer } from '../values';
import { arrayField, installFake, locateArray } from './install';

/** Codes from here up are keys that are no character. */
const FIRST_KEYCODE = 256;

export function assumeConsole(runtime: Runtime, literal: Operand): void {
  const events = statementsOf(wordsOf(literal)).flatMap((statement) => eventsFor(statement, literal));
  const field = eventsField(runtime);
  const { type } = arrayField(runtime, 'console', field);
  const { size } = libraryContainer(runtime, 'event');
  // Upstream's array has a location to spare, which moves every later block along.
  const array = runtime.heap.allocate(type, events.length, 1);
  const start = array + headerSize(type.pointer) + 1;
  events.forEach((event, index) => runtime.memory.writeAll(start + index * size, eventData(event).slice(0, size)));
  installFake(runtime, 'console', field, array);
}

export function replaceInConsole(runtime: Runtime, character: number, event: readonly number[]): void {
  const { memory } = runtime;
  const array = locateArray(runtime, 'console', eventsField(runtime));
  const { size } = libraryContainer(runtime, 'event');
  const [tag] = eventData({ kind: 'text', character });
  const end = Math.min(array + 1 + memory.cells[array] * size, memory.reach);
  for (let at = array + 1; at < end; at += size) {
    if (memory.cells[at] === tag && memory.cells[at + 1] === character) memory.writeAll(at, event.slice(0, size));
  }
}

/** Its name differs between editions. */
function eventsField(runtime: Runtime): string {
  return libraryContainer(runtime, 'console').fields.find(({ type }) => type.kind === 'address')?.name ?? 'events';
}

function statementsOf(words: readonly Word[]): Word[][] {
  const statements: Word[][] = [];
  for (const word of words) {
    const last = statements.at(-1);
    if (last?.[0].line === word.line) last.push(word);
    else statements.push([word]);
  }
  return statements;
}

function eventsFor(statement: readonly Word[], operand: Operand): ConsoleEvent[] {
  const [{ text: verb, line }, first, second] = statement as [Word, Word?, Word?];
  const refuse = (message: string): Fault =>
    new Fault(`assume-console: ${message}`, { unprefixed: true, operand, line });
  if (verb === 'type' && first?.bracketed)
    return codePoints(first.text).map((character) => ({ kind: 'text', character }));
  if (verb === 'press' && first) {
    const key = numberIn(first) ?? keyCodes.get(first.text.split('/')[0]);
    if (key === undefined) throw refuse(`can't press '${first.text}'`);
    return [key < FIRST_KEYCODE ? { kind: 'text', character: key } : { kind: 'keycode', key }];
  }
  const [row, column] = [numberIn(first), numberIn(second)];
  if (verb === 'left-click' && row !== undefined && column !== undefined) {
    return [{ kind: 'touch', button: keyCode('mouse-left'), row, column }];
  }
  throw refuse(
    `expected 'type [text]', 'press key' or 'left-click row, column', but got '${statement.map(spell).join(' ')}'`,
  );
}
