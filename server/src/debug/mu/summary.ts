import { editions } from '../../mu/program/edition';
import { type AddressType, type ArrayType, type ContainerType, isScalarNamed, type Type } from '../../mu/program/type';
import { writeType } from '../../mu/program/write-type';
import { cellOf, elementOf, fieldsOf, follow, lengthOf } from './data';
import type { Block, Datum, Heap } from './model';

const MAX_PARTS = 8;
const MAX_CHARACTERS = 200;
/** How many containers or arrays deep a summary goes. */
const MAX_DEPTH = 2;

const escapes: Readonly<Record<number, string>> = { 9: '\\t', 10: '\\n', 13: '\\r' };

/** A type in the shortest spelling, whatever the edition: `&:list:num`, `text`. */
export function shortType(type: Type): string {
  return writeType(type, editions[2017]);
}

/** What a block holds, in a word or two: `ticket`, `space of main`. */
export function blockTitle({ spaceOf, type }: Block): string {
  return spaceOf ? `space of ${spaceOf.writtenName}` : shortType(type);
}

/** What a block's header says of it: `refcount 2`, `id 7`, `freed`. Undefined for a live block with no header. */
export function blockStatus(heap: Heap, { address, pointer, freed }: Block): string | undefined {
  if (freed) return 'freed';
  if (pointer.header === 'none') return undefined;
  return `${pointer.header === 'refcount' ? 'refcount' : 'id'} ${heap.cells[address]}`;
}

/** A value on one short line, however large it is. */
export function summarize(heap: Heap, datum: Datum, depth = 0): string {
  const { type } = datum;
  switch (type.kind) {
    case 'address':
      return summarizeAddress(heap, datum, type, depth);
    case 'array':
      return summarizeArray(heap, datum, type, depth);
    case 'container':
      return summarizeContainer(heap, datum, type, depth);
    default:
      return showScalar(cellOf(heap, datum), type);
  }
}

export function showScalar(value: number, type: Type): string {
  if (isScalarNamed(type, 'boolean') && (value === 0 || value === 1)) return String(value === 1);
  if (isScalarNamed(type, 'character') && isCodePoint(value) && value > 0)
    return `'${showCharacter(value)}' (${value})`;
  if (type.kind === 'recipe' || isScalarNamed(type, 'continuation')) {
    return value === 0 ? 'null' : `${type.kind === 'recipe' ? 'recipe' : 'continuation'} ${value}`;
  }
  return String(value);
}

/** Control characters are spelled out, so that a summary stays on its line. */
export function showCharacter(value: number): string {
  if (!isCodePoint(value)) return '\ufffd';
  const character = String.fromCodePoint(value);
  return escapes[value] ?? (/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u.test(character) ? `\\u{${value.toString(16)}}` : character);
}

function isCodePoint(value: number): boolean {
  return Number.isInteger(value) && value >= 0 && value <= 0x10ffff;
}

function summarizeAddress(heap: Heap, datum: Datum, type: AddressType, depth: number): string {
  const { address, block, state, payload } = follow(heap, datum, type);
  if (state === 'null') return 'null';
  if (state === 'stale') return `→ ${address} (stale: id ${cellOf(heap, datum)}, but now id ${heap.cells[address]})`;
  if (state === 'freed') return `→ ${address} (freed)`;
  const isText = payload.type.kind === 'array' && isScalarNamed(payload.type.element, 'character');
  if (depth > 0) return isText ? summarize(heap, payload, depth) : `→ ${address}`;
  const status = block && (block.address === address ? blockStatus(heap, block) : `inside ${block.address}`);
  const where = `→ ${address}${status ? ` (${status})` : ''}`;
  if (block?.spaceOf && block.address === address) return `${where} ${blockTitle(block)}`;
  return isText ? `${summarize(heap, payload, 1)} ${where}` : `${where} ${summarize(heap, payload, 1)}`;
}

function summarizeArray(heap: Heap, datum: Datum, type: ArrayType, depth: number): string {
  const length = lengthOf(heap, datum, type);
  const first = (most: number): Datum[] =>
    Array.from({ length: Math.min(length, most) }, (_, index) => elementOf(datum, type, index));
  if (isScalarNamed(type.element, 'character')) {
    const characters = first(MAX_CHARACTERS).map((element) => showCharacter(cellOf(heap, element)));
    return `[${characters.join('')}${length > MAX_CHARACTERS ? '…' : ''}]`;
  }
  const shown = depth < MAX_DEPTH ? first(MAX_PARTS).map((element) => summarize(heap, element, depth + 1)) : [];
  return `${length} × ${braced(shown, length)}`;
}

function summarizeContainer(heap: Heap, datum: Datum, type: ContainerType, depth: number): string {
  const fields = fieldsOf(heap, datum, type);
  if (type.exclusive) {
    const [variant] = fields;
    return variant ? `${variant.name}: ${summarize(heap, variant, depth + 1)}` : `no variant ${cellOf(heap, datum)}`;
  }
  const shown = fields.slice(0, depth < MAX_DEPTH ? MAX_PARTS : 0);
  return braced(
    shown.map((field) => `${field.name}: ${summarize(heap, field, depth + 1)}`),
    fields.length,
  );
}

function braced(shown: readonly string[], total: number): string {
  return `{${[...shown, ...(shown.length < total ? ['…'] : [])].join(', ')}}`;
}
