import { Fault } from '../../mu/primitives/fault';
import { newText } from '../../mu/primitives/values';
import type { Program } from '../../mu/program/program';
import { numberType } from '../../mu/program/type';
import { framesFrom, type SavedCall } from '../../mu/vm/frame';
import type { Machine } from '../../mu/vm/machine';
import { DebugError } from '../debug-error';
import type { Ledger } from './ledger/ledger';
import type { CallView, FreeList, Heap, NamedSlot, RoutineView, Subject, Writer } from './model';
import { numberedIn } from './names';
import type { Statements } from './statements';

/** A machine and its ledger, as the views read them. */
export class MachineSubject implements Subject {
  readonly heap: Heap;

  constructor(
    private readonly machine: Machine,
    ledger: Ledger,
    private readonly statements: Statements,
  ) {
    this.heap = heapOf(machine, ledger);
  }

  get program(): Program {
    return this.machine.program;
  }

  get time(): number {
    return this.machine.time;
  }

  routines(): RoutineView[] {
    return this.machine.scheduler.live.map(({ id, top }) => ({ id, calls: framesFrom(top).map(viewOf) }));
  }

  numbered(): NamedSlot[] {
    const slots = [...this.statements.charts.keys()].flatMap(numberedIn);
    const firsts = new Map(slots.toReversed().map((slot) => [slot.location, slot]));
    return [...firsts.values()].sort((a, b) => a.location - b.location);
  }

  capturedCalls(): CallView[] {
    return this.machine.continuations.allCalls().map(viewOf);
  }
}

export function viewOf({ code, space, packing, values }: SavedCall): CallView {
  const { starts, operands } = packing;
  return {
    recipe: code.recipe,
    space,
    ingredients: () =>
      operands.map(({ kind, type }, index) => ({
        cells: values.slice(starts[index], starts[index + 1]),
        type: kind === 'text' || kind === 'type' ? numberType : type,
      })),
  };
}

function heapOf(machine: Machine, ledger: Ledger): Heap {
  const { memory } = machine;
  let cells = memory.cells;
  return {
    get cells() {
      const isCurrent = cells.buffer === memory.cells.buffer && cells.length === memory.reach;
      return isCurrent ? cells : (cells = memory.cells.subarray(0, memory.reach));
    },
    get blockCount() {
      return ledger.blockCount;
    },
    get liveCount() {
      return ledger.liveCount;
    },
    block: (index) => ledger.block(index),
    liveAddresses: () => ledger.liveAddresses(),
    blockContaining: (location) => ledger.blockContaining(location),
    history: (address) => ledger.history(address),
    freeLists: () => freeListsOf(machine),
  };
}

function freeListsOf({ scheduler, memory, allocator }: Machine): FreeList[] {
  const chainFrom = (head: number): number[] => {
    const chain = new Set<number>();
    for (let at = head; at > 0 && !chain.has(at); at = memory.cells[at + allocator.linkOffset]) chain.add(at);
    return [...chain];
  };
  return scheduler.all.flatMap(({ id, arena }) =>
    [...arena.heads].flatMap((head, size) => (head === 0 ? [] : { routine: id, size, chain: () => chainFrom(head) })),
  );
}

export function writerFor(machine: Machine): Writer {
  const { counts, memory } = machine;
  return {
    store: ({ location, type }, cells) =>
      explaining(() => {
        counts.retainValue(type, cells, 0);
        counts.releaseValue(type, location);
        memory.writeAll(location, cells);
      }),
    overwrite: (location, cells) => memory.cells.set(cells, location),
    newText: (text) => explaining(() => newText(machine, text)),
  };
}

function explaining<Result>(change: () => Result): Result {
  try {
    return change();
  } catch (error) {
    throw error instanceof Fault ? new DebugError(error.message) : error;
  }
}
