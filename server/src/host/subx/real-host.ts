import { renameSync, unlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { isatty } from 'node:tty';
import {
  type Answer,
  failure,
  type Host,
  isErrorName,
  type Request,
  STDERR,
  STDIN,
  STDOUT,
  TERMINAL_PATH,
} from '../../subx/cpu/host';
import { OpenFile } from './open-file';
import { nativeTerminalPath, Terminal } from './terminal';

const MAX_OPEN_FILES = 1024;
/** The longest that one answer is put off, so that whoever runs the machine can still be heard. */
const NAP_MILLISECONDS = 10;

type FileRequest = Extract<Request, { descriptor: number }>;

/**
 * The real files, clock and terminal, on any operating system. The program's descriptors are its own numbers, so it
 * reaches only our standard streams and what it has opened itself. Call `dispose` when it ends.
 */
export class RealHost implements Host {
  private readonly files = new Map([STDIN, STDOUT, STDERR].map((number) => [number, OpenFile.inherited(number)]));
  private readonly terminal = new Terminal();
  private wakeAt: number | undefined;

  /** Relative paths start at `folder`. */
  constructor(private readonly folder: string) {}

  answer(request: Request): Answer | undefined {
    try {
      return this.serve(request);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === undefined) throw error;
      // Windows reports the end of a pipe as an error.
      if (code === 'EOF') return { result: 0 };
      if (code !== 'EAGAIN') return failure(isErrorName(code) ? code : 'EIO');
      nap(1);
      return undefined;
    }
  }

  dispose(): void {
    this.terminal.restore();
    for (const file of this.files.values()) file.close();
    this.files.clear();
  }

  private serve(request: Request): Answer | undefined {
    switch (request.kind) {
      case 'open':
        return this.open(request.path, request.flags, request.mode);
      case 'unlink':
        unlinkSync(this.locate(request.path));
        return { result: 0 };
      case 'rename':
        renameSync(this.locate(request.from), this.locate(request.to));
        return { result: 0 };
      case 'clock':
        return {
          result: 0,
          milliseconds: performance.now() + (request.clock === 'calendar' ? performance.timeOrigin : 0),
        };
      case 'sleep':
        return this.sleep(request.milliseconds);
      default: {
        const file = this.files.get(request.descriptor);
        return file ? this.serveFile(file, request) : failure('EBADF');
      }
    }
  }

  private serveFile(file: OpenFile, request: FileRequest): Answer {
    switch (request.kind) {
      case 'read':
        return file.read(request.size);
      case 'write':
        return file.write(request.bytes);
      case 'seek':
        return file.seek(request.offset, request.whence);
      case 'close':
        this.files.delete(request.descriptor);
        file.close();
        return { result: 0 };
      case 'describe-terminal':
        return isatty(file.descriptor) ? this.terminal.describe() : failure('ENOTTY');
      case 'set-terminal':
        return isatty(file.descriptor) ? this.terminal.setMode(request.mode) : failure('ENOTTY');
    }
  }

  /** Like Linux, gives the lowest number that is free. */
  private open(path: string, flags: number, mode: number): Answer {
    let result = 0;
    while (this.files.has(result)) result++;
    if (result >= MAX_OPEN_FILES) return failure('EMFILE');
    this.files.set(result, OpenFile.open(this.locate(path), flags, mode));
    return { result };
  }

  /** An empty path names nothing, where `resolve` would make it the folder. */
  private locate(path: string): string {
    return path === TERMINAL_PATH ? nativeTerminalPath() : path && resolve(this.folder, path);
  }

  private sleep(milliseconds: number): Answer | undefined {
    this.wakeAt ??= performance.now() + milliseconds;
    nap(Math.min(NAP_MILLISECONDS, this.wakeAt - performance.now()));
    if (performance.now() < this.wakeAt) return undefined;
    this.wakeAt = undefined;
    return { result: 0 };
  }
}

/** Whatever `work` leaves open is closed after it, and the terminal is put back. */
export function withRealHost<Result>(folder: string, work: (host: Host) => Result): Result {
  const host = new RealHost(folder);
  try {
    return work(host);
  } finally {
    host.dispose();
  }
}

function nap(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Math.max(0, milliseconds));
}
