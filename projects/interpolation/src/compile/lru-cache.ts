/** A link in the ring of entries, which runs from the least to the most lately used. */
class Entry<Value> {
  older: Entry<Value> = this;
  newer: Entry<Value> = this;

  constructor(
    readonly key: string,
    readonly shelf: number,
    readonly value: Value | undefined,
  ) {}
}

/**
 * A cache bounded in entries and in the characters of its keys, which drops what was used least
 * lately. Shelves keep equal keys apart under one budget, without building a combined key.
 * The order is a linked ring, because moving an entry within a `Map` costs more than a render.
 */
export class LruCache<Value> {
  private readonly shelves: Map<string, Entry<Value>>[];
  private readonly ring = new Entry<Value>('', 0, undefined);
  private entries = 0;
  private length = 0;

  constructor(
    private readonly maxEntries: number,
    private readonly maxLength: number,
    shelves = 1,
  ) {
    this.shelves = Array.from({ length: shelves }, () => new Map());
  }

  get(key: string, shelf = 0): Value | undefined {
    const entry = this.shelves[shelf].get(key);
    if (!entry) return undefined;
    this.unlink(entry);
    this.append(entry);
    return entry.value;
  }

  /** Builds, stores and returns the value for a key that `get` did not find. */
  add(given: string, build: (key: string) => Value, shelf = 0): Value {
    if (given.length > this.maxLength) return build(given);
    const key = copyOf(given);
    const value = build(key);
    const entry = new Entry(key, shelf, value);
    this.shelves[shelf].set(key, entry);
    this.append(entry);
    this.entries++;
    this.length += key.length;
    while (this.entries > this.maxEntries || this.length > this.maxLength) {
      const oldest = this.ring.newer;
      this.unlink(oldest);
      // Left pointing into the ring, it would keep younger entries alive until a full collection.
      oldest.older = oldest.newer = oldest;
      this.shelves[oldest.shelf].delete(oldest.key);
      this.entries--;
      this.length -= oldest.key.length;
    }
    return value;
  }

  private unlink({ older, newer }: Entry<Value>): void {
    older.newer = newer;
    newer.older = older;
  }

  private append(entry: Entry<Value>): void {
    entry.older = this.ring.older;
    entry.newer = this.ring;
    entry.older.newer = this.ring.older = entry;
  }
}

/** A slice would keep the whole text that it was cut from alive, and so would its own slices. */
function copyOf(text: string): string {
  return [text.slice(0, 1), text.slice(1)].join('');
}
