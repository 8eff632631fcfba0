import assert from 'node:assert/strict';
import fc from 'fast-check';
import { isActive, ownedVariables, pointerSlots } from '../../../src/mu/program/pointers';
import { sizeOf, type Type } from '../../../src/mu/program/type';
import type { Frame } from '../../../src/mu/vm/frame';
import { framesFrom } from '../../../src/mu/vm/frame';
import type { Machine } from '../../../src/mu/vm/machine';
import type { Allocation } from '../../../src/mu/vm/observer';
import { heapPrograms } from '../../support/heap-programs';
import { started } from '../../support/mu-program';

/**
 * Recounts every reference before each step, from the blocks' types alone. Upstream's rules lose a reference in two
 * ways, which are allowed for: a call's product overwrites an address without letting go of it, and a routine that is
 * cut short never lets go of its spaces.
 */
class Audit {
  machine!: Machine;
  steps = 0;
  private readonly live = new Map<number, Allocation>();
  private readonly lost = new Map<number, number>();
  private calls = new Map<number, number[]>();

  allocated = (allocation: Allocation) => {
    assert.ok(!this.live.has(allocation.address), `${allocation.address} is allocated twice`);
    this.live.set(allocation.address, allocation);
  };

  freeing = (address: number) => {
    assert.ok(this.live.delete(address), `${address} is freed twice`);
  };

  receiving = ({ recipe, pc, space }: Frame) => {
    const step = recipe.steps[pc];
    for (const product of step.kind === 'instruction' && step.callee ? step.products : []) {
      if (product.kind !== 'variable' || product.home.kind !== 'slot') continue;
      this.addressesIn(product.type, space + 2 + product.home.slot).forEach((old) => add(this.lost, old));
    }
  };

  stepping = () => {
    const { memory, scheduler } = this.machine;
    const now = new Map(scheduler.live.map(({ id, top }) => [id, framesFrom(top).map(({ space }) => space)]));
    for (const [id, spaces] of this.calls) {
      if (!now.has(id)) spaces.filter((space) => this.live.has(space)).forEach((space) => add(this.lost, space));
    }
    this.calls = now;
    const counts = new Map(this.lost);
    for (const space of [...now.values()].flat()) add(counts, space);
    for (const block of this.live.values()) for (const address of this.heldBy(block)) add(counts, address);
    for (const address of counts.keys()) assert.ok(this.live.has(address), `${address} is in use, but free`);
    for (const address of this.live.keys())
      assert.equal(memory.cells[address], counts.get(address) ?? 0, `block ${address}`);
    this.steps++;
  };

  private heldBy({ address, type: { payload }, spaceOf }: Allocation) {
    if (spaceOf) {
      return ownedVariables(spaceOf).flatMap(({ type, home }) => this.addressesIn(type, address + 2 + home['slot']));
    }
    if (payload.kind !== 'array') return this.addressesIn(payload, address + 1);
    const starts = Array.from(
      { length: this.machine.memory.cells[address + 1] },
      (_, i) => i * sizeOf(payload.element),
    );
    return starts.flatMap((start) => this.addressesIn(payload.element, address + 2 + start));
  }

  private addressesIn(type: Type, start: number) {
    const { cells } = this.machine.memory;
    return pointerSlots(type).flatMap((slot) => (isActive(slot, cells, start) && cells[start + slot.offset]) || []);
  }
}

function add(counts: Map<number, number>, address: number) {
  if (address !== 0) counts.set(address, (counts.get(address) ?? 0) + 1);
}

describe('Mu: random heap programs', () => {
  const settings = { seed: 2017, numRuns: 25 };

  it('keep every refcount equal to the number of references, after each step', () =>
    fc.assert(
      fc.property(heapPrograms(3), (text) => {
        const audit = new Audit();
        audit.machine = started(text, { observer: audit }).machine;
        assert.deepEqual(audit.machine.run(1e6), { kind: 'finished' });
        assert.equal(audit.steps, audit.machine.time);
      }),
      settings,
    ));

  it('leave the same memory in plain code as in observed code, however the run is cut up', () =>
    fc.assert(
      fc.property(heapPrograms(30), fc.integer({ min: 1, max: 5000 }), (text, budget) => {
        const [plain, observed] = [started(text), started(text, { observer: {} })];
        const outcome = observed.machine.run(1e9).kind;
        while (plain.machine.run(budget).kind === 'paused');
        assert.equal(outcome, 'finished');
        assert.deepEqual([plain.machine.time, plain.printed()], [observed.machine.time, observed.printed()]);
        const [ours, theirs] = [plain, observed].map(({ machine: { memory } }) =>
          Buffer.from(memory.cells.buffer, 0, 8 * Math.min(memory.reach, 4e6)),
        );
        assert.ok(ours.equals(theirs));
      }),
      { ...settings, numRuns: 12 },
    ));
});
