import { cellOf, type Data, type Js, listOf } from '../../primitives/emitter';
import { alreadyAbandoned, Fault } from '../../primitives/fault';
import type { Runtime } from '../../primitives/runtime';
import { headerSize } from '../../program/edition';
import type { Operand, Variable } from '../../program/operand';
import { countedSlots, type PointerSlot } from '../../program/pointers';
import type { Instruction } from '../../program/recipe';
import { type AddressType, numberType, sizeOf, type Type } from '../../program/type';
import { ownsSpace, spaceLayout, targetOf } from '../layout';
import { RESERVED } from '../memory';
import { sizeMismatch } from '../parcel';
import { numberJs, type Source } from './source';
import { locateGlobal, locateSlot } from './spaces';
import { slotZeroOf, type Unit } from './unit';

/** A value with more locations than this travels as an array. */
export const MOST_CELLS = 16;

/** Writes the code with which one instruction reads and writes its operands. */
export class Access {
  protected readonly source: Source;

  constructor(
    protected readonly unit: Unit,
    protected readonly at: Instruction,
  ) {
    this.source = unit.source;
  }

  bind(expression: Js): Js {
    return this.source.bind(expression);
  }

  constant(value: unknown): Js {
    return this.source.constant(value);
  }

  apply(helper: (...args: never[]) => unknown, ...args: Js[]): Js {
    return `${this.constant(helper)}(${args.join(', ')})`;
  }

  invoke(helper: (runtime: Runtime, ...args: never[]) => unknown, ...args: Js[]): Js {
    return this.apply(helper, 'runtime', ...args);
  }

  run(statement: Js): void {
    this.source.add(`${statement};`);
  }

  when(condition: Js, then: () => void, otherwise?: () => void): void {
    this.source.when(condition, then, otherwise);
  }

  failIf(condition: Js, fault: (...values: number[]) => Fault, ...values: Js[]): void {
    this.run(`if (${condition}) throw ${this.apply(fault, ...values)}`);
  }

  note(label: string, text: (...values: number[]) => string, ...values: Js[]): void {
    if (!this.unit.flavour.isObserved) return;
    this.run(`if (trace.isDetailed) trace.note(${this.constant(label)}, ${this.apply(text, ...values)})`);
  }

  scalar(operand: Operand): Js {
    const data = this.read(operand);
    return cellOf(data, 'list' in data ? 0 : data.length - 1) ?? '0';
  }

  read(operand: Operand): Data {
    switch (operand.kind) {
      case 'variable':
        return isDefaultSpace(operand) ? this.defaultSpace() : this.load(this.locate(operand), operand.type);
      case 'number':
        return operand.role === 'null' ? ['0', '0'] : [numberJs(operand.value)];
      case 'recipe':
        return [String(this.unit.linkage.ordinalOf(operand.recipe))];
      default:
        return ['0'];
    }
  }

  locate(operand: Operand, blame?: string): Js {
    if (operand.kind !== 'variable') return '0';
    const { home, lookups } = operand;
    let location = this.locateHome(operand);
    const mayBeZero = home.kind === 'default-space' || (home.kind === 'raw' ? home.location : home.slot) === 0;
    if (blame && lookups === 0 && mayBeZero) {
      this.failIf(`${location} === 0`, () => new Fault(blame, { operand, unprefixed: this.isWriting(operand) }));
    }
    let type = operand.declared;
    for (let level = 0; level < lookups && type.kind === 'address'; level++, type = type.payload) {
      const pointer = level === 0 && home.kind === 'default-space' ? this.defaultSpace() : this.load(location, type);
      location = this.lookUp(pointer, type, operand, blame);
    }
    return location;
  }

  within(location: Js): Js {
    const bound = this.bind(location);
    this.run(`if (!(${bound} >= 1 && ${bound} < memory.reach)) memory.within(${bound})`);
    return this.bind(`${bound} | 0`);
  }

  load(location: Js, type: Type): Data {
    const { read } = this.unit.flavour;
    if (type.kind === 'array' && type.length === undefined) {
      const size = `1 + Math.trunc(memory.cells[${location}]) * ${sizeOf(type.element)}`;
      return { list: this.bind(`memory.readAll(${location}, ${size})`) };
    }
    const size = sizeOf(type);
    if (size > MOST_CELLS) return { list: this.bind(`memory.readAll(${location}, ${size})`) };
    return Array.from({ length: size }, (_, offset) => this.bind(read(plus(location, offset))));
  }

  store(location: Js, type: Type, data: Data, variable?: Variable): void {
    const fitted = this.settle(fit(data, type));
    this.retain(type, fitted);
    this.release(type, location, variable);
    this.overwrite(location, fitted);
  }

  write(product: Operand, data: Data): void {
    if (product.kind !== 'variable') return;
    if (isDefaultSpace(product)) return this.replaceSpace(product, this.settle(data));
    this.store(this.locateProduct(product, data), product.type, data, product);
  }

  /** For what a recipe returns, which is counted already. As upstream does, this does not let go of the old value. */
  protected writeUncounted(product: Operand, data: Data): void {
    if (product.kind !== 'variable') return;
    if (isDefaultSpace(product)) return this.setSpace(data);
    this.overwrite(this.locateProduct(product, data), fit(data, product.type));
  }

  protected retain(type: Type, data: Data): void {
    const slots = countedSlots(type);
    if (slots.length === 0) return;
    if ('list' in data) return this.run(`counts.retainValue(${this.constant(type)}, ${data.list}, 0)`);
    for (const slot of slots) {
      const held = data.at(slot.offset) ?? '0';
      if (held === '0') continue;
      const retain = (): void =>
        slot.type.kind === 'address'
          ? this.unit.flavour.retain(this.source, held)
          : this.run(`continuations.retain(${held})`);
      this.whenActive(slot, (offset) => data.at(offset) ?? '0', retain);
    }
  }

  protected settle(data: Data): Data {
    return 'list' in data ? data : data.map((cell) => this.bind(cell));
  }

  /** Lets go of the default space, if this recipe holds a reference to it. */
  protected releaseSpace(names?: Variable['names']): void {
    const { recipe, linkage } = this.unit;
    const { program } = linkage;
    if (program.edition.pointer.header !== 'refcount' || (names === undefined && !ownsSpace(recipe))) return;
    const layout = spaceLayout(program, names === undefined ? recipe : program.recipe(names));
    this.unit.flavour.release(this.source, 'f.space', layout);
  }

  private release(type: Type, location: Js, variable: Variable | undefined): void {
    const slots = countedSlots(type);
    if (slots.length > MOST_CELLS) return this.run(`counts.releaseValue(${this.constant(type)}, ${location})`);
    const cells = this.unit.flavour.isObserved ? 'memory.cells' : 'm';
    const cell = (offset: number): Js => `${cells}[${plus(location, offset)}]`;
    for (const slot of slots) {
      const [held, layout] = [cell(slot.offset), targetOf(this.unit.linkage.program, slot, variable)];
      this.whenActive(slot, cell, () =>
        slot.type.kind === 'address'
          ? this.unit.flavour.release(this.source, held, layout)
          : this.run(`counts.releaseContinuation(${held}, ${this.constant(layout)})`),
      );
    }
  }

  private whenActive({ conditions }: PointerSlot, cell: (offset: number) => Js, then: () => void): void {
    const tests = conditions.map(({ offset, tag }) => `${cell(offset)} === ${tag}`);
    if (tests.length === 0) then();
    else this.when(tests.join(' && '), then);
  }

  private overwrite(location: Js, data: Data): void {
    if ('list' in data) this.run(`memory.writeAll(${location}, ${listOf(data)})`);
    else data.forEach((cell, offset) => this.run(this.unit.flavour.write(plus(location, offset), cell)));
  }

  private locateProduct(product: Variable, data: Data): Js {
    const { type } = product;
    const location = this.locate(product, `can't write to location 0 in '${this.at.text}'`);
    const [size, fitted] = [sizeOf(type), fit(data, type)];
    // A `merge` of a small variant does not fill its container.
    const comparison = this.at.name === 'merge' ? '>' : '!==';
    const isSure = !('list' in fitted) && fitted.length === size;
    if (type.kind !== 'array' && !isSure) {
      const given = 'list' in fitted ? `${fitted.list}.length` : String(fitted.length);
      this.failIf(`${given} ${comparison} ${size}`, (count) => sizeMismatch(product, size, count, this.at), given);
    }
    return location;
  }

  private isWriting(operand: Operand): true | undefined {
    return this.at.products.includes(operand) || undefined;
  }

  private locateHome(operand: Variable): Js {
    const { home } = operand;
    if (home.kind === 'default-space') return '0';
    if (home.kind === 'raw') {
      return home.location >= 0 && home.location < RESERVED
        ? String(home.location)
        : this.within(numberJs(home.location));
    }
    if (home.kind === 'global')
      return this.bind(this.invoke(locateGlobal, numberJs(home.slot), this.constant(operand)));
    if (home.depth === 0 && home.slot >= 0 && home.slot < this.unit.sureSlots) return `s + ${home.slot}`;
    return this.bind(
      this.invoke(locateSlot, 'f.space', String(home.depth), numberJs(home.slot), this.constant(operand)),
    );
  }

  /** Where the payload is. */
  private lookUp(pointer: Data, type: AddressType, operand: Variable, blame: string | undefined): Js {
    const { width, header } = type.pointer;
    const [address, { text }] = [cellOf(pointer, width - 1), this.at];
    const followOns = blame === undefined ? [] : [blame];
    const reach = ({ memory }: Runtime, location: number): void => {
      if (location !== 0) return void memory.within(location);
      throw new Fault(`tried to ${width === 1 ? '/' : ''}lookup 0 in '${text}'`, { operand, followOns });
    };
    this.run(`if (!(${address} >= 1 && ${address} < memory.reach)) ${this.invoke(reach, address)}`);
    const block = this.bind(`${address} | 0`);
    if (this.unit.flavour.isObserved) this.run(`observer.lookedUp?.(${block}, ${this.constant(type)})`);
    if (header === 'allocation-id') {
      const stale = `${cellOf(this.load(block, numberType), 0)} !== ${cellOf(pointer, 0)}`;
      this.failIf(stale, (staleBlock) => alreadyAbandoned(this.at, operand, staleBlock), block);
    }
    return plus(block, headerSize(type.pointer));
  }

  private defaultSpace(): Data {
    const space = this.bind('f.space');
    return this.unit.linkage.program.edition.pointer.width === 1
      ? [space]
      : [this.bind(`memory.cells[${space}]`), space];
  }

  private replaceSpace(product: Variable, data: Data): void {
    this.retain(product.type, data);
    this.releaseSpace(product.names);
    this.setSpace(data);
  }

  private setSpace(data: Data): void {
    const header = headerSize(this.unit.linkage.program.edition.pointer);
    this.run(`f.space = ${cellOf(data, 'list' in data ? 0 : data.length - 1)} | 0`);
    this.run(`s = ${slotZeroOf('f.space', header)}`);
  }
}

function isDefaultSpace({ home, lookups }: Variable): boolean {
  return home.kind === 'default-space' && lookups === 0;
}

export function plus(location: Js, offset: number): Js {
  return offset === 0 ? location : `${location} + ${offset}`;
}

/** Where addresses are two locations wide, a number and an address stand in for each other. */
function fit(data: Data, type: Type): Data {
  if ('list' in data) return data;
  if (data.length === 1 && type.kind === 'address' && type.pointer.width === 2) return ['0', data[0]];
  return data.length === 2 && type.kind === 'scalar' ? [data[1]] : data;
}
