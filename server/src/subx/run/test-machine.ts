import { Machine } from '../cpu/machine';
import type { Image } from '../translate/image';
import { executableOf } from './image-executable';

const SET_UP_BUDGET = 10_000_000;

/**
 * A machine that is ready to `call` one of the program's tests. Tests often depend on what `Entry` does before it runs
 * them, such as making the heap. So `Entry` is run, with the argument `test` and cut off from the world, and if it gets
 * to `run-tests` the tests start from there. Otherwise they start from a fresh machine, which gets a heap if the
 * program has upstream's allocator.
 */
export function prepareForTests(image: Image): Machine {
  const machine = new Machine(executableOf(image), { args: ['a.elf', 'test'] });
  const fresh = machine.checkpoint();
  if (!runToTests(machine, image)) {
    machine.restore(fresh);
    if (!makeHeap(machine, image)) machine.restore(fresh);
  }
  machine.executed = 0;
  return machine;
}

function runToTests(machine: Machine, { entry, map }: Image): boolean {
  const runner = map.symbolNamed('run-tests');
  if (entry === undefined || !runner) return false;
  machine.setBarriers([runner.address]);
  const { kind } = machine.run(SET_UP_BUDGET);
  machine.setBarriers([]);
  return kind === 'at-barrier';
}

function makeHeap(machine: Machine, { map }: Image): boolean {
  const [newSegment, size, heap] = ['new-segment', 'Heap-size', 'Heap'].map((name) => map.symbolNamed(name));
  if (!newSegment || !size || !heap) return false;
  machine.call(newSegment.address, [machine.memory.peekWord(size.address) ?? 0, heap.address]);
  return machine.run(SET_UP_BUDGET).kind === 'returned';
}
