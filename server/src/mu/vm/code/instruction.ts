import { type Data, type Emitter, type Js, listOf } from '../../primitives/emitter';
import { Fault } from '../../primitives/fault';
import type { Action, Runtime } from '../../primitives/runtime';
import { recordProducts } from '../../primitives/topics/sandbox';
import { headerSize, type PointerShape } from '../../program/edition';
import type { Operand, RecipeId } from '../../program/operand';
import { countedSlots } from '../../program/pointers';
import type { Instruction } from '../../program/recipe';
import { showData } from '../../program/show-number';
import { type AddressType, sizeOf } from '../../program/type';
import { receivingEntry } from '../frame';
import { blockSize } from '../heap';
import { layoutOf, ownsSpace, spaceLayout } from '../layout';
import { keptBy, Packing, type Parcel, unreturned } from '../parcel';
import { Access, MOST_CELLS, plus } from './access';
import { setsSpace } from './spaces';
import type { Unit } from './unit';

/** JavaScript's own stack is small, so every so many calls deep it is unwound, and the driver makes the call. */
const UNWIND_EVERY = 256;

/** Writes the code of one instruction: its products, and how it passes control on. */
export class InstructionEmitter extends Access implements Emitter {
  readonly cursor = 'f.cursor';
  readonly ingredientCount = 'f.packing.count';
  readonly mark = 'f.mark';

  constructor(
    unit: Unit,
    at: Instruction,
    private readonly pc: number,
    /** It is a sandbox's own code, which reports what it yields. */
    private readonly isTracked: boolean,
  ) {
    super(unit, at);
  }

  produce(...products: (Js | Data)[]): void {
    const { at } = this;
    const all = products.map((each) => (typeof each === 'string' ? [each] : each));
    if (all.length < at.products.length) return this.failIf('true', () => tooFewProducts(all.length, at));
    const values = all.length > 1 || this.isTracked ? all.map((data) => this.settle(data)) : all;
    this.track(`[${values.map(listOf).join(', ')}]`);
    at.products.forEach((product, index) => this.write(product, values[index]));
  }

  allocate(type: AddressType, length?: Js): Js {
    const { flavour, recipe } = this.unit;
    const typeJs = this.constant(type);
    if (flavour.isObserved) {
      const spaceOf = setsSpace(this.at) ? this.constant(recipe) : 'undefined';
      return this.bind(`heap.allocate(${typeJs}, ${length}, 0, ${spaceOf})`);
    }
    const isKnown = length === undefined || /^\d+$/.test(length);
    const block = isKnown
      ? flavour.reserve(this.source, blockSize(type, length === undefined ? length : Number(length)))
      : this.bind(`heap.reserve(${this.apply(blockSize, typeJs, length)})`);
    if (length !== undefined) this.run(flavour.write(plus(block, headerSize(type.pointer)), length));
    return block;
  }

  abandon(block: Js, type: AddressType): void {
    this.run(`counts.abandon(${block} | 0, ${this.constant(layoutOf(type))})`);
  }

  get pointer(): PointerShape {
    return this.unit.linkage.program.edition.pointer;
  }

  pointerTo(block: Js, { pointer }: AddressType): Data {
    return pointer.header === 'allocation-id' ? [this.bind(`heap.stamp(${block})`), block] : [block];
  }

  ingredient(index: Js, product: Operand): Data {
    return this.unpack('f', index, product);
  }

  ingredientOperand(index: Js): Js {
    return `f.packing.operands[${index}]`;
  }

  jump(stepsToSkip: number): void {
    const target = this.pc + 1 + stepsToSkip;
    if (!(target >= 0)) return this.failIf('true', () => new Fault(`'${this.at.text}' jumps out of its recipe`));
    this.note('run', () => `jumping to instruction ${target}`);
    this.goTo(Math.min(Math.trunc(target), this.unit.recipe.steps.length));
  }

  call(recipe: Operand, ingredients: readonly Operand[]): void {
    if (recipe.kind === 'recipe') return this.callRecipe(recipe.recipe, ingredients);
    this.enter(this.bind(`linker.codeAt(${this.scalar(recipe)}, ${this.constant(this.at)})`), ingredients);
  }

  callRecipe(id: RecipeId, ingredients: readonly Operand[]): void {
    const link = this.constant(this.unit.linkage.linkTo(id));
    this.enter(`${link}.code ?? ${link}.resolve()`, ingredients);
  }

  return(products: readonly Operand[]): void {
    const values = products.map((each) => this.read(each));
    products.forEach((product, index) => {
      if (product.kind !== 'variable' || countedSlots(product.type).length === 0) return;
      this.when(`f.packing.keeps[${index}] === true`, () => this.retain(product.type, values[index]));
    });
    this.leaveSpace();
    this.pack('results', values, []);
    if (this.unit.flavour.isObserved)
      this.run(`if (trace.isDetailed) ${this.invoke(noteResults, 'results', 'f.depth')}`);
    this.unit.blocks.connect(this.pc, this.pc + 1);
    this.run('return n');
  }

  /** For a recipe that ends with no `return`. */
  fallOff(): void {
    this.leaveSpace();
    this.run(`results.packing = ${this.constant(unreturned)}; return n`);
  }

  perform(action: Action): void {
    const { at } = this;
    const values = at.ingredients.map(
      (each) => `{ operand: ${this.constant(each)}, data: ${listOf(this.read(each))} }`,
    );
    this.run(`n = driver.perform(f, pc, n, ${this.constant(action)}, [${values.join(', ')}])`);
    this.receive();
  }

  endSlice(): void {
    this.unit.blocks.connect(this.pc, this.pc + 1);
    this.run('n = driver.refuel(n)');
    this.goTo(this.pc + 1);
  }

  private goTo(target: number): void {
    const refund = this.unit.paidAhead(this.pc);
    this.unit.blocks.connect(this.pc, target);
    this.run(`${refund > 0 ? `n += ${refund}; ` : ''}pc = ${target}; continue`);
  }

  private enter(code: Js, ingredients: readonly Operand[]): void {
    const values = ingredients.map((each) => this.read(each));
    const keeps = keptBy(this.at);
    const callee = this.bind(`f.push(${code}, ${this.constant(packingOf(values, ingredients, keeps))})`);
    this.putValues(callee, values, ingredients, keeps);
    this.run('f.pc = pc');
    this.run(
      `n = (${callee}.depth & ${UNWIND_EVERY - 1}) === 0 ? driver.enter(${callee}, n) : ${callee}.code.run(${callee}, n, 0)`,
    );
    this.receive();
  }

  /** Stores the products of a call or an action. The driver enters here when the call ends after an unwinding. */
  private receive(): void {
    const { at, pc, unit } = this;
    unit.blocks.connect(pc, pc + 1);
    this.run('if (n < 0) return n');
    this.source.add(`case ${receivingEntry(unit.recipe, pc)}: pc = ${pc};`);
    if (unit.flavour.isObserved) this.run('driver.receiving(f, pc)');
    this.track('results.data');
    if (at.products.length === 0) return;
    const store = (): void =>
      at.products.forEach((product, index) => {
        if (product.kind !== 'variable') return;
        const data = this.unpack('results', String(index), product);
        if (at.callee === undefined) this.write(product, data);
        else this.writeUncounted(product, data);
      });
    const isWrong = `results.packing !== ${this.constant(unreturned)}`;
    this.when(`results.packing.count >= ${at.products.length}`, store, () =>
      this.failIf(isWrong, (count) => tooFewProducts(count, at), 'results.packing.count'),
    );
  }

  private pack(parcel: Js, values: readonly Data[], operands: readonly Operand[]): void {
    this.run(`${parcel}.packing = ${this.constant(packingOf(values, operands, []))}`);
    this.putValues(parcel, values, operands, []);
  }

  private putValues(
    parcel: Js,
    values: readonly Data[],
    operands: readonly Operand[],
    keeps: readonly boolean[],
  ): void {
    const cells = values.flatMap((data) => ('list' in data ? [] : data));
    if (values.some((data) => 'list' in data)) {
      this.run(
        `${parcel}.fill([${values.map(listOf).join(', ')}], ${this.constant(operands)}, ${this.constant(keeps)})`,
      );
    } else if (cells.length > 0) {
      const target = this.bind(`${parcel}.values`);
      cells.forEach((cell, index) => this.run(`${target}[${index}] = ${cell}`));
    }
  }

  private unpack(parcel: Js, index: Js, product: Operand): Data {
    const size = sizeOf(product.type);
    if (product.type.kind === 'array') return { list: this.bind(`${parcel}.dataAt(${index})`) };
    const search = `${parcel}.locate(${index}, ${size}, ${this.constant(product)}, ${this.constant(this.at)})`;
    const start = this.bind(size === 1 ? `${index} < ${parcel}.packing.scalars ? ${index} : ${search}` : search);
    if (size > MOST_CELLS) return { list: this.bind(`${parcel}.values.slice(${start}, ${start} + ${size})`) };
    return Array.from({ length: size }, (_, offset) => this.bind(`${parcel}.values[${plus(start, offset)}]`));
  }

  /** With no refcounts to go by, 2015 frees the space of a `local-scope`, and 2018 frees none. */
  private leaveSpace(): void {
    const { recipe, linkage } = this.unit;
    const isScoped = ownsSpace(recipe) && recipe.steps[0].text === 'local-scope';
    if (this.pointer.header !== 'none' || !isScoped) return this.releaseSpace();
    this.run(`counts.abandon(f.space, ${this.constant(spaceLayout(linkage.program, recipe))})`);
  }

  private track(yielded: Js): void {
    if (this.isTracked) this.run(this.invoke(recordProducts, this.constant(this.at.products), yielded));
  }
}

/** That of values with a list among them is made when they are passed. */
function packingOf(values: readonly Data[], operands: readonly Operand[], keeps: readonly boolean[]): Packing {
  const sizes = values.map((data) => ('list' in data ? 0 : data.length));
  return new Packing(sizes, operands, keeps);
}

function tooFewProducts(count: number, { products, text }: Instruction): Fault {
  return new Fault(`${count} vs ${products.length}: failed to write to all products in '${text}'`, {
    unprefixed: true,
    operand: products[count],
  });
}

function noteResults({ trace }: Runtime, results: Parcel, depth: number): void {
  if (depth > 1) results.data.forEach((data, index) => trace.note('run', `result ${index} is ${showData(data)}`));
}
