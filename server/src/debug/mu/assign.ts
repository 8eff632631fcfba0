import { sameType } from '../../mu/program/compatibility';
import { type AddressType, isScalarNamed, isTextType } from '../../mu/program/type';
import { DebugError } from '../debug-error';
import type { Edit } from '../view';
import { cellsOf, extentOf, follow } from './data';
import { article, type Context, Evaluator, isTextLiteral } from './expression/evaluate';
import { parseExpression } from './expression/parse';
import type { Datum, Heap, Slot, Writer } from './model';
import { shortType } from './summary';

/** What a summary puts after a value. An editor offers the whole summary for editing, so it may come back. */
const trailer = /\s*(?:→ \d+(?: \([^()]*\))?|(?<=')\s*\(\d+\))$/;

/** The change that stores the value of `source` in `slot`. Throws a `DebugError` if it does not fit there. */
export function assignment(context: Context, writer: Writer, slot: Slot, source: string): Edit {
  const { heap } = context.subject;
  const evaluator = new Evaluator(context);
  const written = /^→ (\d+)/.exec(source)?.[1] ?? source.replace(trailer, '');
  const value = evaluator.value(parseExpression(written));
  const { type } = slot;
  if (isTextType(type) && isTextLiteral(value)) {
    return () => writer.store(slot, writer.newText(String.fromCodePoint(...value.cells.slice(1))));
  }
  const cells = type.kind === 'address' ? addressFor(heap, type, value) : cellsFor(heap, evaluator, slot, value);
  if (!cells) throw new DebugError(`${article(value)} does not fit in one of type ${shortType(type)}.`);
  return () => writer.store(slot, cells);
}

function cellsFor(heap: Heap, evaluator: Evaluator, slot: Slot, value: Datum): readonly number[] | undefined {
  const { type } = slot;
  if (type.kind !== 'scalar' || type.name === 'continuation') {
    return sameType(type, value.type) && extentOf(heap, slot) === extentOf(heap, value)
      ? cellsOf(heap, value)
      : undefined;
  }
  if (value.type.kind !== 'scalar' && value.type.kind !== 'address') return undefined;
  const number = evaluator.scalar(value);
  if (isScalarNamed(type, 'boolean') && number !== 0 && number !== 1) throw new DebugError('A bool is true or false.');
  return [number];
}

/** Only null or a live block of the right type will do, since anything else would make the counts wrong. */
function addressFor(heap: Heap, type: AddressType, value: Datum): readonly number[] | undefined {
  if (value.type.kind === 'address') {
    if (!sameType(type, value.type)) return undefined;
    const { state, address } = follow(heap, value, value.type);
    if (state === 'freed' || state === 'stale') throw new DebugError(`Block ${address} has been freed.`);
    return cellsOf(heap, value);
  }
  if (!isScalarNamed(value.type, 'number')) return undefined;
  const [address] = cellsOf(heap, value);
  const block = heap.blockContaining(address);
  const suits =
    block?.address === address && !block.freed && block.pointer === type.pointer && sameType(block.type, type.payload);
  if (address !== 0 && !suits) throw new DebugError(`No live ${shortType(type.payload)} starts at ${address}.`);
  return type.pointer.width === 1 ? [address] : [address && heap.cells[address], address];
}
