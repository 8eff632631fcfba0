// Between Mu's values in memory and JavaScript's.
import { isText } from '../program/compatibility';
import { headerSize } from '../program/edition';
import { showNumber } from '../program/show-number';
import { addressOf, type AddressType, arrayOf, characterType, type ContainerType, type Field } from '../program/type';
import { Fault } from './fault';
import type { Runtime, Value } from './runtime';

const REPLACEMENT_CHARACTER = 0xfffd;

/** A number, or where an address points. */
export function scalarOf({ data }: Value): number {
  return data[data.length - 1];
}

export function textTypeIn({ program }: Runtime): AddressType {
  return addressOf(arrayOf(characterType), program.edition.pointer);
}

export function codePoints(text: string): number[] {
  const codes: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const code = text.codePointAt(at) ?? 0;
    codes.push(code);
    if (code > 0xffff) at++;
  }
  return codes;
}

export function characterFor(code: number): string {
  return String.fromCodePoint(code >= 0 && code <= 0x10ffff ? Math.trunc(code) : REPLACEMENT_CHARACTER);
}

/** The locations of an address that points at `block`. */
export function pointerTo({ memory }: Runtime, block: number, { pointer }: AddressType): number[] {
  return pointer.width === 1 ? [block] : [block && memory.cells[block], block];
}

/** A pointer to a new block that is about to be stored by hand, and so is counted already. */
export function ownedPointerTo(runtime: Runtime, block: number, type: AddressType): number[] {
  if (type.pointer.header === 'refcount') runtime.heap.retain(block);
  return pointerTo(runtime, block, type);
}

/** The address of a new array that holds `data`, which is `length` elements. */
export function newArray(runtime: Runtime, type: AddressType, length: number, data: readonly number[]): number {
  const block = runtime.heap.allocate(type, length);
  runtime.memory.writeAll(block + headerSize(type.pointer) + 1, data);
  return block;
}

export function newTextBlock(runtime: Runtime, text: string): number {
  const characters = codePoints(text);
  return newArray(runtime, textTypeIn(runtime), characters.length, characters);
}

/** A new text, as a product. */
export function newText(runtime: Runtime, text: string): number[] {
  return pointerTo(runtime, newTextBlock(runtime, text), textTypeIn(runtime));
}

/** The characters of the array at `location`. */
export function charactersAt({ memory }: Runtime, location: number): string {
  const start = location + 1;
  const end = Math.min(start + Math.max(memory.cells[location], 0), memory.reach);
  let text = '';
  for (let at = start; at < end; at++) text += characterFor(memory.cells[at]);
  return text;
}

/** The text at an address; '' for null. */
export function textAt(runtime: Runtime, address: number): string {
  return address === 0 ? '' : charactersAt(runtime, runtime.memory.payloadOf(address, textTypeIn(runtime)));
}

/** A value as `stash` shows it: a literal as written, a text as itself, and anything else by its locations. */
export function inspect(runtime: Runtime, value: Value): string {
  const { operand, data } = value;
  if (operand.kind !== 'variable') return operand.name;
  if (isText(operand)) return textAt(runtime, scalarOf(value));
  return data.length === 1 ? showNumber(data[0]) : data.map(showNumber).join(' ');
}

/** A container of the library that a primitive relies on. A program may have brought its own, of another shape. */
export function libraryContainer({ program }: Runtime, name: string): ContainerType {
  const container = program.container(name);
  if (!container) throw new Fault(`this needs the library's container '${name}'`);
  return container;
}

export function fieldNamed(container: ContainerType, name: string): Field {
  const field = container.fields.find((each) => each.name === name);
  if (!field) throw new Fault(`this needs an element '${name}' in the container '${container.name}'`);
  return field;
}
