import { FORLOOP, LoopFrame } from '../../values/loop-frame';
import { PropertyReader, isBuiltIn, sizeOf } from '../../values/read-property';
import { ITEMS_PER_STEP } from '../expressions/operands';

export const FORLOOP_PATHS: readonly string[] = /* @__PURE__ */ [
  'index',
  'first',
  'last',
  'length',
].map((name) => `${FORLOOP}.${name}`);

/** Adds loops' variables, `size`, `first` and `last` to a way of reading properties. */
export function readingInBlocks(read: PropertyReader): PropertyReader {
  return (given, key, render) => {
    const owner = LoopFrame.findOwner(given, key);
    if (!(owner instanceof LoopFrame)) {
      if (render && (key === 'last' || Number(key) > 0) && isBuiltIn(owner, 'Set')) {
        render.addSteps(Math.floor((sizeOf(owner) ?? 0) / ITEMS_PER_STEP));
      }
      const value = read(owner, key);
      return value === undefined ? readListWord(owner, key, read) : value;
    }
    const { items, index } = owner;
    if (key !== FORLOOP) return items[index];
    const { length } = items;
    return { index: index + 1, first: index === 0, last: index === length - 1, length };
  };
}

function readListWord(owner: unknown, key: string, read: PropertyReader): unknown {
  if (key === 'size') return typeof owner === 'string' ? owner.length : sizeOf(owner);
  if (key !== 'first' && key !== 'last') return undefined;
  if (!Array.isArray(owner) && !isBuiltIn(owner, 'Set')) return undefined;
  return read(owner, `${key === 'first' ? 0 : (sizeOf(owner) ?? 0) - 1}`);
}
