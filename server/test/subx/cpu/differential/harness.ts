// A program that runs single instructions, each from a given state, and prints the state that each leaves.
import assert from 'node:assert/strict';
import { PAGE_SIZE, pageStart, wholePages } from '../../../../src/subx/cpu/layout';
import { bytesOfWords } from '../../../../src/subx/cpu/memory';
import { writeElf } from '../../../../src/subx/translate/elf';
import { ELF_HEADER_SIZE, SEGMENT_HEADER_SIZE } from '../../../../src/subx/translate/layout';
import { floatRegisters, registers } from '../../../../src/subx/x86/registers';
import { imageOf } from '../../programs';

export interface Case {
  readonly bytes: readonly number[];
  readonly registers: readonly number[];
  readonly floats: readonly number[];
  /** Two numbers, which are added to set the flags. */
  readonly flagSeeds: readonly number[];
  /** A word to put in scratch memory first. */
  readonly address: number;
  readonly value: number;
}

export const bytesOf = (word: number) => [...bytesOfWords([word])];
export const wordsOf = (words: readonly number[]) => words.map((word) => word >>> 0);

const RECORD = [...registers, ...floatRegisters, 'CF', 'ZF', 'less', 'OF', 'landing'];
/** A page ends in the middle of it. */
export const SCRATCH_BYTES = 0x120;
export const SCRATCH = 0x0a001000 - SCRATCH_BYTES / 2;
const RECORD_START = SCRATCH - 4 * RECORD.length;
const RECORD_BYTES = 4 * RECORD.length + SCRATCH_BYTES;

/** Each case has a slot of code: its instruction and a jump back, then a landing that notes which slot was jumped to. */
const SLOT_BYTES = 32;
export const LANDING = 16;
const SLOTS = 0x0b000000;
const TABLE = 0x0c000000;
const ROW_WORDS = 21;

export const slotAddress = (index: number) => SLOTS + SLOT_BYTES * (index + 1);

const hex = (value: number) => `0x${value.toString(16)}`;
const field = (name: string) => `0/mod 5/rm32 ${hex(RECORD_START + 4 * RECORD.indexOf(name))}/disp32`;
const column = (index: number) => `*(edi+${hex(4 * index)})`;
const each = (line: (number: number) => string) => [0, 1, 2, 3, 4, 5, 6, 7].map(line).join('\n');

const driver = (count: number) => `
== code 0x09000000
Entry:
  8b/copy *Row 7/r32/edi
  8b/copy ${column(18)} 0/r32/eax
  8b/copy ${column(19)} 1/r32/ecx
  89/copy *eax 1/r32/ecx
  8b/copy ${column(20)} 0/r32/eax
  89/copy *Slot 0/r32/eax
  8b/copy ${column(16)} 0/r32/eax
  03/add ${column(17)} 0/r32/eax
  ${each((n) => `f3 0f 10/copy ${column(8 + n)} ${n}/x32`)}
  ${each((n) => `8b/copy ${column(n)} ${n}/r32`)}
  ff 4/subop/jump *Slot
report:
  ${each((n) => `89/copy ${field(registers[n])} ${n}/r32`)}
  ${each((n) => `f3 0f 11/copy ${field(floatRegisters[n])} ${n}/x32`)}
  0f 92/set-if-addr< ${field('CF')}
  0f 94/set-if-= ${field('ZF')}
  0f 9c/set-if-< ${field('less')}
  c7 0/subop/copy ${field('OF')} 0/imm32
  {
    71/jump-if-not-overflow break/disp8
    c7 0/subop/copy ${field('OF')} 1/imm32
  }
  b8/copy-to-eax 4/imm32/write
  bb/copy-to-ebx 1/imm32/stdout
  b9/copy-to-ecx ${hex(RECORD_START)}/imm32
  ba/copy-to-edx ${hex(RECORD_BYTES)}/imm32
  cd/syscall 0x80/imm8
  81 0/subop/add *Row ${hex(4 * ROW_WORDS)}/imm32
  81 7/subop/compare *Row ${hex(TABLE + 4 * ROW_WORDS * count)}/imm32
  0f 82/jump-if-addr< Entry/disp32
  b8/copy-to-eax 1/imm32/exit
  bb/copy-to-ebx 0/imm32
  cd/syscall 0x80/imm8
== data 0x0d000000
Row:
  ${hex(TABLE)}/imm32
Slot:
  0/imm32
`;

export function harnessFor(cases: readonly Case[]) {
  const image = imageOf(driver(cases.length));
  const report = image.map.symbolNamed('report').address;
  const slots = [[], ...cases.map(({ bytes }) => bytes)].flatMap((bytes, index) => {
    const start = slotAddress(index - 1);
    const back = (from: number) => [0xe9, ...bytesOf(report - (start + from + 5))];
    const noteLanding = [0xc7, 0x05, ...bytesOf(RECORD_START + 4 * RECORD.indexOf('landing')), ...bytesOf(index)];
    const slot = new Array(SLOT_BYTES).fill(0);
    slot.splice(0, bytes.length + 5, ...bytes, ...back(bytes.length));
    slot.splice(LANDING, noteLanding.length + 5, ...noteLanding, ...back(LANDING + noteLanding.length));
    return slot;
  });
  const table = cases.flatMap((one, index) => [
    ...[...one.registers, ...one.floats, ...one.flagSeeds],
    ...[one.address, one.value, slotAddress(index)],
  ]);
  const extra = [
    { address: 0x0a000000, bytes: new Uint8Array(0x2000), executable: false },
    { address: SLOTS, bytes: Uint8Array.from(slots), executable: true },
    { address: TABLE, bytes: bytesOfWords(table), executable: false },
  ];
  return writeWholePages(image.entry, [...image.segments, ...extra]);
}

/** Linux wants an address and its offset in the file to agree within a page, so a filler ends the headers' page. */
function writeWholePages(entry: number, segments) {
  const pages = segments.map(({ address, bytes, executable }) => {
    const padded = new Uint8Array(wholePages((address % PAGE_SIZE) + bytes.length));
    padded.set(bytes, address % PAGE_SIZE);
    return { address: pageStart(address), bytes: padded, executable };
  });
  const headers = ELF_HEADER_SIZE + SEGMENT_HEADER_SIZE * (pages.length + 1);
  const filler = { address: 0x08000000 + headers, bytes: new Uint8Array(PAGE_SIZE - headers) };
  return writeElf({ entry, segments: [filler, ...pages].sort((a, b) => a.address - b.address) });
}

/** What each case left behind, by name. */
export function readRecords(output: Buffer, count: number): Record<string, number | string>[] {
  assert.equal(output.length, count * RECORD_BYTES);
  return Array.from({ length: count }, (_, index) => {
    const record = output.subarray(index * RECORD_BYTES, (index + 1) * RECORD_BYTES);
    const { less, ...fields } = Object.fromEntries(RECORD.map((name, at) => [name, record.readUInt32LE(4 * at)]));
    return { ...fields, SF: less ^ fields.OF, memory: record.toString('hex', 4 * RECORD.length) };
  });
}
