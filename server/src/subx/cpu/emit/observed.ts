import { type Instruction, nextAddress, type Operand } from '../../x86/decode';
import type { Flavour } from './flavour';
import { emitInstruction } from './meanings';
import type { Runtime } from './runtime';

/** Runs one instruction. It gives true, and changes nothing, if that is an interrupt. */
export type Step = (here: number, next: number, displacement: number, constant: number) => boolean | undefined;

export type Numbers = Readonly<Record<keyof Flavour['numbers'], number>>;

/** As signed words. An instruction has at most one of each. */
export function numbersOf(instruction: Instruction): Numbers {
  let [displacement, constant] = [0, 0];
  for (const operand of instruction.operands) {
    if (operand.kind === 'memory') displacement = operand.displacement;
    else if (operand.kind !== 'register') constant = operand.value | 0;
  }
  return { here: instruction.address | 0, next: nextAddress(instruction) | 0, displacement, constant };
}

/** One instruction at a time, with every access made through `Memory`, which can fault and can be watched. */
const observed: Flavour = {
  numbers: { here: 'here', next: 'next', displacement: 'displacement', constant: 'constant' },
  prepare: () => '',
  load: ({ name, size }) => `memory.read${size === 1 ? 'Byte' : 'Word'}(${name})`,
  store: ({ name, size }, value) => `memory.write${size === 1 ? 'Byte' : 'Word'}(${name}, ${value});`,
  trap: (reason) => `throw faultFor('${reason}');`,
  interrupt: () => 'return true;',
  jump: (target) => `eip = ${target};`,
};

/** Instructions that differ only in their numbers share a step, so that code which runs once costs no compiling. */
export class Steps {
  private readonly byShape = new Map<string, Step>();

  constructor(private readonly runtime: Runtime) {}

  for(instruction: Instruction): Step {
    const shape = `${instruction.opcode.code}/${instruction.form.subop} ${instruction.operands.map(shapeOf).join()}`;
    let step = this.byShape.get(shape);
    if (!step) {
      const body = `previous = here; eip = next; ${emitInstruction(instruction, observed)}`;
      this.byShape.set(shape, (step = this.runtime.compile<Step>(Object.values(observed.numbers), body)));
    }
    return step;
  }
}

function shapeOf(operand: Operand): string {
  if (operand.kind === 'register') return `${operand.number}`;
  return operand.kind === 'memory' ? `${operand.base}+${operand.index}<${operand.scale}` : '';
}
