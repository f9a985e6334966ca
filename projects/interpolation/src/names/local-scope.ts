import { FORLOOP } from '../values/block-frame';
import { getRootName, replaceRootName } from './path';

/** The variable that a block declares, such as the `item` of `{% for item in order.items %}`. */
export interface LocalScope {
  readonly variable: string;
  /** The path of its value as it is written, such as `order.items[]`, if that is a plain path. */
  readonly valuePath: string | undefined;
  /** Whether the block is a loop, which declares `forloop` too. */
  readonly isLoop: boolean;
  /** The scope of the nearest block around this one that declares a variable. */
  readonly outer: LocalScope | undefined;
}

/** Returns `order.items[].name` for `item.name`, or `undefined` if the context has no such path. */
export function toContextPath(path: string, locals: LocalScope | undefined): string | undefined {
  if (!locals) return path;
  const { variable, valuePath, isLoop, outer } = locals;
  const name = getRootName(path);
  if (isLoop && name === FORLOOP) return undefined;
  if (name !== variable) return toContextPath(path, outer);
  const start = valuePath && toContextPath(valuePath, outer);
  return start && replaceRootName(path, start);
}

/** Returns the scope of the innermost loop, if there is one. */
export function findLoop(locals: LocalScope | undefined): LocalScope | undefined {
  return !locals || locals.isLoop ? locals : findLoop(locals.outer);
}
