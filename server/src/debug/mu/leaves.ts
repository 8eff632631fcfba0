import { headerSize } from '../../mu/program/edition';
import { numberType, sizeOf } from '../../mu/program/type';
import { elementOf, extentOf, fieldsOf, payloadOf, variablesIn } from './data';
import type { NamedSlot, Subject } from './model';

/**
 * The smallest value that covers a location, named by its path from its block or variable: `seat`, `[3].x`.
 * Undefined where nothing is known, as in a freed block.
 */
export function leafAt(subject: Subject, location: number): NamedSlot | undefined {
  const { heap } = subject;
  const covers = (slot: NamedSlot): boolean =>
    slot.location <= location && location < slot.location + extentOf(heap, slot);
  for (let slot = outermostAround(subject, location).find(covers); slot;) {
    const { name, type } = slot;
    const inner = (part: string): string => (name ? `${name}.${part}` : part);
    if (type.kind !== 'array' && type.kind !== 'container') return slot;
    if (location === slot.location && (type.kind === 'array' || type.exclusive)) {
      return { location, type: numberType, name: inner(type.kind === 'array' ? 'length' : 'tag') };
    }
    if (type.kind === 'array') {
      const index = Math.floor((location - slot.location - 1) / sizeOf(type.element));
      slot = { ...elementOf(slot, type, index), name: `${name}[${index}]` };
    } else {
      const field: NamedSlot | undefined = fieldsOf(heap, slot, type).find(covers);
      slot = field && { ...field, name: inner(field.name) };
    }
  }
  return undefined;
}

function outermostAround(subject: Subject, location: number): readonly NamedSlot[] {
  const { heap } = subject;
  const block = heap.blockContaining(location);
  if (!block) return subject.numbered();
  if (block.freed) return [];
  const { address, pointer, spaceOf } = block;
  if (location < address + headerSize(pointer)) {
    return [{ location, type: numberType, name: pointer.header === 'refcount' ? 'refcount' : 'id' }];
  }
  return spaceOf ? variablesIn(heap, address, spaceOf, headerSize(pointer)) : [{ ...payloadOf(block), name: '' }];
}
