interface Entry<Value> {
  readonly key: string;
  readonly variants: Map<string, Value>;
}

/**
 * A cache that drops the least recently used keys. It limits the number of values and the total
 * length of their keys.
 *
 * One key can have several variants, such as one snippet for each escape mode. That is faster than
 * joining the key and the variant into a new string for each lookup.
 */
export class LruCache<Value> {
  /** The least recently used entry comes first. */
  private readonly entries = new Map<string, Entry<Value>>();
  private valueCount = 0;
  private totalLength = 0;

  constructor(
    private readonly maxValues: number,
    private readonly maxLength: number,
  ) {}

  get(key: string, variant = ''): Value | undefined {
    const entry = this.entries.get(key);
    // Moving an entry adds about a tenth to a short render, and matters only once the cache fills up.
    const hasRoom = this.valueCount < this.maxValues / 2 && this.totalLength < this.maxLength / 2;
    if (entry && !hasRoom) this.moveToEnd(entry);
    return entry?.variants.get(variant);
  }

  /** Adds a value that the cache does not have. `key` is kept, so it should come from `copyOf`. */
  add(key: string, value: Value, variant = ''): void {
    if (key.length > this.maxLength) return;
    const entry = this.entries.get(key) ?? { key, variants: new Map<string, Value>() };
    entry.variants.set(variant, value);
    this.moveToEnd(entry);
    this.count(key, 1);
    while (this.valueCount > this.maxValues || this.totalLength > this.maxLength) {
      const [oldest] = this.entries.values();
      this.entries.delete(oldest.key);
      this.count(oldest.key, -oldest.variants.size);
    }
  }

  private moveToEnd(entry: Entry<Value>): void {
    this.entries.delete(entry.key);
    this.entries.set(entry.key, entry);
  }

  private count(key: string, change: number): void {
    this.valueCount += change;
    this.totalLength += change * key.length;
  }
}

/** A string that was sliced from a larger one keeps all of that in memory. A copy does not. */
export function copyOf(text: string): string {
  return [text.slice(0, 1), text.slice(1)].join('');
}
