import { closeSync, openSync, readSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Failure, Handle } from '../../mu/primitives/host';
import { CharacterReader, CharacterWriter } from './characters';
import { reasonOf } from './reason';

interface OpenFile {
  readonly path: string;
  readonly descriptor: number;
  readonly reader?: CharacterReader;
  readonly writer?: CharacterWriter;
}

/** The files that a program has open. Handles are ours and not the system's, so a made-up one reaches nothing. */
export class Files {
  private readonly files = new Map<Handle, OpenFile>();
  private lastHandle = 0;

  /** `report` hears of a write that fails after the instruction that asked for it has finished. */
  constructor(
    private readonly cwd: string,
    private readonly report: (message: string) => void,
  ) {}

  open(path: string, mode: 'read' | 'write'): Handle {
    let descriptor: number;
    try {
      descriptor = openSync(resolve(this.cwd, path), mode === 'read' ? 'r' : 'w');
    } catch {
      return 0;
    }
    const access =
      mode === 'read'
        ? { reader: new CharacterReader(() => readChunk(descriptor)) }
        : { writer: new CharacterWriter((bytes) => writeFileSync(descriptor, bytes)) };
    this.files.set(++this.lastHandle, { path, descriptor, ...access });
    return this.lastHandle;
  }

  read(handle: Handle): number | undefined | Failure {
    const reader = this.files.get(handle)?.reader;
    if (!reader) return { failure: 'the file is not open for reading' };
    return attempt(() => {
      const character = reader.next();
      return typeof character === 'number' ? character : undefined;
    });
  }

  write(handle: Handle, character: number): undefined | Failure {
    const writer = this.files.get(handle)?.writer;
    if (!writer) return { failure: 'the file is not open for writing' };
    return attempt(() => void writer.write(character));
  }

  close(handle: Handle): void {
    const file = this.files.get(handle);
    if (!file) return;
    this.files.delete(handle);
    this.reportFailure(file, () => file.writer?.flush());
    this.reportFailure(file, () => closeSync(file.descriptor));
  }

  flush(): void {
    for (const file of this.files.values()) this.reportFailure(file, () => file.writer?.flush());
  }

  closeAll(): void {
    for (const handle of this.files.keys()) this.close(handle);
  }

  private reportFailure({ path }: OpenFile, action: () => void): void {
    const outcome = attempt(() => void action());
    if (outcome) this.report(`couldn't write to file '${path}': ${outcome.failure}\n`);
  }
}

function readChunk(descriptor: number): Buffer | 'end' {
  const chunk = Buffer.allocUnsafe(1 << 16);
  const length = readSync(descriptor, chunk);
  return length === 0 ? 'end' : chunk.subarray(0, length);
}

function attempt<T>(action: () => T): T | Failure {
  try {
    return action();
  } catch (error) {
    return { failure: reasonOf(error) };
  }
}
