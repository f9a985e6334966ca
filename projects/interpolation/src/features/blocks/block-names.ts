// The names that blocks add: a block's variable, `forloop`, and a list's `size`, `first` and `last`.

import { LocalScope } from '../../names/local-scope';
import { BlockFrame, FORLOOP } from '../../values/block-frame';
import { PropertyReader, isBuiltIn, sizeOf } from '../../values/read-property';

export const FORLOOP_PATHS: readonly string[] = [
  'forloop.index',
  'forloop.first',
  'forloop.last',
  'forloop.length',
];

/** In `for item in order.items`, `order.items[].name` can also be read as `item.name`. */
export function getLocalPaths(
  paths: readonly string[],
  { variable, valuePath }: Pick<LocalScope, 'variable' | 'valuePath'>,
): string[] {
  if (!valuePath) return [];
  return paths
    .filter((path) => path.startsWith(valuePath) && /^[.[]?$/.test(path.charAt(valuePath.length)))
    .map((path) => variable + path.slice(valuePath.length));
}

/** Extends a property reader by these names. */
export function addBlockProperties(read: PropertyReader): PropertyReader {
  return (context, name, state) => {
    const owner = BlockFrame.findOwner(context, name);
    if (owner instanceof BlockFrame) return readLocalName(owner, name);
    // A `Set` has to be walked to reach an item, which adds up inside a loop.
    if (isBuiltIn(owner, 'Set') && (name === 'last' || Number(name) > 0)) {
      state?.addScan(sizeOf(owner) ?? 0);
    }
    const value = read(owner, name);
    return value === undefined ? readListProperty(owner, name, read) : value;
  };
}

function readLocalName({ value, index, isLoop }: BlockFrame, name: string): unknown {
  if (!isLoop) return value;
  const items = value as readonly unknown[];
  if (name !== FORLOOP) return items[index];
  const { length } = items;
  return { index: index + 1, first: index === 0, last: index === length - 1, length };
}

function readListProperty(owner: unknown, name: string, read: PropertyReader): unknown {
  if (name === 'size') return typeof owner === 'string' ? owner.length : sizeOf(owner);
  if (name !== 'first' && name !== 'last') return undefined;
  if (!Array.isArray(owner) && !isBuiltIn(owner, 'Set')) return undefined;
  return read(owner, `${name === 'first' ? 0 : (sizeOf(owner) ?? 0) - 1}`);
}
