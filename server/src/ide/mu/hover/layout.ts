// How values and blocks lie in memory.
import { type Edition, headerSize, type PointerShape } from '../../../mu/program/edition';
import { type ArrayType, type ContainerType, sizeOf, type Type } from '../../../mu/program/type';
import { writeType } from '../../../mu/program/write-type';
import { plural } from '../../../source/plural';
import { type Block, prose, table } from '../../documentation';

interface Row {
  /** Unknown after a field whose size depends on a type ingredient. */
  readonly offset: number | undefined;
  readonly name: string;
  readonly type?: Type;
}

const HEADERS = { refcount: 'refcount', 'allocation-id': 'allocation id' } as const;

/** Such as `1 location, refcounted`. */
export function sizeText(type: Type): string {
  const size = knownSize(type);
  const extent =
    size !== undefined
      ? plural(size, 'location')
      : type.kind === 'array' && type.length === undefined
        ? 'a length, then its elements'
        : 'size depends on its type ingredients';
  return [extent, countingOf(type)].filter(Boolean).join(', ');
}

export function layoutOf(container: ContainerType, edition: Edition): Block[] {
  return container.fields.length > 0 ? [tableOf(fieldRows(container, 0), edition)] : [];
}

/** The block that `new` makes for `payload`. `length` is the second ingredient, as it is written. */
export function blockOf(payload: Type, length: string | undefined, pointer: PointerShape, edition: Edition): Block[] {
  const start = headerSize(pointer);
  const header: Row[] = pointer.header === 'none' ? [] : [{ offset: 0, name: HEADERS[pointer.header] }];
  const rows = payload.kind === 'array' ? arrayRows(payload, start, length) : valueRows(payload, start);
  return [prose(blockSize(payload, length, start)), tableOf([...header, ...rows], edition)];
}

function blockSize(payload: Type, length: string | undefined, header: number): string {
  const size = knownSize(payload);
  if (size !== undefined) return `Allocates a block of ${plural(header + size, 'location')}:`;
  const each = payload.kind === 'array' ? knownSize(payload.element) : undefined;
  if (each === undefined || length === undefined) return 'Allocates this block:';
  return `Allocates a block of ${header + 1} + ${each > 1 ? `${each} × ` : ''}\`${length}\` locations:`;
}

function valueRows(type: Type, offset: number): Row[] {
  return type.kind === 'container' ? fieldRows(type, offset) : [{ offset, name: 'value', type }];
}

function arrayRows({ element, length }: ArrayType, offset: number, written: string | undefined): Row[] {
  const count = length === undefined ? `\`${written}\` elements` : plural(length, 'element');
  return [
    { offset, name: 'length' },
    { offset: offset + 1, name: count, type: element },
  ];
}

function fieldRows({ exclusive, fields }: ContainerType, base: number): Row[] {
  if (exclusive) {
    const variants = fields.map(({ name, type }, tag) => ({
      offset: base + 1,
      name: `\`${name}\` if tag is ${tag}`,
      type,
    }));
    return [{ offset: base, name: 'tag' }, ...variants];
  }
  const firstUnsized = fields.findIndex(({ type }) => knownSize(type) === undefined);
  return fields.map(({ name, type, offset }, index) => ({
    offset: firstUnsized >= 0 && index > firstUnsized ? undefined : base + offset,
    name: `\`${name}\``,
    type,
  }));
}

function tableOf(rows: readonly Row[], edition: Edition): Block {
  const cells = rows.map(({ offset, name, type }) => [
    String(offset ?? '…'),
    name,
    type ? `\`${writeType(type, edition)}\`` : '',
    (type && countingOf(type)) ?? '',
  ]);
  const columns = cells.some(([, , , counting]) => counting !== '') ? 4 : 3;
  return table(
    ['Offset', 'Holds', 'Type', ''].slice(0, columns),
    cells.map((row) => row.slice(0, columns)),
  );
}

function knownSize(type: Type): number | undefined {
  return isSized(type) ? sizeOf(type) : undefined;
}

export function isSized(type: Type): boolean {
  if (type.kind === 'array') return type.length !== undefined && isSized(type.element);
  return type.kind === 'container' ? type.fields.every((field) => isSized(field.type)) : type.kind !== 'unknown';
}

function countingOf(type: Type): string | undefined {
  if (!holdsRefcounted(type)) return undefined;
  return type.kind === 'address' ? 'refcounted' : 'holds refcounted addresses';
}

function holdsRefcounted(type: Type): boolean {
  if (type.kind === 'address') return type.pointer.header === 'refcount';
  if (type.kind === 'array') return holdsRefcounted(type.element);
  return type.kind === 'container' && type.fields.some((field) => holdsRefcounted(field.type));
}
