import { closeSync, constants, fstatSync, openSync, readSync, writeSync } from 'node:fs';
import { type Answer, failure, OpenFlag } from '../../subx/cpu/host';

const [SEEK_SET, SEEK_CUR, SEEK_END] = [0, 1, 2];
const MAX_POSITION = 2 ** 31 - 1;

const flagTranslations = [
  [OpenFlag.writeOnly, constants.O_WRONLY],
  [OpenFlag.readWrite, constants.O_RDWR],
  [OpenFlag.create, constants.O_CREAT],
  [OpenFlag.exclusive, constants.O_EXCL],
  [OpenFlag.truncate, constants.O_TRUNC],
  [OpenFlag.append, constants.O_APPEND],
];

/** A real file, pipe or terminal behind one of a program's descriptors. Its methods throw Node's errors. */
export class OpenFile {
  /** Node cannot seek. So until the program does, we count what passes; from then on we give each position ourselves. */
  private position = 0;
  private hasSought = false;

  /** `owned` is false for our own standard streams, which a program's `close` must leave open for us. */
  private constructor(
    readonly descriptor: number,
    private readonly traits: { readonly owned: boolean; readonly appends: boolean },
  ) {}

  static inherited(descriptor: number): OpenFile {
    return new OpenFile(descriptor, { owned: false, appends: false });
  }

  /** `flags` are Linux's. */
  static open(path: string, flags: number, mode: number): OpenFile {
    const native = flagTranslations.reduce((all, [linux, ours]) => (flags & linux ? all | ours : all), 0);
    return new OpenFile(openSync(path, native, mode), { owned: true, appends: (flags & OpenFlag.append) !== 0 });
  }

  read(size: number): Answer {
    const buffer = new Uint8Array(size);
    const result = readSync(this.descriptor, buffer, 0, size, this.hasSought ? this.position : null);
    this.position += result;
    return { result, bytes: result === size ? buffer : buffer.slice(0, result) };
  }

  write(bytes: Uint8Array): Answer {
    const { appends } = this.traits;
    const result = writeSync(
      this.descriptor,
      bytes,
      0,
      bytes.length,
      this.hasSought && !appends ? this.position : null,
    );
    this.position = appends ? fstatSync(this.descriptor).size : this.position + result;
    return { result };
  }

  seek(offset: number, whence: number): Answer {
    const stats = fstatSync(this.descriptor);
    if (!stats.isFile()) return failure('ESPIPE');
    const origin = { [SEEK_SET]: 0, [SEEK_CUR]: this.position, [SEEK_END]: stats.size }[whence];
    if (origin === undefined || origin + offset < 0 || origin + offset > MAX_POSITION) return failure('EINVAL');
    this.hasSought = true;
    return { result: (this.position = origin + offset) };
  }

  close(): void {
    if (this.traits.owned) closeSync(this.descriptor);
  }
}
