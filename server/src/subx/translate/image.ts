import { CODE, DATA } from '../syntax/names';
import { CALL } from './call';
import type { ObjectFile, Use } from './object-file';
import { CALL_SIZE, type Program, type TestRunner } from './program';
import { SourceMap } from './source-map';
import { stringBytes } from './strings';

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
  const write: Write = (name, address, bytes) => {
    const segment = byName.get(name);
    segment?.bytes.set(bytes, address - segment.address);
  };
  for (const object of objects) writeObject(program, object, write);
  if (runner) write(CODE, layout.addressOf(runner), runnerBytes(program, runner));
  return { entry: program.addressOf(program.entry), segments, map: new SourceMap(program) };
}

type Write = (segment: string, address: number, bytes: ArrayLike<number>) => void;

function writeObject(program: Program, object: ObjectFile, write: Write): void {
  object.encodings.forEach(({ bytes }, line) => {
    if (bytes.length > 0) write(object.lineSections[line].segment, program.addressOfLine(object, line), bytes);
  });
  for (const use of object.uses) {
    const { target, offset } = use.reference;
    write(use.section.segment, program.layout.addressOf(use) + offset, bytesOfUse(program, object, use));
    if (target.kind === 'string') write(DATA, program.layout.addressOfString(use), stringBytes(target.text));
  }
}

/** What fills the hole of `use`: zeroes, if its target has no address. */
export function bytesOfUse(program: Program, object: ObjectFile, use: Use): number[] {
  return littleEndian(program.valueOf(object, use) ?? 0).slice(0, use.reference.size);
}

function runnerBytes({ tests, layout }: Program, runner: TestRunner): number[] {
  const calls = tests.flatMap((test, index) => {
    const next = layout.addressOf(runner) + (index + 1) * CALL_SIZE;
    return [CALL, ...littleEndian(layout.addressOf(test) - next)];
  });
  return [...calls, RETURN];
}

function littleEndian(value: number): number[] {
  return [value & 0xff, (value >> 8) & 0xff, (value >> 16) & 0xff, value >>> 24];
}
