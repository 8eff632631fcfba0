interface Entry {
  readonly value: unknown;
  /** The keys of the declarations and of the other entries that it was worked out from. */
  readonly reads: ReadonlySet<string>;
}

/** How many entries may pile up, beyond twice those of a fresh check, before starting afresh. */
const SLACK = 2000;

/**
 * The results of one analysis, each with what it was worked out from. The next analysis starts with those that an
 * edit left valid. Each key has results of one type, which is up to the function that owns the key.
 */
export class Memo {
  private reading: Set<string> | undefined;

  /** An entry comes after all that it read. */
  constructor(
    private readonly entries = new Map<string, Entry>(),
    private readonly capacity?: number,
  ) {}

  get<T>(key: string, compute: () => T): T {
    this.read(key);
    const known = this.entries.get(key);
    if (known) return known.value as T;
    const outer = this.reading;
    const reads = (this.reading = new Set());
    try {
      const value = compute();
      this.entries.set(key, { value, reads });
      return value;
    } finally {
      this.reading = outer;
    }
  }

  /** Notes that the result being worked out holds only for as long as `key` is unchanged. */
  read(key: string): void {
    this.reading?.add(key);
  }

  /** What still holds once these keys have changed. This memo stays as it is. */
  after(changes: Iterable<string>): Memo {
    // Results about names that were only passed through while typing stay valid, so nothing else would drop them.
    const capacity = this.capacity ?? 2 * this.entries.size + SLACK;
    if (this.entries.size > capacity) return new Memo();
    const stale = new Set(changes);
    const kept = new Map(this.entries);
    for (const key of stale) kept.delete(key);
    this.entries.forEach(({ reads }, key) => {
      if (!(stale.size < reads.size ? overlaps(stale, reads) : overlaps(reads, stale))) return;
      stale.add(key);
      kept.delete(key);
    });
    return new Memo(kept, capacity);
  }
}

function overlaps(few: ReadonlySet<string>, many: ReadonlySet<string>): boolean {
  for (const key of few) if (many.has(key)) return true;
  return false;
}
