// The checked ways into a space, for generated code that cannot be sure of what it will find.
import { Fault } from '../../primitives/fault';
import type { Runtime } from '../../primitives/runtime';
import { headerSize } from '../../program/edition';
import { GLOBAL_SPACE, type Variable } from '../../program/operand';
import type { Instruction, Recipe } from '../../program/recipe';
import { showNumber } from '../../program/show-number';

/** Where slot `slot` is, `depth` links out from `space`. With no space, a slot is the location of that number. */
export function locateSlot(runtime: Runtime, space: number, depth: number, slot: number, operand: Variable): number {
  const { memory, program } = runtime;
  const { pointer } = program.edition;
  const slotIn = (address: number, index: number): number => {
    const lengthAt = memory.within(address) + headerSize(pointer);
    const length = memory.cells[lengthAt];
    if (index >= 0 && index < length) return memory.within(lengthAt + 1 + index);
    throw new Fault(`location ${index} is out of bounds ${showNumber(length)} at ${lengthAt}`, { operand });
  };
  for (let links = depth; links > 0; links--) {
    space = space && memory.cells[slotIn(space, pointer.width - 1)];
    if (space === 0) throw new Fault(`there is no surrounding space for '${operand.text}'`, { operand });
  }
  return space === 0 ? slot && memory.within(slot) : slotIn(space, slot);
}

export function locateGlobal(runtime: Runtime, slot: number, operand: Variable): number {
  const space = runtime.memory.cells[GLOBAL_SPACE];
  if (space === 0) throw new Fault('routine has no global space', { operand, unprefixed: true });
  return locateSlot(runtime, space, 0, slot, operand);
}

/** See `Unit.sureSlots`. Slots from 1000 up need a check even when there is no space. */
export function sureSlotsOf({ steps, spaceSize }: Recipe): number {
  const setters = steps.filter((step) => step.kind === 'instruction').filter(setsSpace);
  if (setters.length === 0) return 1000;
  return setters.every(fitsNames) ? Math.min(spaceSize, 1000) : 0;
}

export function setsSpace({ products }: Instruction): boolean {
  return products.some((each) => each.kind === 'variable' && each.home.kind === 'default-space' && !each.lookups);
}

function fitsNames({ name, ingredients }: Instruction): boolean {
  return name === 'new' && ingredients.at(1)?.name === 'number-of-locals';
}
