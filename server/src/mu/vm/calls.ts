import { Fault } from '../primitives/fault';
import { type Call, type Calls, entered, transferred, type Value } from '../primitives/runtime';
import { scalarOf } from '../primitives/values';
import type { RecipeId } from '../program/operand';
import type { Instruction } from '../program/recipe';
import type { Continuations } from './continuations';
import { type Frame, framesFrom, restoreCalls } from './frame';
import type { Linker } from './linker';
import { keptBy, Packing, type Parcel, unreturned } from './parcel';
import type { Refcounts } from './refcounts';
import type { Scheduler } from './scheduler';
import type { Trace } from './trace';

interface Parts {
  readonly scheduler: Scheduler;
  readonly linker: Linker;
  readonly continuations: Continuations;
  readonly counts: Refcounts;
  readonly results: Parcel;
  readonly trace: Trace;
}

/** What primitives may do to the call stack of the current routine. */
export class CallStack implements Calls {
  constructor(private readonly parts: Parts) {}

  stack(): readonly Call[] {
    return framesFrom(this.top);
  }

  enter(recipe: RecipeId, ingredients: readonly Value[]): typeof entered {
    const { top } = this;
    const frame = top.push(this.parts.linker.linkTo(recipe).resolve(), unreturned);
    fillWith(frame, ingredients, keptBy(instructionAt(top)));
    frame.pc = 0;
    this.parts.scheduler.current.top = frame;
    return entered;
  }

  capture(mark: number, values: readonly Value[]): typeof transferred {
    const { top } = this;
    let base: Frame | undefined = top;
    while (base && base.mark !== mark) base = base.caller;
    if (!base) {
      const { messagePrefix } = top.recipe;
      const lines = ['call stack:', ...framesFrom(top).map(({ recipe }) => `  ${recipe.name}`)];
      const followOns = lines.map((line) => messagePrefix + line);
      throw new Fault("couldn't find a 'call-with-continuation-mark' to return to", { followOns });
    }
    // The call that is cut short loses its ingredients.
    top.fill([], [], top.packing.keeps);
    top.cursor = 0;
    const id = this.parts.continuations.create(framesFrom(top, base).map((frame) => frame.save()));
    return this.transfer(base, [[id], ...values.map(({ data }) => data)]);
  }

  resume(continuation: Value, values: readonly Value[]): typeof transferred {
    const { continuations, counts, linker, trace } = this.parts;
    const [id, { operand }, { top }] = [scalarOf(continuation), continuation, this];
    trace.note('run', `calling continuation ${id}`);
    const calls = continuations.callsOf(id);
    if (!calls) throw new Fault(`no such delimited continuation ${operand.text}`, { operand });
    // The outermost call will now return to this instruction.
    const keeps = keptBy(instructionAt(top));
    const adopted = calls.map(({ packing, ...call }, index) => ({
      ...call,
      packing: index < calls.length - 1 ? packing : new Packing(packing.sizes, packing.operands, keeps),
    }));
    const resumed = restoreCalls(adopted, top);
    if (linker.program.edition.pointer.header === 'refcount') {
      for (const { space } of calls.toReversed()) counts.retain(space);
    }
    return this.transfer(
      resumed,
      values.map(({ data }) => data),
    );
  }

  private get top(): Frame {
    const { top } = this.parts.scheduler.current;
    if (!top) throw new Error('no call is in progress');
    return top;
  }

  private transfer(frame: Frame, products: readonly (readonly number[])[]): typeof transferred {
    this.parts.scheduler.current.top = frame;
    this.parts.results.fill(products);
    return transferred;
  }
}

export function fillWith(frame: Frame, ingredients: readonly Value[], keeps?: readonly boolean[]): void {
  const [data, operands] = [ingredients.map((each) => each.data), ingredients.map((each) => each.operand)];
  frame.fill(data, operands, keeps);
}

function instructionAt({ recipe, pc }: Frame): Instruction {
  return recipe.steps[pc] as Instruction;
}
