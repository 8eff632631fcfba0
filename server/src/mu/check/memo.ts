interface Entry {
  readonly value: unknown;
  /** The keys of the declarations and of the other entries that it was worked out from. */
  readonly reads: ReadonlySet<string>;
}

/** Entries that many versions of a program share. It never changes. */
interface Base {
  readonly entries: ReadonlyMap<string, Entry>;
  /** For each key, the entries that read it. */
  readonly readers: ReadonlyMap<string, readonly string[]>;
}

/** How many entries may pile up, beyond twice those of a fresh check, before starting afresh. */
const SLACK = 2000;
/** Every edit copies the recent entries, so past this many they join the base. */
const MOST_RECENT = 500;

/**
 * The results of one analysis, each with what it was worked out from. The next analysis starts with those that an
 * edit left valid, at a cost that goes by the edit and not by the program. Each key has results of one type, which is
 * up to the function that owns the key.
 */
export class Memo {
  private reading: Set<string> | undefined;

  constructor(
    private base: Base = { entries: new Map(), readers: new Map() },
    /** The keys of the base that no longer hold. */
    private dropped: ReadonlySet<string> = new Set(),
    /** An entry comes after all that it read. None in the base that still holds has read one of these. */
    private recent = new Map<string, Entry>(),
    private readonly capacity?: number,
  ) {}

  get<T>(key: string, compute: () => T): T {
    this.read(key);
    const known = this.recent.get(key) ?? (this.dropped.has(key) ? undefined : this.base.entries.get(key));
    if (known) return known.value as T;
    const outer = this.reading;
    const reads = (this.reading = new Set());
    try {
      const value = compute();
      this.recent.set(key, { value, reads });
      return value;
    } finally {
      this.reading = outer;
    }
  }

  /** Notes that the result being worked out holds only for as long as `key` is unchanged. */
  read(key: string): void {
    this.reading?.add(key);
  }

  /** What still holds once these keys have changed. This memo keeps all its results. */
  after(changes: Iterable<string>): Memo {
    // Results about names that were only passed through while typing stay valid, so nothing else would drop them.
    const size = this.base.entries.size - this.dropped.size + this.recent.size;
    const capacity = this.capacity ?? 2 * size + SLACK;
    if (size > capacity) return new Memo();
    if (this.recent.size + this.dropped.size > MOST_RECENT) this.consolidate();

    const { entries, readers } = this.base;
    const [stale, dropped, kept] = [new Set(changes), new Set(this.dropped), new Map<string, Entry>()];
    for (const key of stale) {
      if (entries.has(key)) dropped.add(key);
      for (const reader of readers.get(key) ?? []) if (!this.dropped.has(reader)) stale.add(reader);
    }
    for (const [key, entry] of this.recent) {
      if (stale.has(key) || overlap(stale, entry.reads)) stale.add(key);
      else kept.set(key, entry);
    }
    return new Memo(this.base, dropped, kept, capacity);
  }

  private consolidate(): void {
    const entries = new Map(this.base.entries);
    for (const key of this.dropped) entries.delete(key);
    for (const [key, entry] of this.recent) entries.set(key, entry);
    const readers = new Map<string, string[]>();
    entries.forEach(({ reads }, reader) => {
      for (const key of reads) if (!readers.get(key)?.push(reader)) readers.set(key, [reader]);
    });
    [this.base, this.dropped, this.recent] = [{ entries, readers }, new Set(), new Map()];
  }
}

function overlap(a: ReadonlySet<string>, b: ReadonlySet<string>): boolean {
  if (a.size > b.size) return overlap(b, a);
  for (const key of a) if (b.has(key)) return true;
  return false;
}
