/** Everything that a program can ask of the world. Paths and descriptors are the program's own. */
export type Request =
  | { readonly kind: 'read'; readonly descriptor: number; readonly size: number }
  | { readonly kind: 'write'; readonly descriptor: number; readonly bytes: Uint8Array }
  | { readonly kind: 'open'; readonly path: string; readonly flags: number; readonly mode: number }
  | { readonly kind: 'close'; readonly descriptor: number }
  | { readonly kind: 'seek'; readonly descriptor: number; readonly offset: number; readonly whence: number }
  | { readonly kind: 'unlink'; readonly path: string }
  | { readonly kind: 'rename'; readonly from: string; readonly to: string }
  | { readonly kind: 'clock'; readonly clock: 'calendar' | 'monotonic' }
  | { readonly kind: 'sleep'; readonly milliseconds: number }
  | { readonly kind: 'describe-terminal'; readonly descriptor: number }
  | { readonly kind: 'set-terminal'; readonly descriptor: number; readonly mode: TerminalMode };

/** Whether input comes a line at a time, with echo, or a key at a time. */
export type TerminalMode = 'lines' | 'keys';

/** Plain data, so that a log of answers can repeat a run. */
export interface Answer {
  /** What the program finds in `eax`. A failure is minus Linux's number for it. */
  readonly result: number;
  /** For `read`. */
  readonly bytes?: Uint8Array;
  /** For `clock`. */
  readonly milliseconds?: number;
  /** For `describe-terminal`. */
  readonly terminal?: { readonly rows: number; readonly columns: number; readonly mode: TerminalMode };
}

export interface Host {
  /** Undefined means "not yet": the machine stops as waiting, and asks the same again when it is next run. */
  answer(request: Request): Answer | undefined;
}

export const [STDIN, STDOUT, STDERR] = [0, 1, 2];

/** The name by which a program opens its terminal. */
export const TERMINAL_PATH = '/dev/tty';

/** Linux's flags for `open`. */
export const OpenFlag = {
  writeOnly: 1,
  readWrite: 2,
  create: 0o100,
  exclusive: 0o200,
  truncate: 0o1000,
  append: 0o2000,
} as const;

/** Linux's numbers, whatever system we run on. */
// prettier-ignore
const errorNumbers = {
  EPERM: 1, ENOENT: 2, EIO: 5, ENXIO: 6, EBADF: 9, EACCES: 13, EFAULT: 14, EBUSY: 16, EEXIST: 17, EXDEV: 18,
  ENOTDIR: 20, EISDIR: 21, EINVAL: 22, EMFILE: 24, ENOTTY: 25, EFBIG: 27, ENOSPC: 28, ESPIPE: 29, EROFS: 30, EPIPE: 32,
  ENAMETOOLONG: 36, ENOTEMPTY: 39, ELOOP: 40,
} as const;

export type ErrorName = keyof typeof errorNumbers;

export function isErrorName(name: string): name is ErrorName {
  return Object.hasOwn(errorNumbers, name);
}

export function failure(name: ErrorName): Answer {
  return { result: -errorNumbers[name] };
}
