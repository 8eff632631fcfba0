// Nothing in SubX has a type, so the debugger guesses what a number is, to show it in brackets after the number.
import { STACK_BOTTOM } from '../../subx/cpu/layout';
import type { Memory } from '../../subx/cpu/memory';
import { hexLiteral } from '../../subx/syntax/numbers';
import type { Context } from './context';
import type { Quantity } from './slots';

const MAX_TEXT = 60;
/** Shorter runs of printable bytes are too often chance. */
const MIN_KERNEL_STRING = 2;

export function remarkOn({ type, number }: Quantity, context: Context): string | undefined {
  if (type === 'byte') return isPrintable(number) ? `'${quote([number]).slice(1, -1)}'` : String(number);
  if (type !== 'word') return undefined;
  const address = number >>> 0;
  const mapping = context.memory.space.mappingAt(address);
  if (!mapping) return String(number);
  const region = mapping.start === STACK_BOTTOM ? 'stack' : 'heap';
  const text = mapping.writable ? textAt(address, context.memory) : undefined;
  const label = labelOf(address, context);
  return [label ?? [], text ?? []].flat().join(' ') || region;
}

/** `Count`, or `factorial+0x1a`. */
function labelOf(address: number, { map }: Context): string | undefined {
  const label = map.functionAt(address) ?? map.symbolAt(address);
  if (!label) return undefined;
  return label.address === address ? label.name : `${label.name}+${hexLiteral(address - label.address)}`;
}

/** The text at `address`, quoted: SubX's kind, which its length comes before, or the kernel's, which a 0 ends. */
export function textAt(address: number, memory: Memory, limit = Infinity): string | undefined {
  const length = memory.peekWord(address) ?? 0;
  if (length > 0 && length + 4 <= limit && memory.extent(address + 4, length, 'read') === length) {
    const bytes = memory.peek(address + 4, Math.min(length, MAX_TEXT));
    if (bytes.every(isPrintable)) return `${quote(bytes)}${length > MAX_TEXT ? '…' : ''}`;
  }
  const bytes = memory.peek(address, Math.min(limit, MAX_TEXT));
  const end = bytes.findIndex((byte) => !isPrintable(byte));
  if (end < 0) return bytes.length < MIN_KERNEL_STRING ? undefined : `${quote(bytes)}${limit > MAX_TEXT ? '…' : ''}`;
  // Two letters and two zeroes are more likely a number.
  const isText = bytes[end] === 0 && (end >= 4 || (end >= MIN_KERNEL_STRING && bytes[3] !== 0));
  return isText ? quote(bytes.subarray(0, end)) : undefined;
}

function isPrintable(byte: number): boolean {
  return (byte >= 0x20 && byte < 0x7f) || byte === 0x0a || byte === 0x09;
}

function quote(bytes: Iterable<number>): string {
  return JSON.stringify(String.fromCharCode(...bytes));
}
