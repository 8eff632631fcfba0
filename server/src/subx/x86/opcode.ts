import type { Condition } from './conditions';
import { hexBytes } from './hex';
import type { Flag, Register } from './registers';

/** One of the 32-bit x86 opcodes that SubX admits. */
export interface Opcode {
  /** As SubX writes it, in lower case: `8b`, `0f 84`, `f3 0f 58`. */
  readonly code: string;
  readonly bytes: readonly number[];
  /** The word that customarily follows it: `copy` in `8b/copy`. */
  readonly name: string;
  readonly description: string;
  /** What a line must give. `rm32` and `xm32` stand for a whole addressing mode: `mod`, `base`, `disp8` and so on. */
  readonly arguments: readonly ArgumentKind[];
  /** What it does: one form, or one for each `subop`. */
  readonly forms: readonly Form[];
}

export type ArgumentKind = 'subop' | 'rm32' | 'xm32' | 'r32' | 'x32' | 'disp8' | 'disp32' | 'imm8' | 'imm32';

export interface Form {
  readonly subop?: number;
  /** The word that customarily follows the opcode, or the subop if there is one: `add` in `0/subop/add`. */
  readonly name: string;
  readonly description: string;
  readonly operation: Operation;
  readonly mnemonic: string;
  /** In Intel's order, destination first. */
  readonly operands: readonly OperandKind[];
  readonly condition?: Condition;
  readonly flags: FlagUse;
}

/** `rm8` and `r8` are written `rm32` and `r32` but name bytes; `m` is an `rm32` that must be in memory. */
export type OperandKind = Exclude<ArgumentKind, 'subop'> | 'rm8' | 'r8' | 'm' | 'cl' | Register;

export interface FlagUse {
  readonly reads: readonly Flag[];
  /** Set by the result, or cleared. */
  readonly writes: readonly Flag[];
  /** Left with a value that differs between processors. */
  readonly undefined: readonly Flag[];
}

const untouched: FlagUse = { reads: [], writes: [], undefined: [] };
const arithmetic: FlagUse = { ...untouched, writes: ['CF', 'ZF', 'SF', 'OF'] };
const carrying: FlagUse = { ...arithmetic, reads: ['CF'] };
const counting: FlagUse = { ...untouched, writes: ['ZF', 'SF', 'OF'] };
const product: FlagUse = { ...untouched, writes: ['CF', 'OF'], undefined: ['ZF', 'SF'] };
const quotient: FlagUse = { ...untouched, undefined: ['CF', 'ZF', 'SF', 'OF'] };
/** Except that a shift by 1 defines the overflow flag, and a shift by 0 changes no flag. */
const shifting: FlagUse = { ...untouched, writes: ['CF', 'ZF', 'SF'], undefined: ['OF'] };

/** Every operation, by Intel's mnemonic, with what it does to the flags. */
// prettier-ignore
const flagUses = {
  add: arithmetic, sub: arithmetic, cmp: arithmetic, neg: arithmetic, adc: carrying, sbb: carrying,
  and: arithmetic, or: arithmetic, xor: arithmetic, not: untouched,
  inc: counting, dec: counting,
  mul: product, imul: product, div: quotient, idiv: quotient, cdq: untouched,
  shl: shifting, shr: shifting, sar: shifting,
  mov: untouched, lea: untouched, xchg: untouched, push: untouched, pop: untouched, setcc: untouched,
  jmp: untouched, jcc: untouched, call: untouched, ret: untouched, int: untouched,
  hlt: untouched, cli: untouched, sti: untouched,
  movss: untouched, cvtsi2ss: untouched, cvtss2si: untouched, cvttss2si: untouched, comiss: arithmetic,
  addss: untouched, subss: untouched, mulss: untouched, divss: untouched, minss: untouched, maxss: untouched,
  sqrtss: untouched, rsqrtss: untouched, rcpss: untouched,
} as const;

export type Operation = keyof typeof flagUses;

export function form(name: string, operation: Operation, operands: readonly OperandKind[], description: string): Form {
  return { name, description, operation, mnemonic: operation, operands, flags: flagUses[operation] };
}

/** Makes a `jcc` or `setcc` form particular to one condition. */
export function conditional(general: Form, condition: Condition): Form {
  return {
    ...general,
    name: `${general.name}-if-${condition.name}`,
    description: `${general.description} if ${condition.meaning}`,
    mnemonic: general.mnemonic.replace('cc', condition.suffix),
    condition,
    flags: { ...untouched, reads: condition.reads },
  };
}

/** `encoding` holds the opcode's bytes as one number: `0x0f84`. */
export function opcode(encoding: number, only: Form): Opcode {
  return {
    ...spell(encoding),
    name: only.name,
    description: only.description,
    arguments: argumentsOf(only),
    forms: [only],
  };
}

/** An opcode whose `subop` argument picks one of several forms. */
export function group(encoding: number, name: string, description: string, bySubop: Record<number, Form>): Opcode {
  const forms = Object.entries(bySubop).map(([subop, each]) => ({ ...each, subop: Number(subop) }));
  return { ...spell(encoding), name, description, arguments: ['subop', ...argumentsOf(forms[0])], forms };
}

function spell(encoding: number): Pick<Opcode, 'code' | 'bytes'> {
  const bytes = [encoding >> 16, (encoding >> 8) & 0xff, encoding & 0xff].filter((byte) => byte !== 0);
  return { code: hexBytes(bytes), bytes };
}

const writtenAs: Partial<Record<OperandKind, ArgumentKind>> = { rm8: 'rm32', m: 'rm32', r8: 'r32' };
const argumentOrder: readonly ArgumentKind[] = ['rm32', 'xm32', 'r32', 'x32', 'disp8', 'disp32', 'imm8', 'imm32'];

function argumentsOf({ operands }: Form): ArgumentKind[] {
  return argumentOrder.filter((kind) => operands.some((operand) => (writtenAs[operand] ?? operand) === kind));
}

/** Whether a ModR/M byte follows the opcode. */
export function hasModrm(entry: Opcode): boolean {
  return entry.arguments.includes('rm32') || entry.arguments.includes('xm32');
}
