import { instructionAt } from '../../subx/cpu/code-cache';
import { bitsOf, floatOf } from '../../subx/cpu/floats';
import type { Machine } from '../../subx/cpu/machine';
import { bytesOfWords, type Memory, wordOf } from '../../subx/cpu/memory';
import type { Call } from '../../subx/cpu/call-stack';
import { unenteredCalls } from '../../subx/run/backtrace';
import { signatureOfLine } from '../../subx/syntax/signature';
import type { ProgramSymbol, SourceMap } from '../../subx/translate/source-map';
import { nextAddress } from '../../subx/x86/decode';
import { hexWord } from '../../subx/x86/hex';
import { ESP, type Width } from '../../subx/x86/registers';
import { DebugError } from '../debug-error';
import type { Edit, Storage } from '../view';
import { type Quantity, slotNamed } from './slots';

/** A quantity, with where it is kept if it is. */
export interface Datum extends Quantity {
  readonly storage?: Storage;
  readonly set?: (number: number) => Edit;
}

export interface Argument {
  readonly name: string;
  /** As its function's header comment gives it. */
  readonly type?: string;
  readonly address: number;
}

/** More than this after a call is taken to be the caller's own variables. */
const MAX_ARGUMENTS = 16;

/** The machine as one function in progress sees it. */
export class Context {
  /** `index` counts frames from the innermost. */
  constructor(
    private readonly machine: Machine,
    readonly map: SourceMap,
    private readonly index: number,
  ) {}

  get memory(): Memory {
    return this.machine.memory;
  }

  /** The instruction that it stands at, or is waiting in. */
  get address(): number {
    return this.pendingCall?.site ?? this.machine.culprit;
  }

  /** The call that started it. The outermost function has none. */
  private get entry(): Call | undefined {
    return this.callAt(this.index);
  }

  get isInnermost(): boolean {
    return this.index === 0;
  }

  /** Where its part of the stack ends: with its return address, or for `Entry` with the program's arguments. */
  get stackEnd(): number {
    return this.entry ? this.entry.slot + 4 : this.machine.stackEnd;
  }

  /** A register or flag. Of a caller's, only `esp`, `ebp` and `eip` were recorded. */
  register(name: string): Datum | undefined {
    const slot = slotNamed(name);
    if (!slot) return undefined;
    const { state } = this.machine;
    const call = this.pendingCall;
    if (!call) return { type: slot.type, number: slot.read(state), set: (number) => () => slot.write(state, number) };
    const number = { esp: call.slot + 4, ebp: call.base, eip: call.site }[name];
    return number === undefined ? undefined : { type: 'word', number: number | 0 };
  }

  load(type: Width, address: number): Datum {
    const { memory } = this;
    const storage = { address: address >>> 0, count: type === 'byte' ? 1 : 4 };
    const bytes = memory.peek(address, storage.count);
    if (bytes.length < storage.count) throw new DebugError(`There is no memory at ${hexWord(address + bytes.length)}.`);
    const number = type === 'byte' ? bytes[0] : type === 'word' ? wordOf(bytes) : floatOf(wordOf(bytes));
    if (memory.extent(address, storage.count, 'write') < storage.count) return { type, number, storage };
    const set = (value: number): Edit => {
      const word = bytesOfWords([type === 'float' ? bitsOf(value) : value]);
      return () => memory.poke(address, word.subarray(0, storage.count));
    };
    return { type, number, storage, set };
  }

  /** The words above its return address: as many as the caller will drop, named by the function's header comment. */
  get arguments(): Argument[] {
    const { entry, map } = this;
    if (!entry) return [];
    const start = map.functionAt(this.address);
    const parameters = start ? stackParametersOf(start) : [];
    const count = this.wordsDroppedAfter(entry.site) ?? parameters.length;
    const fits = this.memory.extent(entry.slot + 4, 4 * count, 'read') >> 2;
    // An argument of several words leaves no way to tell which name goes with which.
    return Array.from({ length: fits }, (_, index) => ({
      ...(parameters.length === count ? parameters[index] : { name: `argument-${index + 1}` }),
      address: entry.slot + 4 * (index + 1),
    }));
  }

  /** The call that it has made and that has not returned. */
  private get pendingCall(): Call | undefined {
    return this.isInnermost ? undefined : this.callAt(this.index - 1);
  }

  private callAt(index: number): Call | undefined {
    const { calls } = this.machine;
    const position = index + unenteredCalls(this.machine);
    return position < calls.depth ? calls.at(position) : undefined;
  }

  private wordsDroppedAfter(site: number): number | undefined {
    const call = instructionAt(this.memory, site);
    const next = call && instructionAt(this.memory, nextAddress(call));
    if (next?.form.operation !== 'add') return undefined;
    const [target, amount] = next.operands;
    const dropsWords = target.kind === 'register' && target.number === ESP && amount.kind === 'immediate';
    return dropsWords && amount.value <= 4 * MAX_ARGUMENTS ? amount.value >> 2 : undefined;
  }
}

function stackParametersOf({ place: { file, start } }: ProgramSymbol): Omit<Argument, 'address'>[] {
  const signature = signatureOfLine(file.lineText(file.positionAt(start).line));
  return signature?.parameters.filter(({ register }) => register === undefined) ?? [];
}
