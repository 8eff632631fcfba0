import type { FileSystem } from './file-system';

/** Remembers something computed from each path on disk, until that path's stamp changes. */
export class DiskCache<T> {
  private readonly entries = new Map<string, { readonly stamp: string | undefined; readonly value: T }>();

  constructor(
    private readonly disk: FileSystem,
    private readonly load: (path: string) => T,
  ) {}

  get(path: string): T {
    let entry = this.entries.get(path);
    if (!entry) {
      entry = { stamp: this.disk.stamp(path), value: this.load(path) };
      this.entries.set(path, entry);
    }
    return entry.value;
  }

  /** Returns whether anything was known about `path`. */
  forget(path: string): boolean {
    return this.entries.delete(path);
  }

  /** Forgets what has changed on disk, and returns whether anything had. */
  forgetStale(): boolean {
    const before = this.entries.size;
    for (const [path, { stamp }] of this.entries) {
      if (this.disk.stamp(path) !== stamp) this.entries.delete(path);
    }
    return this.entries.size < before;
  }
}
