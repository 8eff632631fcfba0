import { type Flag, floatRegisters, registers } from '../x86/registers';

/**
 * The processor's state is one array of words, and generated code copies the words that it uses into variables of
 * these names. A flag is kept in whatever form is cheapest to compute: `carry` is 0 or 1, ZF is set when `nonzero` is
 * 0, and SF and OF are the top bits of `sign` and `overflow`. A float register holds the bits of its float.
 * `previous` is the instruction that led to `eip`; it is kept only so far as to explain an `eip` where no code is.
 */
export const stateNames = [
  ...registers,
  ...floatRegisters,
  'carry',
  'nonzero',
  'sign',
  'overflow',
  'eip',
  'previous',
] as const;

export const XMM0 = stateNames.indexOf('xmm0');
export const EIP = stateNames.indexOf('eip');
export const PREVIOUS = stateNames.indexOf('previous');
const CARRY = stateNames.indexOf('carry');
const NONZERO = stateNames.indexOf('nonzero');
const SIGN = stateNames.indexOf('sign');
const OVERFLOW = stateNames.indexOf('overflow');

/** All registers are 0 and all flags are clear, as Linux starts a program. */
export function initialState(): Int32Array {
  const state = new Int32Array(stateNames.length);
  setFlags(state, { CF: false, ZF: false, SF: false, OF: false });
  return state;
}

export type Flags = Readonly<Record<Flag, boolean>>;

export function flagsOf(state: Int32Array): Flags {
  return { CF: state[CARRY] !== 0, ZF: state[NONZERO] === 0, SF: state[SIGN] < 0, OF: state[OVERFLOW] < 0 };
}

export function setFlags(state: Int32Array, { CF, ZF, SF, OF }: Flags): void {
  state[CARRY] = CF ? 1 : 0;
  state[NONZERO] = ZF ? 0 : 1;
  state[SIGN] = SF ? -1 : 0;
  state[OVERFLOW] = OF ? -1 : 0;
}
