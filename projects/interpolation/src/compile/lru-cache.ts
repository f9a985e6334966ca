/**
 * A cache that drops the least recently used keys. It limits the number of values and the total
 * length of their keys.
 *
 * One key can have several variants, such as one snippet for each escape mode. That is faster than
 * joining the key and the variant into a new string for each lookup.
 */
export class LruCache<Value> {
  /** The least recently used entry comes first. */
  private readonly entries = new Map<string, { key: string; variants: Map<string, Value> }>();
  private valueCount = 0;
  private totalLength = 0;

  constructor(
    private readonly maxValues: number,
    private readonly maxLength: number,
  ) {}

  /** Returns the value for a key, and creates it first if it is not there. */
  get(givenKey: string, create: (key: string) => Value, variant = ''): Value {
    if (givenKey.length > this.maxLength) return create(givenKey);
    const entry = this.entries.get(givenKey) ?? {
      key: copyOf(givenKey),
      variants: new Map<string, Value>(),
    };
    const { key, variants } = entry;
    let value = variants.get(variant);
    // Moving an entry takes as long as a render, and the order matters only once the cache fills up.
    const hasRoom = this.valueCount < this.maxValues / 2 && this.totalLength < this.maxLength / 2;
    if (value && hasRoom) return value;
    if (!value) {
      variants.set(variant, (value = create(key)));
      this.count(key, 1);
    }
    this.entries.delete(key);
    this.entries.set(key, entry);

    while (this.valueCount > this.maxValues || this.totalLength > this.maxLength) {
      const [oldest] = this.entries.values();
      this.entries.delete(oldest.key);
      this.count(oldest.key, -oldest.variants.size);
    }
    return value;
  }

  private count(key: string, change: number): void {
    this.valueCount += change;
    this.totalLength += change * key.length;
  }
}

/** A string that was sliced from a larger one keeps all of that in memory. A copy does not. */
function copyOf(text: string): string {
  return [text.slice(0, 1), text.slice(1)].join('');
}
