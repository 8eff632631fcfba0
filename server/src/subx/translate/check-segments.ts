import type { Diagnostic } from '../../source/diagnostic';
import type { Place } from '../../source/span';
import { CODE, DATA, ENTRY } from '../syntax/names';
import { errorAt } from '../syntax/problem';
import { hexWord } from '../x86/hex';
import { PAGE_SIZE, type Segment } from './layout';
import type { Program } from './program';

/** Far more than any program has, and few enough to compare each with each. */
const MAX_SEGMENTS = 256;

const ADDRESS_SPACE = 2 ** 32;

type Headed = Segment & { readonly header: Place };

export function checkOpening({ objects }: Program): Diagnostic | undefined {
  const unheaded = objects.find(({ sections }) => sections.length > 0)?.unheaded;
  return unheaded && missingHeader(unheaded);
}

/** A program with an `Entry` is held to all that an ELF file needs. A library may leave its segments to others. */
export function checkSegments(program: Program): Diagnostic[] {
  const { objects, entry, layout } = program;
  if (objects.some(({ isBootCode }) => isBootCode)) return [];
  const segments = layout.segments.filter((segment): segment is Headed => segment.header !== undefined);
  if (segments.length > MAX_SEGMENTS) {
    return [errorAt('too-many-segments', segments[MAX_SEGMENTS].header, `more than ${MAX_SEGMENTS} segments`)];
  }
  const placed = entry ? segments : segments.filter(({ requestedAddress }) => requestedAddress !== undefined);
  const clashes = placed.flatMap((segment, index) => clash(segment, placed.slice(0, index)) ?? []);
  if (clashes.length > 0 || !entry) return clashes;
  if (!segments.some(({ name }) => name === DATA)) return [missingData(entry.place)];
  return segments.flatMap((segment) => misalignment(segment) ?? []).slice(0, 1);
}

/** Only for a program that is about to be written or run. */
export function checkEntry({ entry, layout, objects }: Program): Diagnostic[] {
  const boot = objects.flatMap(({ diagnostics }) => diagnostics).find(({ code }) => code === 'boot-code');
  if (boot) return [errorAt('boot-code', boot.place, 'this is part of a bootable disk, which is not an ELF file')];
  if (entry) return [];
  const header = layout.segments.find(({ name }) => name === CODE)?.header;
  const place = header ?? { file: objects[0].syntax.file, start: 0, end: 0 };
  const hint = `put '${ENTRY}:' before the first instruction to run`;
  return [errorAt('missing-entry', place, `no '${ENTRY}' label found`, hint)];
}

function clash(segment: Headed, earlier: readonly Headed[]): Diagnostic | undefined {
  const { name, header, requestedAddress = 0, address, size } = segment;
  if (earlier.some((other) => (other.requestedAddress ?? 0) === requestedAddress)) {
    const message = `can't have multiple segments starting at address ${hexWord(requestedAddress)}`;
    return errorAt('segment-address', header, message, addressHint(segment));
  }
  if (address + size > ADDRESS_SPACE) {
    return errorAt('segment-address', header, `segment '${name}' runs past the end of memory`);
  }
  const under = earlier.find((other) => address < other.address + other.size && other.address < address + size);
  return under && errorAt('segment-address', header, `segment '${name}' overlaps segment '${under.name}'`);
}

function misalignment(segment: Headed): Diagnostic | undefined {
  const { header, fileOffset } = segment;
  const address = segment.requestedAddress === undefined ? 0 : segment.address;
  const [needed, actual] = [fileOffset % PAGE_SIZE, address % PAGE_SIZE];
  if (needed === actual) return undefined;
  const [offset, should, is] = [fileOffset, needed, actual].map((number) => number.toString(16));
  const message =
    `segment starting at ${hexWord(address)} is improperly aligned; ` +
    `alignment for p_offset ${offset} should be ${should} but is ${is}`;
  return errorAt('segment-address', header, message, addressHint(segment));
}

function addressHint({ name }: Segment): string {
  const usual = name === CODE ? '0x09000000' : '0x0a000000';
  return `give each segment an address of its own, from 0x08048000 up: '== ${name} ${usual}'`;
}

function missingHeader(place: Place): Diagnostic {
  const start = place.file.offsetAt({ line: place.file.positionAt(place.start).line, character: 0 });
  return {
    ...errorAt('missing-header', place, "input does not start with a '==' section header"),
    fixes: [{ title: "Add '== code'", edits: [{ place: { ...place, start, end: start }, text: '== code\n' }] }],
  };
}

function missingData(place: Place): Diagnostic {
  const { file } = place;
  const end = { file, start: file.text.length, end: file.text.length };
  return {
    ...errorAt('missing-data-segment', place, `must include a '${DATA}' segment`, 'it may be empty'),
    fixes: [{ title: 'Add a data segment', edits: [{ place: end, text: '\n== data 0x0a000000\n' }] }],
  };
}
