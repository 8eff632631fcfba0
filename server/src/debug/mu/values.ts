import { numberType } from '../../mu/program/type';
import { DebugError } from '../debug-error';
import type { Children, Value, Variable } from '../view';
import { assignment } from './assign';
import { BYTES, bytesOf } from './bytes';
import { cellOf, elementOf, extentOf, fieldsOf, follow, isSlot, lengthOf, payloadOf } from './data';
import { type Context, Evaluator } from './expression/evaluate';
import { parseExpression } from './expression/parse';
import { showOrigin } from './freed-access';
import type { Block, Datum, Heap, NamedSlot, Slot, Writer } from './model';
import { locationNamed, writtenVariables } from './names';
import { blockStatus, blockTitle, shortType, summarize } from './summary';

/** A path such as `x.next.next` is dropped past this length, so that deep in a list each level costs the same. */
const MAX_PATH = 200;
export const MAX_RANGE = 1_000_000;

/** Turns what is in memory into what the Variables view shows, as one call sees it. */
export class Values {
  private readonly heap: Heap;

  constructor(
    private readonly context: Context,
    private readonly writer: Writer,
  ) {
    this.heap = context.subject.heap;
  }

  evaluate(source: string): Value {
    const expression = parseExpression(source);
    if (expression.kind === 'range') return this.range(expression.first, expression.last);
    const datum = new Evaluator(this.context).place(expression);
    const value = this.of(datum, source.trim());
    // A location outlives whatever is kept in it.
    const isLocation = expression.kind === 'number' && value.storage;
    return isLocation ? { ...value, storage: { ...value.storage, lifetime: undefined } } : value;
  }

  /** `path` is an expression that gives the datum. */
  of(datum: Datum, path: string | undefined): Value {
    const expression = path !== undefined && path.length <= MAX_PATH ? path : undefined;
    const { type } = datum;
    const value: Value = {
      text: summarize(this.heap, datum),
      type: shortType(type),
      expression,
      ...(isSlot(datum) && this.storageOf(datum)),
    };
    if (type.kind !== 'address') return { ...value, children: this.partsOf(datum, expression) };
    const { address, block, state, payload } = follow(this.heap, datum, type);
    if (state === 'null' || !Number.isSafeInteger(address * BYTES)) return value;
    const whole = block?.address === address && (state !== 'live' || shortType(block.type) === shortType(type.payload));
    return {
      ...value,
      memoryAddress: address * BYTES,
      menu: block && menuOf(block),
      children:
        whole && state !== 'stale'
          ? this.inside(block, expression)
          : state === 'live'
            ? this.behind(payload, expression)
            : undefined,
    };
  }

  named(datum: Datum & { readonly name: string }, path: string | undefined = datum.name): Variable {
    return { name: datum.name, ...this.of(datum, path) };
  }

  block(block: Block): Variable {
    const status = blockStatus(this.heap, block);
    const contents = block.freed || block.spaceOf ? '' : ` ${summarize(this.heap, payloadOf(block), 1)}`;
    return {
      name: String(block.address),
      text: `${blockTitle(block)}${status ? ` (${status})` : ''}${contents}`,
      type: shortType(block.type),
      children: this.inside(block, undefined),
      storage: { ...bytesOf(block.address, block.size), lifetime: block.freed ? undefined : block.serial },
      memoryAddress: block.address * BYTES,
      menu: menuOf(block),
    };
  }

  private range(first: number, last: number): Value {
    const count = last - first + 1;
    if (!(count >= 1 && count <= MAX_RANGE)) throw new DebugError(`A range has from 1 to ${MAX_RANGE} locations.`);
    const at = (index: number): Slot => ({
      ...locationNamed(this.context.subject, first + index, []),
      type: numberType,
    });
    const shown = Array.from({ length: Math.min(count, 16) }, (_, index) => cellOf(this.heap, at(index)));
    return {
      text: [...shown, ...(shown.length < count ? ['…'] : [])].join(' '),
      children: { indexed: { count, at: (index) => this.named({ ...at(index), name: String(first + index) }) } },
      storage: bytesOf(first, count),
      memoryAddress: first * BYTES,
    };
  }

  private storageOf(slot: Slot): Pick<Value, 'storage' | 'memoryAddress' | 'assign'> {
    const block = this.heap.blockContaining(slot.location);
    const isHeader = block?.address === slot.location && block.pointer.header !== 'none';
    const canSet = slot.location > 0 && slot.location < this.heap.cells.length && !block?.freed && !isHeader;
    return {
      storage: {
        ...bytesOf(slot.location, extentOf(this.heap, slot)),
        lifetime: block?.freed ? undefined : block?.serial,
      },
      memoryAddress: slot.location * BYTES,
      assign: canSet ? (text) => assignment(this.context, this.writer, slot, text) : undefined,
    };
  }

  /** `path` gives an address of the block. */
  private inside(block: Block, path: string | undefined): Children {
    const { address, freed, spaceOf } = block;
    const identity = `block ${address}`;
    if (freed) {
      const story = { allocated: block.allocated, freed };
      return {
        identity,
        named: () => Object.entries(story).map(([name, origin]) => ({ name, text: showOrigin(origin) })),
      };
    }
    if (!spaceOf) return { ...this.behind(payloadOf(block), path), identity };
    const variables = (): NamedSlot[] => writtenVariables(this.context.subject, { address, recipe: spaceOf });
    return { identity, named: () => variables().map((slot) => this.named(slot, String(slot.location))) };
  }

  /** What an address expands to: the parts of its payload, or a payload that has none. */
  private behind(payload: Slot, path: string | undefined): Children {
    const name = path ? `*${path}` : '*';
    return this.partsOf(payload, path) ?? { named: () => [{ name: '*', ...this.of(payload, path && name) }] };
  }

  private partsOf(datum: Datum, path: string | undefined): Children | undefined {
    const { type } = datum;
    const base = path && (/^[*!]|\s/.test(path) ? `(${path})` : path);
    if (type.kind === 'container') {
      const fields = fieldsOf(this.heap, datum, type);
      return {
        named: () => fields.map((field) => ({ name: field.name, ...this.of(field, base && `${base}.${field.name}`) })),
      };
    }
    if (type.kind !== 'array') return undefined;
    const at = (index: number): Variable => ({
      name: `[${index}]`,
      ...this.of(elementOf(datum, type, index), base && `${base}[${index}]`),
    });
    return { indexed: { count: lengthOf(this.heap, datum, type), at } };
  }
}

/** The Variables view offers a block's breakpoints by this. */
function menuOf({ pointer, freed }: Block): string {
  if (freed) return 'mu-freed-block';
  return pointer.header === 'refcount' ? 'mu-counted-block' : 'mu-block';
}
