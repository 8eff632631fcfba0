import { bitsOf, floatOf } from '../../subx/cpu/floats';
import { EIP, flagsOf, setFlags, XMM0 } from '../../subx/cpu/state';
import { hexBytes, hexWord } from '../../subx/x86/hex';
import { byteRegisters, flags, floatRegisters, placeOfByte, registers, type Width } from '../../subx/x86/registers';

/** A word is signed, a byte is not, and a flag is 0 or 1. */
export interface Quantity {
  readonly type: Width | 'flag';
  readonly number: number;
}

/** A part of the processor's state that has a name. */
export interface Slot {
  readonly type: Quantity['type'];
  read(state: Int32Array): number;
  write(state: Int32Array, number: number): void;
}

function wordAt(index: number): Slot {
  return { type: 'word', read: (state) => state[index], write: (state, number) => void (state[index] = number) };
}

function byteRegister(number: number): Slot {
  const { whole, shift } = placeOfByte(number);
  return {
    type: 'byte',
    read: (state) => (state[whole] >> shift) & 0xff,
    write: (state, byte) => void (state[whole] = (state[whole] & ~(0xff << shift)) | (byte << shift)),
  };
}

function floatAt(index: number): Slot {
  return {
    type: 'float',
    read: (state) => floatOf(state[index]),
    write: (state, number) => void (state[index] = bitsOf(number)),
  };
}

function flag(name: (typeof flags)[number]): Slot {
  return {
    type: 'flag',
    read: (state) => Number(flagsOf(state)[name]),
    write: (state, number) => setFlags(state, { ...flagsOf(state), [name]: number !== 0 }),
  };
}

const slots: ReadonlyMap<string, Slot> = new Map([
  ['eip', wordAt(EIP)],
  ...registers.map((name, number) => [name, wordAt(number)] as const),
  ...byteRegisters.map((name, number) => [name, byteRegister(number)] as const),
  ...floatRegisters.map((name, number) => [name, floatAt(XMM0 + number)] as const),
  ...flags.map((name) => [name, flag(name)] as const),
]);

export const slotNames: readonly string[] = [...slots.keys()];

export function slotNamed(name: string): Slot | undefined {
  return slots.get(name);
}

export function showNumber({ type, number }: Quantity): string {
  switch (type) {
    case 'word':
      return hexWord(number);
    case 'byte':
      return `0x${hexBytes([number])}`;
    case 'float':
      return showFloat(number);
    case 'flag':
      return String(number);
  }
}

/** With the fewest digits that tell it from every other float, and a point, so that it is not read as hexadecimal. */
function showFloat(number: number): string {
  if (Object.is(number, -0)) return '-0.0';
  const roundings = Array.from({ length: 9 }, (_, index) => Number(number.toPrecision(index + 1)));
  return String(roundings.find((rounded) => Math.fround(rounded) === number) ?? number).replace(
    /^-?\d+(?=e|$)/,
    '$&.0',
  );
}
