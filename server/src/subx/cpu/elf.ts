import { BadExecutable, type Executable, type Segment } from './executable';

const MAGIC = [0x7f, 0x45, 0x4c, 0x46];
const HEADER_BYTES = 52;
const PROGRAM_HEADER_BYTES = 32;
const MAX_PROGRAM_HEADERS = 256;

const [CLASS_32, LITTLE_ENDIAN, TYPE_EXECUTABLE, MACHINE_I386] = [1, 1, 2, 3];
const [PT_LOAD, PT_INTERP] = [1, 3];
const PF_WRITE = 2;

function isElf(file: Uint8Array): boolean {
  return MAGIC.every((byte, index) => file[index] === byte);
}

/** Reads a statically linked i386 executable, or throws a `BadExecutable` that says what else it is. */
export function readElf(file: Uint8Array): Executable {
  check(isElf(file), 'not an ELF file');
  check(file.length >= HEADER_BYTES, 'the file ends inside its ELF header');
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  const half = (offset: number): number => view.getUint16(offset, true);
  const word = (offset: number): number => view.getUint32(offset, true);

  check(file[4] === CLASS_32, 'only 32-bit ELF files are supported');
  check(file[5] === LITTLE_ENDIAN, 'only little-endian ELF files are supported');
  check(half(16) === TYPE_EXECUTABLE && half(18) === MACHINE_I386, "this ELF file isn't an i386 executable");
  const [table, stride, count] = [word(28), half(42), half(44)];
  check(stride >= PROGRAM_HEADER_BYTES, `its program headers have ${stride} bytes, not ${PROGRAM_HEADER_BYTES}`);
  check(count <= MAX_PROGRAM_HEADERS, `it has ${count} program headers; the limit is ${MAX_PROGRAM_HEADERS}`);
  check(table + count * stride <= file.length, 'the file ends inside its program headers');

  const segments = Array.from({ length: count }, (_, index) => table + index * stride).flatMap((header): Segment[] => {
    const [type, offset, address, , stored, size, flags] = [0, 4, 8, 12, 16, 20, 24].map((at) => word(header + at));
    check(type !== PT_INTERP, 'only statically linked programs are supported');
    if (type !== PT_LOAD) return [];
    const subject = `the segment whose header is at offset ${header}`;
    check(offset + stored <= file.length, `${subject} ends at ${offset + stored}, but the file ends at ${file.length}`);
    check(stored <= size, `${subject} is larger in the file than in memory`);
    return [{ address, bytes: file.subarray(offset, offset + stored), size, writable: (flags & PF_WRITE) !== 0 }];
  });
  check(segments.length > 0, 'it has no segments');
  return { entry: word(24), segments };
}

function check(condition: boolean, complaint: string): void {
  if (!condition) throw new BadExecutable(complaint);
}
