import { hexLiteral } from '../../subx/syntax/numbers';
import { hex } from '../../subx/x86/hex';
import { DebugError } from '../debug-error';
import type { Children, Value } from '../view';
import type { Context, Datum } from './context';
import { evaluate } from './expression/evaluate';
import { remarkOn } from './remarks';
import { showNumber } from './slots';

/** How much is shown under an address, when no label tells the size of what it points at. */
const POINTEE_BYTES = 32;

/** A word that is the address of data can be opened, so a list can be followed from a register. */
export function valueOf(datum: Datum, expression: string, context: Context): Value {
  const { type, number, storage, set } = datum;
  const remark = remarkOn(datum, context);
  const pointee = type === 'word' ? context.memory.space.mappingAt(number >>> 0) : undefined;
  return {
    text: remark === undefined ? showNumber(datum) : `${showNumber(datum)} (${remark})`,
    type,
    expression,
    storage,
    memoryAddress: pointee ? number >>> 0 : storage?.address,
    children: pointee?.writable ? pointeeOf(number >>> 0, context) : undefined,
    assign: set && ((text) => set(readNumber(text, datum, context))),
  };
}

function pointeeOf(address: number, context: Context): Children {
  const global = context.map.symbolAt(address);
  if (global?.address === address && global.size > 0) return cellsOf(address, global.size, global.name, context);
  return cellsOf(address, context.memory.extent(address, POINTEE_BYTES, 'read'), hex(address), context);
}

/** The words of a range, and then any bytes that are left. `base` is an expression for its address. */
export function cellsOf(address: number, size: number, base: string, context: Context): Children {
  const words = size >> 2;
  return {
    identity: `${address}+${size}`,
    indexed: {
      count: words + (size & 3),
      at(index) {
        const [type, offset] = index < words ? (['word', 4 * index] as const) : (['byte', 3 * words + index] as const);
        const expression = `${type === 'byte' ? 'byte ' : ''}*(${base}+${hexLiteral(offset)})`;
        return {
          name: `+${hexLiteral(offset)}`,
          ...valueOf(context.load(type, address + offset), expression, context),
        };
      },
    },
  };
}

/** An editor offers the old text for editing, so its remark may still be there. */
function readNumber(text: string, { type }: Datum, context: Context): number {
  if (type === 'float' && /^\s*(-?(\d+|Infinity)|NaN)\s*$/.test(text)) return Number(text);
  const given = evaluate(text.replace(/^(\s*0x[\da-f]+) \(.*\)$/is, '$1'), context);
  if (type === 'float') return given.number;
  const [least, most] = { word: [-(2 ** 31), 2 ** 31], byte: [-0x80, 0xff], flag: [0, 1] }[type];
  if (given.type === 'float' || given.number < least || given.number > most) {
    throw new DebugError(`'${text}' does not fit in a ${type}.`);
  }
  return type === 'byte' ? given.number & 0xff : given.number;
}
