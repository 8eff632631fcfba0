import type { Variable } from '../program/operand';
import { traceInstruction } from '../program/show';
import { showNumber } from '../program/show-number';
import type { AddressType } from '../program/type';
import type { Frame } from './frame';
import type { Allocation, Observer } from './observer';
import { FULL_DEPTH, LAST_APP_DEPTH, type Trace } from './trace';

/** Writes the lines that upstream's trace has about instructions and memory. */
export class Tracer implements Observer {
  constructor(private readonly trace: Trace) {}

  stepping({ recipe, pc, depth }: Frame): void {
    const step = recipe.steps[pc];
    if (step.kind === 'label' || !this.trace.isDetailed) return;
    this.trace.add(Math.min(LAST_APP_DEPTH + depth, FULL_DEPTH - 2), 'run', traceInstruction(step));
  }

  reading(location: number, value: number): void {
    this.trace.note('mem', `location ${location} is ${showNumber(value)}`);
  }

  writing(location: number, value: number): void {
    this.trace.note('mem', `storing ${showNumber(value)} in location ${location}`);
  }

  lookedUp(address: number, { pointer: { header } }: AddressType): void {
    if (header === 'none') return;
    this.trace.note('mem', `skipping ${header === 'refcount' ? 'refcount' : 'alloc-id'} at ${address}`);
  }

  allocated({ address, size, length, reused }: Allocation): void {
    const { trace } = this;
    if (!trace.isDetailed) return;
    if (length !== undefined) trace.note('mem', `array length is ${showNumber(length)}`);
    trace.note('mem', `allocating size ${size}`);
    if (reused) trace.note('abandon', `picking up space from free-list of size ${size}`);
    trace.note('mem', `new alloc${reused ? ' from free list' : ''}: ${address}`);
    for (let offset = 0; offset < size && !reused; offset++) this.writing(address + offset, 0);
  }

  counted(address: number, from: number, to: number): void {
    const verb = to > from ? 'incrementing' : 'decrementing';
    this.trace.note('mem', `${verb} refcount of ${address}: ${showNumber(from)} -> ${showNumber(to)}`);
    if (to === 0) this.trace.note('mem', `automatically abandoning ${address}`);
  }

  reclaiming({ text }: Variable): void {
    this.trace.note('mem', `trying to reclaim local ${text}`);
  }

  freeing(address: number, size: number): void {
    this.trace.note('abandon', `saving ${address} in free-list of size ${size}`);
  }
}
