// Where things lie in a program's address space, and how large they may be.

export const PAGE_BITS = 12;
export const PAGE_SIZE = 1 << PAGE_BITS;

const MEBIBYTE = 1 << 20;

/** Segments, the stack and every `mmap` together. The system gives real memory only to the pages that get used. */
export const MAX_MAPPED_BYTES = 512 * MEBIBYTE;

/** The stack is where upstream's emulator has it, and as large. */
export const STACK_TOP = 0xbe000000;
export const STACK_BYTES = 16 * MEBIBYTE;
export const STACK_BOTTOM = STACK_TOP - STACK_BYTES;

/** `mmap` gives the first free range from here up. */
export const HEAP_START = 0x40000000;

export function pageStart(address: number): number {
  return address - (address % PAGE_SIZE);
}

export function wholePages(bytes: number): number {
  return pageStart(bytes + PAGE_SIZE - 1);
}

export function mebibytes(bytes: number): string {
  return `${Math.ceil(bytes / MEBIBYTE)} MB`;
}
