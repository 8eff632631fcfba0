import { headerSize } from '../../program/edition';
import { fakeLocation } from '../../program/operand';
import { addressOf, type AddressType } from '../../program/type';
import { Fault } from '../fault';
import type { Runtime } from '../runtime';
import { fieldNamed, libraryContainer, ownedPointerTo } from '../values';

export type Fake = Parameters<typeof fakeLocation>[0];

/** Where the container that a scenario's `screen`, `console` or `resources` points at starts. */
export function locateFake(runtime: Runtime, name: Fake): number {
  const { pointer } = runtime.program.edition;
  const address = runtime.memory.cells[fakeLocation(name, pointer.width) + pointer.width - 1];
  if (address === 0) throw new Fault(`${name} not initialized; did you forget 'assume-${name}'?`);
  return runtime.memory.payloadOf(address, addressOf(libraryContainer(runtime, name), pointer));
}

/** The type of a fake's field that points at an array. */
export function arrayField(runtime: Runtime, name: Fake, field: string): { offset: number; type: AddressType } {
  const { offset, type } = fieldNamed(libraryContainer(runtime, name), field);
  if (type.kind === 'address' && type.payload.kind === 'array') return { offset, type };
  throw new Fault(`this needs '${field}' in the container '${name}' to point at an array`);
}

/** Where the array that a fake's field points at starts. */
export function locateArray(runtime: Runtime, name: Fake, field: string): number {
  const { offset, type } = arrayField(runtime, name, field);
  const { memory } = runtime;
  return memory.payloadOf(memory.cells[locateFake(runtime, name) + offset + type.pointer.width - 1], type);
}

/** Makes a fake whose `field` points at `array`, and binds the scenario's variable to it. As upstream's, it has a location to spare. */
export function installFake(runtime: Runtime, name: Fake, field: string, array: number): void {
  const { memory, heap, program } = runtime;
  const { pointer } = program.edition;
  const { offset, type: arrayType } = arrayField(runtime, name, field);
  const type = addressOf(libraryContainer(runtime, name), pointer);
  const fake = heap.allocate(type, undefined, 1);
  memory.writeAll(fake + headerSize(pointer) + offset, ownedPointerTo(runtime, array, arrayType));
  memory.writeAll(fakeLocation(name, pointer.width), ownedPointerTo(runtime, fake, type));
}
