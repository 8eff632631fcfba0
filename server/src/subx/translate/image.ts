import { CODE, DATA } from '../syntax/names';
import { CALL } from './call';
import type { ObjectFile, Section } from './object-file';
import { CALL_SIZE, type Program, type TestRunner } from './program';
import { SourceMap } from './source-map';
import { writeNumber, writeString } from './values';

/** A translated program as it lies in memory. */
export interface Image {
  /** Absent in a library. */
  readonly entry: number | undefined;
  readonly segments: readonly ImageSegment[];
  readonly map: SourceMap;
}

export interface ImageSegment {
  readonly name: string;
  readonly address: number;
  readonly bytes: Uint8Array;
  /** The code segment can be run but not written. Any other is the reverse. */
  readonly executable: boolean;
}

const RETURN = 0xc3;

/** `program` must have no errors. */
export function buildImage(program: Program): Image {
  const { layout, objects, runner } = program;
  const segments = layout.segments.map(({ name, address, size }) => ({
    name,
    address,
    bytes: new Uint8Array(size),
    executable: name === CODE,
  }));
  const byName = new Map(segments.map((segment) => [segment.name, segment]));
  const roomAt: RoomAt = (name, address) => {
    const segment = byName.get(name);
    return segment?.bytes.subarray(address - segment.address) ?? new Uint8Array();
  };
  for (const object of objects) for (const section of object.sections) writeSection(program, object, section, roomAt);
  if (runner) writeRunner(program, runner, roomAt(CODE, layout.addressOf(runner)));
  return { entry: program.addressOf(program.entry), segments, map: new SourceMap(program) };
}

/** Gives a segment's bytes from an address on. */
type RoomAt = (segment: string, address: number) => Uint8Array;

function writeSection(program: Program, object: ObjectFile, section: Section, roomAt: RoomAt): void {
  const { encodings, lineSections, lineOffsets, uses } = object;
  const room = roomAt(section.segment, program.layout.addressOf({ section, offset: 0 }));
  const strings = roomAt(DATA, program.layout.addressOfString({ section, stringOffset: 0 }));
  encodings.forEach(({ bytes }, line) => {
    if (lineSections[line] === section) for (let i = 0; i < bytes.length; i++) room[lineOffsets[line] + i] = bytes[i];
  });
  for (const use of uses) {
    if (use.section !== section) continue;
    const { target, offset, size } = use.reference;
    writeNumber(room, use.offset + offset, program.valueOf(object, use) ?? 0, size);
    if (target.kind === 'string') writeString(strings, use.stringOffset, target.text);
  }
}

function writeRunner({ tests, layout }: Program, runner: TestRunner, room: Uint8Array): void {
  tests.forEach((test, index) => {
    const next = layout.addressOf(runner) + (index + 1) * CALL_SIZE;
    room[index * CALL_SIZE] = CALL;
    writeNumber(room, index * CALL_SIZE + 1, layout.addressOf(test) - next, CALL_SIZE - 1);
  });
  room[tests.length * CALL_SIZE] = RETURN;
}
