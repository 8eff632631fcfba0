/** Each list is in the order of the three-bit numbers that instructions use. */
export const registers = ['eax', 'ecx', 'edx', 'ebx', 'esp', 'ebp', 'esi', 'edi'] as const;
export const byteRegisters = ['al', 'cl', 'dl', 'bl', 'ah', 'ch', 'dh', 'bh'] as const;
export const floatRegisters = ['xmm0', 'xmm1', 'xmm2', 'xmm3', 'xmm4', 'xmm5', 'xmm6', 'xmm7'] as const;

export const [EAX, ECX, EDX, EBX, ESP, EBP, ESI, EDI] = [0, 1, 2, 3, 4, 5, 6, 7];

export type Register = (typeof registers)[number];

/** What an operand holds: a 32-bit integer, one byte, or a 32-bit float. Each has its own set of registers. */
export type Width = 'word' | 'byte' | 'float';

export const registerNames: Readonly<Record<Width, readonly string[]>> = {
  word: registers,
  byte: byteRegisters,
  float: floatRegisters,
};

/** The eight byte registers are the lowest bytes of the first four registers, and then their second bytes. */
export function placeOfByte(number: number): { readonly whole: number; readonly shift: number } {
  return { whole: number & 3, shift: number < 4 ? 0 : 8 };
}

/** The flags that SubX can test. No instruction of its reads the parity or adjust flag. */
export const flags = ['CF', 'ZF', 'SF', 'OF'] as const;

export type Flag = (typeof flags)[number];

export const flagNames: Readonly<Record<Flag, string>> = { CF: 'carry', ZF: 'zero', SF: 'sign', OF: 'overflow' };
