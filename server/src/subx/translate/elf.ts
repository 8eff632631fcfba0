import type { Image } from './image';
import { ELF_HEADER_SIZE, PAGE_SIZE, SEGMENT_HEADER_SIZE } from './layout';

/** The magic number, then: 32-bit, little-endian, version 1. */
const IDENTITY = [0x7f, 0x45, 0x4c, 0x46, 1, 1, 1];
const EXECUTABLE_FILE = 2;
const INTEL_386 = 3;
const LOADABLE = 1;
const [EXECUTE, WRITE, READ] = [1, 2, 4];

/** The least that Linux will run: a header, a header for each segment, and the segments with nothing between them. */
export function writeElf({ entry = 0, segments }: Image): Uint8Array {
  let offset = ELF_HEADER_SIZE + segments.length * SEGMENT_HEADER_SIZE;
  const file = new Uint8Array(segments.reduce((size, { bytes }) => size + bytes.length, offset));
  const view = new DataView(file.buffer);
  const putHalves = (at: number, ...values: number[]): void =>
    values.forEach((value, index) => view.setUint16(at + 2 * index, value, true));
  const putWords = (at: number, ...values: number[]): void =>
    values.forEach((value, index) => view.setUint32(at + 4 * index, value, true));

  file.set(IDENTITY);
  putHalves(0x10, EXECUTABLE_FILE, INTEL_386);
  putWords(0x14, /* version */ 1, entry, /* where the segments' headers are */ ELF_HEADER_SIZE);
  putHalves(0x28, ELF_HEADER_SIZE, SEGMENT_HEADER_SIZE, segments.length);
  segments.forEach(({ address, bytes, executable }, index) => {
    const [header, size] = [ELF_HEADER_SIZE + index * SEGMENT_HEADER_SIZE, bytes.length];
    putWords(header, LOADABLE, offset, address, address, size, size, READ | (executable ? EXECUTE : WRITE), PAGE_SIZE);
    file.set(bytes, offset);
    offset += size;
  });
  return file;
}
