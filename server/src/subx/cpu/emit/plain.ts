import { type Instruction, nextAddress } from '../../x86/decode';
import { PAGE_BITS } from '../layout';
import { LAST_WORD, WITHIN_PAGE } from '../memory';
import { type Block, jumpTarget, lastOf } from './blocks';
import type { Cell, Code, Flavour } from './flavour';
import { emitInstruction } from './meanings';
import { numbersOf } from './observed';
import type { Runtime } from './runtime';
import { arrange, type Routes } from './structure';

/**
 * Runs at most `fuel` instructions, with the registers in variables, and gives the fuel that is left. It handles only
 * the usual case: it stops in front of any instruction that might fault or be watched, which then takes a step.
 */
export type Region = (fuel: number) => number;

export function compileRegion(blocks: readonly Block[], runtime: Runtime): Region {
  return runtime.compile<Region>(['fuel'], `region: {${arrange(blocks, emitBlock)}}`, 'fuel');
}

/** A block pays for all its instructions at once, and pays back those that it does not get to. */
function emitBlock(block: Block, routes: Routes): Code {
  const { length } = block.instructions;
  const last = lastOf(block);
  const effects = block.instructions.map((instruction, index) =>
    emitInstruction(instruction, plain(instruction, stopBefore(instruction, length - index), routes)),
  );
  return `if ((fuel = (fuel - ${length}) | 0) < 0) ${stopBefore(block.instructions[0], length)}
    ${effects.join('\n')}
    ${goTo(nextAddress(last), last, routes)}`;
}

function plain(instruction: Instruction, stop: Code, routes: Routes): Flavour {
  const { here, next, displacement, constant } = numbersOf(instruction);
  const fixedTarget = jumpTarget(instruction);
  return {
    numbers: { here: `${here}`, next: `${next}`, displacement: `${displacement}`, constant: `(${constant})` },
    prepare: ({ name, size }, access) => {
      const table = access === 'read' ? 'readable' : 'writable';
      const crossesPages = size === 1 ? '' : ` || (${name} & ${WITHIN_PAGE}) > ${LAST_WORD}`;
      return `const ${name}Page = ${table}[${name} >>> ${PAGE_BITS}]; if (${name}Page === 0${crossesPages}) ${stop}`;
    },
    load: (cell) => (cell.size === 1 ? `bytes[${offsetOf(cell)}]` : `view.getInt32(${offsetOf(cell)}, true)`),
    store: (cell, value) =>
      cell.size === 1 ? `bytes[${offsetOf(cell)}] = ${value};` : `view.setInt32(${offsetOf(cell)}, ${value}, true);`,
    trap: () => stop,
    interrupt: () => stop,
    jump: (target) => (fixedTarget === undefined ? leave(target, instruction) : goTo(fixedTarget, instruction, routes)),
  };
}

function offsetOf({ name }: Cell): Code {
  return `${name}Page | (${name} & ${WITHIN_PAGE})`;
}

function stopBefore({ address }: Instruction, refund: number): Code {
  return `{ fuel = (fuel + ${refund}) | 0; eip = ${address | 0}; break region; }`;
}

function goTo(address: number, from: Instruction, routes: Routes): Code {
  return routes.get(address) ?? leave(`${address | 0}`, from);
}

function leave(target: Code, from: Instruction): Code {
  return `{ previous = ${from.address | 0}; eip = ${target}; break region; }`;
}
