// Random single instructions, made from the opcode table. They are encoded here, apart from the decoder under test.
import { type Form, hasModrm, type Opcode } from '../../../../src/subx/x86/opcode';
import { opcodes } from '../../../../src/subx/x86/opcodes';
import { EAX, EBP, ECX, EDX, ESP, type Flag } from '../../../../src/subx/x86/registers';
import { Dice } from './dice';
import { bytesOf, type Case, LANDING, SCRATCH, SCRATCH_BYTES, slotAddress, wordsOf } from './harness';

export interface Trial extends Case {
  readonly form: Form;
  readonly undefinedFlags: readonly Flag[];
}

/** These need an operating system, so they have tests of their own. */
const SYSTEM_OPERATIONS = ['int', 'hlt', 'cli', 'sti'];
const MIDDLE = SCRATCH + SCRATCH_BYTES / 2;

export const testedForms = opcodes
  .flatMap((opcode) => opcode.forms.map((form) => ({ opcode, form })))
  .filter(({ form }) => !SYSTEM_OPERATIONS.includes(form.operation));

/** Each `mod` with each `rm32`. Those that need a SIB byte come five times, since it has so many forms. */
const MODES = [0, 1, 2, 3].flatMap((mod) =>
  [0, 1, 2, 3, 4, 5, 6, 7, ...(mod === 3 ? [] : [ESP, ESP, ESP, ESP])].map((rm) => ({ mod, rm })),
);
const WITHOUT_MODRM = new Array(12).fill(undefined);

export function makeTrials(seed: number): Trial[] {
  const dice = new Dice(seed);
  const trials: Trial[] = [];
  for (const { opcode, form } of testedForms) {
    for (const mode of hasModrm(opcode) ? MODES : WITHOUT_MODRM) {
      if (mode?.mod === 3 && !takesRegister(form, mode.rm)) continue;
      let trial: Trial | undefined;
      while (!trial) trial = new Draft(dice, opcode, form, slotAddress(trials.length)).finish(mode);
      trials.push(trial);
    }
  }
  return trials;
}

/** `lea` needs memory, edx:eax over edx never fits, and the stack pointer cannot also be where a call leads. */
function takesRegister({ operation }: Form, register: number) {
  return !(
    operation === 'lea' ||
    (operation === 'div' && register === EDX) ||
    (operation === 'call' && register === ESP)
  );
}

class Draft {
  private readonly registers: number[];
  private readonly floats: number[];
  private readonly bytes: number[];
  /** Where the operand that ModR/M names is, if in memory, and what it holds. */
  private address = MIDDLE;
  private value: number;

  constructor(
    private readonly dice: Dice,
    opcode: Opcode,
    private readonly form: Form,
    private readonly slot: number,
  ) {
    this.registers = Array.from({ length: 8 }, () => dice.integer());
    this.floats = Array.from({ length: 8 }, () => dice.float());
    this.bytes = [...opcode.bytes];
    this.value = form.operands.includes('xm32') ? dice.float() : dice.integer();
  }

  /** Undefined if the dice gave an instruction that would fault, or whose result qemu is no judge of. */
  finish(mode: { mod: number; rm: number } | undefined): Trial | undefined {
    const { dice, form, registers, floats, bytes } = this;
    const { operation, operands } = form;
    const usesStack = ['push', 'pop', 'call', 'ret'].includes(operation);
    const jumps = ['jmp', 'call', 'ret'].includes(operation);
    if (usesStack) registers[ESP] = MIDDLE + dice.between(-8, 8);
    if (operation === 'div' || operation === 'idiv') registers[EDX] >>= dice.between(0, 31);
    if (jumps) this.value = this.slot + LANDING;
    if (operation === 'ret') this.address = registers[ESP];

    const middle = form.subop ?? dice.between(0, 7);
    if (mode) {
      bytes.push((mode.mod << 6) | (middle << 3) | mode.rm);
      if (mode.mod !== 3) this.aimAtScratch(mode.mod, mode.rm);
      else (operands.includes('xm32') ? floats : registers)[mode.rm] = this.value;
    }
    if (operands.includes('imm32')) bytes.push(...bytesOf(dice.pick([dice.integer(), this.value, registers[EAX]])));
    if (operands.includes('imm8')) bytes.push(dice.pick([0, 1, 31, 32, 33, dice.between(0, 255)]));
    if (operands.includes('disp8')) bytes.push(this.distanceToLanding(1) & 0xff);
    if (operands.includes('disp32')) bytes.push(...bytesOf(this.distanceToLanding(4)));

    if (mode?.mod === 3 && mode.rm === ESP && usesStack) registers[ESP] = MIDDLE;
    if (usesStack && !inScratch(registers[ESP])) return undefined;
    if (this.divisionFaults() || this.hasTwoNaNs(floats[middle])) return undefined;
    const flagSeeds = [dice.integer(), dice.integer()];
    const { address, value } = this;
    return { form, bytes, registers, floats, flagSeeds, address, value, undefinedFlags: this.undefinedFlags() };
  }

  /** Adds the SIB byte and displacement, and sets the base register or the displacement so that they lead to scratch. */
  private aimAtScratch(mod: number, rm: number) {
    const { dice, registers, bytes } = this;
    const [scale, index, base] = rm === ESP ? [3, 7, 7].map((most) => dice.between(0, most)) : [0, ESP, rm];
    if (rm === ESP) bytes.push((scale << 6) | (index << 3) | base);
    const hasBase = mod !== 0 || base !== EBP;
    const sum = () => (hasBase ? registers[base] : 0) + (index === ESP ? 0 : registers[index] << scale);
    const wanted = MIDDLE + dice.between(-8, 8);

    let displacement = mod === 1 ? dice.pick([-128, 127, dice.between(-128, 127)]) : 0;
    if (mod === 2 || !hasBase) displacement = (wanted - sum()) | 0;
    else if (base === index && index !== ESP) registers[base] = Math.floor((wanted - displacement) / (1 + 2 ** scale));
    else registers[base] = (registers[base] + wanted - displacement - sum()) | 0;
    bytes.push(...bytesOf(displacement).slice(0, mod === 1 ? 1 : mod === 2 || !hasBase ? 4 : 0));
    this.address = (sum() + displacement) | 0;
  }

  /** Half of the jumps go back, to the landing of the slot before. */
  private distanceToLanding(size: number) {
    const slot = this.dice.pick([this.slot, this.slot - (slotAddress(1) - slotAddress(0))]);
    return slot + LANDING - (this.slot + this.bytes.length + size);
  }

  private divisionFaults() {
    const { operation } = this.form;
    if (operation !== 'div' && operation !== 'idiv') return false;
    const cast = operation === 'div' ? BigInt.asUintN : BigInt.asIntN;
    const [high, low] = wordsOf([this.registers[EDX], this.registers[EAX]]).map(BigInt);
    const divisor = cast(32, BigInt(this.value));
    if (divisor === 0n) return true;
    const quotient = cast(64, (high << 32n) | low) / divisor;
    return quotient !== cast(32, quotient);
  }

  /** Of two NaNs, Intel's manual gives the first, but qemu 7 the larger. */
  private hasTwoNaNs(other: number) {
    const isArithmetic = ['addss', 'subss', 'mulss', 'divss'].includes(this.form.operation);
    return isArithmetic && other !== this.value && [other, this.value].every((bits) => (bits << 1) >>> 0 > 0xff000000);
  }

  private undefinedFlags() {
    const { operation, operands, flags } = this.form;
    if (!['shl', 'shr', 'sar'].includes(operation)) return flags.undefined;
    const count = (operands.includes('cl') ? this.registers[ECX] : this.bytes[this.bytes.length - 1]) & 31;
    return count <= 1 ? [] : flags.undefined;
  }
}

function inScratch(address: number) {
  return address >= SCRATCH + 4 && address + 4 <= SCRATCH + SCRATCH_BYTES;
}
