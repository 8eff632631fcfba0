import { hex } from '../x86/hex';
import { Fault } from './fault';
import { type Answer, failure, type Host, OpenFlag, type Request, type TerminalMode } from './host';
import { type Access, bytesOfWords, type Memory } from './memory';

/** How a call ended: with a result for `eax`, with the program, or not yet. */
export type CallResult = number | { readonly exitStatus: number } | undefined;

/** The arguments are `ebx`, `ecx` and `edx`. */
type Handler = (system: System, first: number, second: number, third: number) => CallResult;

/** A call given a bad address fails, as on Linux; it is no fault. */
class BadAddress extends Error {}

/** The most that one `read` or `write` moves. Linux, too, may move less than was asked. */
const MAX_TRANSFER = 1 << 24;
const MAX_PATH = 4096;

/** Linux's system calls for i386, as far as upstream's library goes, turned into requests to a host. */
export class System {
  constructor(
    readonly memory: Memory,
    public host: Host,
  ) {}

  call(number: number, first: number, second: number, third: number): CallResult {
    const handler = handlers.get(number);
    if (!handler) {
      const hint = `eax picks the call; these exist: ${[...handlers.keys()].map(hex).join(', ')}`;
      throw new Fault('unsupported-system-call', `unimplemented syscall ${hex(number)}`, hint);
    }
    try {
      return handler(this, first, second, third);
    } catch (error) {
      if (error instanceof BadAddress) return failure('EFAULT').result;
      throw error;
    }
  }

  /** If `request` succeeds, puts what `contents` makes of the answer at `address`. */
  ask(request: Request, into?: { address: number; contents(answer: Answer): Uint8Array | undefined }): CallResult {
    const answer = this.host.answer(request);
    const contents = answer && answer.result >= 0 ? into?.contents(answer) : undefined;
    if (into && contents) {
      this.require(into.address, contents.length, 'write');
      this.memory.write(into.address, contents);
    }
    return answer?.result;
  }

  wordsAt(address: number, count: number): number[] {
    this.require(address, 4 * count, 'read');
    return Array.from({ length: count }, (_, index) => this.memory.readWord(address + 4 * index));
  }

  pathAt(address: number): string {
    const length = this.memory.peek(address, MAX_PATH).indexOf(0);
    if (length < 0) throw new BadAddress();
    return new TextDecoder().decode(this.memory.read(address, length));
  }

  /** How much of a buffer can be used. Like Linux, we stop at the end of memory, and fail only if that leaves nothing. */
  usable(address: number, size: number, access: Access): number {
    this.require(address, size === 0 ? 0 : 1, access);
    return this.memory.extent(address, Math.min(size >>> 0, MAX_TRANSFER), access);
  }

  private require(address: number, size: number, access: Access): void {
    if (this.memory.extent(address, size, access) < size) throw new BadAddress();
  }
}

const exit: Handler = (_, status) => ({ exitStatus: status & 0xff });

const read: Handler = (system, descriptor, address, size) =>
  system.ask(
    { kind: 'read', descriptor, size: system.usable(address, size, 'write') },
    { address, contents: ({ bytes }) => bytes },
  );

const write: Handler = (system, descriptor, address, size) =>
  system.ask({ kind: 'write', descriptor, bytes: system.memory.read(address, system.usable(address, size, 'read')) });

const open: Handler = (system, path, flags, mode) =>
  system.ask({ kind: 'open', path: system.pathAt(path), flags, mode: mode & 0o777 });

const create: Handler = (system, path, mode) =>
  open(system, path, OpenFlag.writeOnly | OpenFlag.create | OpenFlag.truncate, mode);

const PROT_WRITE = 0x2;
const MAP_FIXED = 0x10;
const MAP_ANONYMOUS = 0x20;

/** The old form of the call, whose six arguments are in memory. */
const mmap: Handler = (system, address) => {
  const [, size, protection, flags] = system.wordsAt(address, 6);
  if ((flags & (MAP_ANONYMOUS | MAP_FIXED)) !== MAP_ANONYMOUS) {
    const hint = 'the fourth word of its arguments should be 0x22: private and anonymous';
    throw new Fault('unsupported-system-call', 'mmap can give fresh memory, but not a file or a fixed address', hint);
  }
  if (size === 0) return failure('EINVAL').result;
  const { start } = system.memory.space.freePages(size >>> 0);
  system.memory.map(start, size >>> 0, protection & PROT_WRITE ? 'write' : 'read');
  return start;
};

const [TCGETS, TCSETS, TCSETSF, TIOCGWINSZ] = [0x5401, 0x5402, 0x5404, 0x5413];
const ICANON = 0x2;

/** Linux's `termios`: flags for input, output, control and the line, and then the special characters. */
const terminalSettings: Readonly<Record<TerminalMode, readonly number[]>> = {
  lines: [0x500, 0x5, 0xbf, 0x8a3b, 0x7f1c0300, 0x01000415, 0x1a131100, 0x170f1200, 0x16],
  keys: [0, 0x5, 0xbf, 0xa30, 0x7f1c0300, 0x01000415, 0x1a131100, 0x170f1200, 0x16],
};

const ioctl: Handler = (system, descriptor, command, address) => {
  if (command >= TCSETS && command <= TCSETSF) {
    const [, , , lineFlags] = system.wordsAt(address, 4);
    return system.ask({ kind: 'set-terminal', descriptor, mode: lineFlags & ICANON ? 'lines' : 'keys' });
  }
  if (command !== TCGETS && command !== TIOCGWINSZ) return failure('ENOTTY').result;
  const contents = ({ terminal }: Answer): Uint8Array | undefined =>
    terminal &&
    bytesOfWords(command === TCGETS ? terminalSettings[terminal.mode] : [terminal.rows | (terminal.columns << 16), 0]);
  return system.ask({ kind: 'describe-terminal', descriptor }, { address, contents });
};

const nanosleep: Handler = (system, address) => {
  const [seconds, nanoseconds] = system.wordsAt(address, 2);
  if (seconds < 0 || nanoseconds < 0 || nanoseconds >= 1e9) return failure('EINVAL').result;
  return system.ask({ kind: 'sleep', milliseconds: seconds * 1e3 + nanoseconds / 1e6 });
};

const CLOCK_REALTIME = 0;

const clockGettime: Handler = (system, clock, address) =>
  system.ask(
    { kind: 'clock', clock: clock === CLOCK_REALTIME ? 'calendar' : 'monotonic' },
    { address, contents: ({ milliseconds = 0 }) => bytesOfWords([milliseconds / 1e3, (milliseconds % 1e3) * 1e6]) },
  );

const handlers: ReadonlyMap<number, Handler> = new Map<number, Handler>([
  [0x01, exit],
  [0x03, read],
  [0x04, write],
  [0x05, open],
  [0x06, (system, descriptor) => system.ask({ kind: 'close', descriptor })],
  [0x08, create],
  [0x0a, (system, path) => system.ask({ kind: 'unlink', path: system.pathAt(path) })],
  [0x13, (system, descriptor, offset, whence) => system.ask({ kind: 'seek', descriptor, offset, whence })],
  [0x26, (system, from, to) => system.ask({ kind: 'rename', from: system.pathAt(from), to: system.pathAt(to) })],
  [0x36, ioctl],
  [0x5a, mmap],
  [0xa2, nanosleep],
  [0xfc, exit],
  [0x109, clockGettime],
]);
