// How arguments are customarily written, with the comment that says what each number means.
import { hexLiteral } from '../../subx/syntax/numbers';
import { type ArgumentType, Mode, NO_BASE, NO_INDEX, USE_SIB } from '../../subx/translate/argument';
import type { Opcode } from '../../subx/x86/opcode';
import { registerNames, registers, type Width } from '../../subx/x86/registers';

const MODE_NAMES = ['indirect', '*+disp8', '*+disp32', 'direct'];

/** `mod` is the instruction's addressing mode, if it has one yet. */
export function spellArgument(entry: Opcode, mod: number | undefined, type: ArgumentType, value: number): string {
  const comment = commentOn(entry, mod, type, value);
  return `${hexLiteral(value)}/${type}${comment ? `/${comment}` : ''}`;
}

/** The registers that the register-or-memory operand names in direct mode. */
export function directRegisters({ forms: [{ operands }] }: Opcode): readonly string[] {
  const width: Width = operands.includes('xm32') ? 'float' : operands.includes('rm8') ? 'byte' : 'word';
  return registerNames[width];
}

function commentOn(entry: Opcode, mod: number | undefined, type: ArgumentType, value: number): string | undefined {
  switch (type) {
    case 'subop':
      return entry.forms.find(({ subop }) => subop === value)?.name;
    case 'mod':
      return MODE_NAMES[value];
    case 'rm32':
    case 'xm32':
      if (mod === undefined || mod === Mode.direct) return directRegisters(entry)[value];
      if (value === USE_SIB) return 'sib';
      return mod === Mode.indirect && value === NO_BASE ? '.disp32' : registers[value];
    case 'base':
      return mod === Mode.indirect && value === NO_BASE ? '.disp32' : registers[value];
    case 'index':
      return value === NO_INDEX ? 'none' : registers[value];
    case 'r32':
      return registerNames[entry.forms[0].operands.includes('r8') ? 'byte' : 'word'][value];
    case 'x32':
      return registerNames.float[value];
    default:
      return undefined;
  }
}
