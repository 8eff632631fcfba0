import type { Flag } from './registers';

/** A test of the flags, shared by the conditional jumps and the instructions that set a byte. */
export interface Condition {
  /** The low four bits of the opcode. */
  readonly number: number;
  /** What follows `j` or `set` in Intel's mnemonic. */
  readonly suffix: 'o' | 'no' | 'b' | 'ae' | 'e' | 'ne' | 'be' | 'a' | 'l' | 'ge' | 'le' | 'g';
  /** What follows `jump-if-` or `set-if-` in SubX's customary name. */
  readonly name: string;
  readonly meaning: string;
  readonly reads: readonly Flag[];
}

export const overflowConditions: readonly Condition[] = [
  { number: 0x0, suffix: 'o', name: 'overflow', meaning: 'the result overflowed', reads: ['OF'] },
  { number: 0x1, suffix: 'no', name: 'not-overflow', meaning: 'the result did not overflow', reads: ['OF'] },
];

export const comparisons: readonly Condition[] = [
  { number: 0x2, suffix: 'b', name: 'addr<', meaning: 'less, unsigned or float', reads: ['CF'] },
  { number: 0x3, suffix: 'ae', name: 'addr>=', meaning: 'greater or equal, unsigned or float', reads: ['CF'] },
  { number: 0x4, suffix: 'e', name: '=', meaning: 'equal', reads: ['ZF'] },
  { number: 0x5, suffix: 'ne', name: '!=', meaning: 'not equal', reads: ['ZF'] },
  { number: 0x6, suffix: 'be', name: 'addr<=', meaning: 'less or equal, unsigned or float', reads: ['CF', 'ZF'] },
  { number: 0x7, suffix: 'a', name: 'addr>', meaning: 'greater, unsigned or float', reads: ['CF', 'ZF'] },
  { number: 0xc, suffix: 'l', name: '<', meaning: 'less, signed', reads: ['SF', 'OF'] },
  { number: 0xd, suffix: 'ge', name: '>=', meaning: 'greater or equal, signed', reads: ['SF', 'OF'] },
  { number: 0xe, suffix: 'le', name: '<=', meaning: 'less or equal, signed', reads: ['ZF', 'SF', 'OF'] },
  { number: 0xf, suffix: 'g', name: '>', meaning: 'greater, signed', reads: ['ZF', 'SF', 'OF'] },
];
