import { Read, readList, sizeOf } from '../../values/read-property';
import { FORLOOP, Turn } from '../../values/turn';

export const FORLOOP_PATHS: readonly string[] = /* @__PURE__ */ [
  'index',
  'first',
  'last',
  'length',
].map((name) => `${FORLOOP}.${name}`);

/** Adds loops' variables, `size`, `first` and `last` to a way of reading properties. */
export function readingInBlocks(read: Read): Read {
  return (given, key) => {
    const owner = Turn.ownerOf(given, key);
    if (!(owner instanceof Turn)) {
      const value = read(owner, key);
      return value === undefined ? readListWord(owner, key, read) : value;
    }
    const { items, index } = owner;
    if (key !== FORLOOP) return items[index];
    const { length } = items;
    return { index: index + 1, first: index === 0, last: index === length - 1, length };
  };
}

function readListWord(owner: unknown, key: string, read: Read): unknown {
  if (key === 'size') return typeof owner === 'string' ? owner.length : sizeOf(owner);
  if (key !== 'first' && key !== 'last') return undefined;
  const items = Array.isArray(owner) ? owner : readList(owner);
  return items && read(items, `${key === 'first' ? 0 : items.length - 1}`);
}
