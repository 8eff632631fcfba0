import { isTextType, sizeOf, type Type } from '../program/type';
import { Fault } from './fault';
import type { Runtime, Value } from './runtime';
import { textAt } from './values';

const WORD = 2 ** 32;
const encoder = new TextEncoder();

/** A part of the value still to be mixed in, or the address of a block that is done with. */
type Task = { readonly type: Type; readonly cells: ArrayLike<number>; readonly start: number } | number;

/** Mixes in every number that a value reaches, depth first. */
export function hashOf(runtime: Runtime, { operand, data }: Value): number {
  const { memory } = runtime;
  const hash = new Mixer();
  const open = new Set<number>();
  const tasks: Task[] = [{ type: operand.type, cells: data, start: 0 }];
  for (let task = tasks.pop(); task !== undefined; task = tasks.pop()) {
    if (typeof task === 'number') {
      open.delete(task);
      continue;
    }
    const { type, cells, start } = task;
    if (type.kind === 'address') {
      const address = cells[start + type.pointer.width - 1];
      if (isTextType(type)) for (const byte of encoder.encode(textAt(runtime, address))) hash.mix((byte << 24) >> 24);
      else if (address === 0) hash.mix(0);
      else if (open.has(address)) throw cycleFault(operand);
      else {
        open.add(address);
        tasks.push(address, { type: type.payload, cells: memory.cells, start: memory.payloadOf(address, type) });
      }
    } else if (type.kind === 'array') {
      const size = sizeOf(type.element);
      const length = Math.min(cells[start], cells.length - start, memory.reach);
      for (let index = length - 1; index >= 0; index--) {
        tasks.push({ type: type.element, cells, start: start + 1 + index * size });
      }
    } else if (type.kind === 'container') {
      const fields = type.exclusive ? type.fields.filter((_, tag) => tag === cells[start]) : type.fields;
      for (const field of fields.toReversed()) {
        if (!field.ignoredByHash) tasks.push({ type: field.type, cells, start: start + field.offset });
        else if (type.exclusive) {
          throw new Fault(`${type.name}: /ignore-for-hash won't work in exclusive containers`, { unprefixed: true });
        }
      }
    } else hash.mix(cells[start]);
  }
  return hash.value;
}

function cycleFault(operand: Value['operand']): Fault {
  return new Fault(`can't hash '${operand.text}', which has a cycle; mark one field of it /ignore-for-hash`, {
    operand,
  });
}

/** Jenkins's one-at-a-time hash on 64 bits, held in two halves, with its final mix after every input. */
class Mixer {
  private high = 0;
  private low = 0;

  get value(): number {
    return this.high * WORD + this.low;
  }

  mix(input: number): void {
    const whole = Math.trunc(input);
    this.add(Math.floor(whole / WORD) >>> 0, whole >>> 0);
    this.addShifted(10);
    this.xorShifted(6);
    this.addShifted(3);
    this.xorShifted(11);
    this.addShifted(15);
  }

  private add(high: number, low: number): void {
    const sum = this.low + low;
    this.high = (this.high + high + (sum >= WORD ? 1 : 0)) >>> 0;
    this.low = sum >>> 0;
  }

  private addShifted(bits: number): void {
    this.add(((this.high << bits) | (this.low >>> (32 - bits))) >>> 0, (this.low << bits) >>> 0);
  }

  private xorShifted(bits: number): void {
    this.low = (this.low ^ ((this.low >>> bits) | (this.high << (32 - bits)))) >>> 0;
    this.high = (this.high ^ (this.high >>> bits)) >>> 0;
  }
}
