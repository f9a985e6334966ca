// The names that blocks add: a loop's variable, `forloop`, and a list's `size`, `first` and `last`.

import { LoopScope, Rename, getPaths } from '../../compile/bind-snippet';
import { CheckRule } from '../../compile/check-rule';
import { Renames } from '../../names/renames';
import { FORLOOP, LoopFrame } from '../../values/loop-frame';
import { PropertyReader, isBuiltIn, sizeOf } from '../../values/read-property';
import { ITEMS_PER_STEP } from '../expressions/operands';
import { findRenameInLoop } from './renames-in-loop';

export const FORLOOP_PATHS: readonly string[] = [
  'forloop.index',
  'forloop.first',
  'forloop.last',
  'forloop.length',
];

/** The names inside one `for` block, as binding and `check` see them. */
export class ForScope implements LoopScope {
  constructor(
    readonly variable: string,
    readonly listPath: string | undefined,
    readonly outer: LoopScope | undefined,
  ) {}

  toContextPath(path: string): string | undefined {
    const { variable, listPath, outer } = this;
    const fromOutside = (outerPath: string): string | undefined =>
      outer ? outer.toContextPath(outerPath) : outerPath;
    if (getFirstName(path) === FORLOOP) return undefined;
    if (getFirstName(path) !== variable) return fromOutside(path);
    const list = listPath && fromOutside(listPath);
    return list && `${list}[]${path.slice(variable.length)}`;
  }

  findRename(path: string, renames: Renames): Rename {
    return findRenameInLoop(path, renames, this);
  }
}

/** `order` for `order.items[].name`. */
export function getFirstName(path: string): string {
  return path.split(/[.[]/, 1)[0];
}

/** Rejects a name under `forloop` that a loop does not have, such as Liquid's `forloop.index0`. */
export const forloopNameRule: CheckRule = {
  findError({ loop, expressions, error }) {
    if (!loop || error) return undefined;
    const unknown = getPaths(expressions).find(
      (path) => getFirstName(path) === FORLOOP && !FORLOOP_PATHS.includes(path),
    );
    if (!unknown) return undefined;
    return {
      code: 'unsupported',
      message: `There is no "${unknown}". Use ${FORLOOP_PATHS.join(', ')}.`,
    };
  },
};

/** In `for item in order.items`, `order.items[].name` can also be read as `item.name`. */
export function getItemPaths(
  paths: readonly string[],
  { variable, listPath }: Pick<LoopScope, 'variable' | 'listPath'>,
): string[] {
  const item = `${listPath}[]`;
  return paths
    .filter((path) => path.startsWith(item))
    .map((path) => variable + path.slice(item.length));
}

/** Extends a property reader by the same names, for rendering. */
export function addBlockProperties(read: PropertyReader): PropertyReader {
  return (context, name, state) => {
    const owner = LoopFrame.findOwner(context, name);
    if (owner instanceof LoopFrame) return readLoopName(owner, name);
    // A `Set` has to be walked to reach an item, which adds up inside a loop.
    if (isBuiltIn(owner, 'Set') && (name === 'last' || Number(name) > 0)) {
      state?.addSteps(Math.floor((sizeOf(owner) ?? 0) / ITEMS_PER_STEP));
    }
    const value = read(owner, name);
    return value === undefined ? readListProperty(owner, name, read) : value;
  };
}

function readLoopName({ items, index }: LoopFrame, name: string): unknown {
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
