import { headerSize } from '../program/edition';
import { isActive, type PointerSlot, pointerSlots } from '../program/pointers';
import { addressOf, type AddressType, numberType, sizeOf, type Type } from '../program/type';
import type { Runtime, Value } from './runtime';

/** These stand for things outside any one routine. */
const SHARED = new Set(['channel', 'screen', 'console', 'resources']);

/** A location in a new block that still points into the original. */
interface Loose {
  readonly location: number;
  readonly type: PointerSlot['type'];
}

/**
 * Copies a value and all that it reaches. The blocks that the result points at directly are not counted yet, since
 * storing the result does that.
 *
 * A program gets upstream's addresses only if it makes upstream's allocations: a temporary, then the blocks depth
 * first, each with a location to spare.
 */
export function deepCopy(runtime: Runtime, { operand, data }: Value): number[] {
  const { heap, program } = runtime;
  const temporaryType = addressOf(numberType, program.edition.pointer);
  const temporary = heap.allocate(temporaryType);
  const copier = new Copier(runtime);
  const result = [...data];
  const uncounted = operand.type.kind === 'array';
  for (const { location, type } of operand.kind === 'variable' ? looseEnds(operand.type, data, 0) : []) {
    if (type.kind !== 'address') continue;
    result[location] = copier.copyAll(data[location], type);
    if (uncounted) heap.retain(result[location]);
  }
  heap.abandon(temporary, temporaryType);
  return result;
}

class Copier {
  private readonly copies = new Map<number, number>();
  private readonly pending: Loose[] = [];

  constructor(private readonly runtime: Runtime) {}

  copyAll(address: number, type: AddressType): number {
    const { memory, heap } = this.runtime;
    const root = this.copyBlock(address, type);
    for (let loose = this.pending.pop(); loose; loose = this.pending.pop()) {
      const original = memory.cells[loose.location];
      if (loose.type.kind === 'address') {
        const copy = this.copyBlock(original, loose.type);
        memory.write(loose.location, copy);
        heap.retain(copy);
      } else heap.retainContinuation(original);
    }
    return root;
  }

  private copyBlock(address: number, type: AddressType): number {
    const { payload } = type;
    if (address === 0 || (payload.kind === 'container' && SHARED.has(payload.name))) return address;
    const known = this.copies.get(address);
    if (known !== undefined) return known;

    const { memory, heap } = this.runtime;
    const source = memory.payloadOf(address, type);
    const length = payload.kind === 'array' ? memory.cells[source] : undefined;
    const copy = heap.allocate(type, length, 1);
    const start = copy + headerSize(type.pointer);
    const size = payload.kind === 'array' ? 1 + (length ?? 0) * sizeOf(payload.element) : sizeOf(payload);
    memory.writeAll(start, memory.readAll(source, size));
    this.copies.set(address, copy);
    for (const loose of looseEnds(payload, memory.cells, start).reverse()) this.pending.push(loose);
    return copy;
  }
}

function looseEnds(type: Type, cells: ArrayLike<number>, start: number): Loose[] {
  if (type.kind !== 'array') {
    const active = pointerSlots(type).filter((slot) => isActive(slot, cells, start));
    return active.map((slot) => ({ location: start + slot.offset, type: slot.type }));
  }
  const length = pointerSlots(type.element).length > 0 ? cells[start] : 0;
  const starts = Array.from({ length }, (_, index) => start + 1 + index * sizeOf(type.element));
  return starts.flatMap((each) => looseEnds(type.element, cells, each));
}
