import type { DebugProtocol } from '@vscode/debugprotocol';
import { DebugError } from '../../debug/debug-error';
import type { Disassembled } from '../../debug/target';
import { showAddress } from '../../debug/watchpoint-ids';
import type { Session } from '../session';
import type { Handlers } from './handler';

const MAX_READ_BYTES = 16 * 2 ** 20;
const MAX_INSTRUCTIONS = 100_000;

export const memoryRequests: Handlers = {
  readMemory(session, { memoryReference, offset = 0, count }: DebugProtocol.ReadMemoryArguments) {
    const address = readAddress(memoryReference, offset);
    const wanted = Math.min(readCount(count), MAX_READ_BYTES);
    const { memory } = session.stopped.target;
    const bytes = address < 0 ? new Uint8Array() : memory.read({ address, count: wanted });
    noteViewed(session, memoryReference, offset, wanted);
    return {
      address: showAddress(address),
      data: Buffer.from(bytes).toString('base64'),
      unreadableBytes: (address < 0 ? Math.min(-address, wanted) : wanted - bytes.length) || undefined,
    };
  },

  writeMemory(session, { memoryReference, offset, data }: DebugProtocol.WriteMemoryArguments) {
    const bytes = Buffer.from(data, 'base64');
    session.amend(session.stopped.target.memory.write(readAddress(memoryReference, offset), bytes));
    return { bytesWritten: bytes.length };
  },

  disassemble(session, args: DebugProtocol.DisassembleArguments) {
    const { target } = session.stopped;
    if (!target.disassemble) throw new DebugError('This program has no machine code.');
    const address = readAddress(args.memoryReference, args.offset);
    const [offset, count] = [args.instructionOffset ?? 0, readCount(args.instructionCount)];
    if (!(Math.abs(offset) + count <= MAX_INSTRUCTIONS))
      throw new DebugError('That is too much to disassemble at once.');
    return { instructions: target.disassemble(address, offset, count).map((one) => describeInstruction(session, one)) };
  },
};

export function readAddress(reference: string, offset = 0): number {
  const address = /^(0x[\da-f]+|\d+)$/i.test(reference) ? Number(reference) + offset : NaN;
  if (!Number.isSafeInteger(address)) throw new DebugError(`'${reference}' is not an address.`);
  return address;
}

function readCount(count: number): number {
  if (!Number.isInteger(count) || count < 0) throw new DebugError(`'${count}' is not a count.`);
  return count;
}

function noteViewed({ viewedMemory }: Session, reference: string, offset: number, count: number): void {
  const known = viewedMemory.get(reference) ?? { offset, count };
  const start = Math.min(offset, known.offset);
  viewedMemory.set(reference, { offset: start, count: Math.max(offset + count, known.offset + known.count) - start });
}

function describeInstruction(
  session: Session,
  { address, code, label, place }: Disassembled,
): DebugProtocol.DisassembledInstruction {
  if (!code) return { address: showAddress(address), instruction: '??', presentationHint: 'invalid' };
  const located = place && session.conventions.locate(place);
  return {
    address: showAddress(address),
    instruction: code.text,
    instructionBytes: Buffer.from(code.bytes).toString('hex').replace(/..\B/g, '$& '),
    symbol: label,
    location: located?.source,
    line: located?.line,
  };
}
