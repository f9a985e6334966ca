/**
 * A cache bounded in entries and in the characters of its keys, which drops what was used least
 * lately. Shelves keep equal keys apart under one budget, without building a combined key.
 */
export class LruCache<Value> {
  /** In the order of use. Each holds its own copy of the key, and a value for each shelf. */
  readonly #rows = new Map<string, { key: string; values: Value[] }>();
  #entries = 0;
  #length = 0;

  constructor(
    private readonly maxEntries: number,
    private readonly maxLength: number,
  ) {}

  /** The value for a key, which is built if it is not there. */
  get(given: string, build: (key: string) => Value, shelf = 0): Value {
    if (given.length > this.maxLength) return build(given);
    const row = this.#rows.get(given) ?? { key: copyOf(given), values: [] };
    const { key, values } = row;
    // Moving a row costs as much as a render, and the order matters only once the cache fills up.
    const hasRoom = this.#entries < this.maxEntries / 2 && this.#length < this.maxLength / 2;
    if (values[shelf] && hasRoom) return values[shelf];
    if (!values[shelf]) {
      values[shelf] = build(key);
      this.#count(key, 1);
    }
    this.#rows.delete(key);
    this.#rows.set(key, row);

    while (this.#entries > this.maxEntries || this.#length > this.maxLength) {
      const [oldest] = this.#rows.values();
      this.#rows.delete(oldest.key);
      oldest.values.forEach(() => this.#count(oldest.key, -1));
    }
    return values[shelf];
  }

  #count(key: string, change: number): void {
    this.#entries += change;
    this.#length += change * key.length;
  }
}

/** A slice would keep the whole text that it was cut from alive, and so would its own slices. */
function copyOf(text: string): string {
  return [text.slice(0, 1), text.slice(1)].join('');
}
