import { isBuiltIn, readList } from '../../values/read-property';
import { ValueSettings } from '../../values/value-settings';

type Read = ValueSettings['read'];

export const FORLOOP = 'forloop';
export const FORLOOP_PATHS: readonly string[] = /* @__PURE__ */ [
  'index',
  'first',
  'last',
  'length',
].map((name) => `${FORLOOP}.${name}`);

/** The context inside a loop: its variable and `forloop`, before the context outside it. */
export class Turn {
  index = 0;

  constructor(
    readonly outer: unknown,
    readonly name: string,
    readonly items: readonly unknown[],
  ) {}
}

/** Adds loops' variables, `size`, `first` and `last` to a way of reading properties. */
export function readingInBlocks(read: Read): Read {
  const readInBlocks: Read = (owner, key) => {
    if (!(owner instanceof Turn)) {
      const value = read(owner, key);
      return value === undefined ? readListWord(owner, key, read) : value;
    }
    const { outer, name, items, index } = owner;
    if (key === name) return items[index];
    if (key !== FORLOOP) return readInBlocks(outer, key);
    const { length } = items;
    return { index: index + 1, first: index === 0, last: index === length - 1, length };
  };
  return readInBlocks;
}

/** The number of items of a list or a `Map`. */
export function sizeOf(value: unknown): number | undefined {
  if (Array.isArray(value)) return value.length;
  return isBuiltIn(value, 'Set') || isBuiltIn(value, 'Map')
    ? (value as Set<unknown>).size
    : undefined;
}

function readListWord(owner: unknown, key: string, read: Read): unknown {
  if (key === 'size') return typeof owner === 'string' ? owner.length : sizeOf(owner);
  if (key !== 'first' && key !== 'last') return undefined;
  const items = Array.isArray(owner) ? owner : readList(owner);
  return items && read(items, `${key === 'first' ? 0 : items.length - 1}`);
}
