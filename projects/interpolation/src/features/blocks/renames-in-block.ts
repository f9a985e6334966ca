import { Rename } from '../../compile/feature-api';
import { LocalScope, toContextPath } from '../../names/local-scope';
import { getFirstName, splitPath } from '../../names/path';
import { Renames } from '../../names/renames';
import { getLocalPaths } from './block-names';

/** Returns what to write inside a block for a path that may have been renamed. */
export function findRename(path: string, renames: Renames, locals: LocalScope): Rename {
  const contextPath = toContextPath(path, locals);
  if (!contextPath) return { newPaths: [] };
  const currentPaths = renames.findCurrentPaths(contextPath);
  const newPaths = currentPaths.map((each) =>
    toLocalPath(each, getFirstName(path), renames, locals),
  );
  const isFromContext = newPaths.length > 0 && newPaths[0] === currentPaths[0];
  const hidingVariable = isFromContext ? findHidingVariable(newPaths[0], locals) : undefined;
  return { newPaths, hidingVariable };
}

/**
 * Rewrites a renamed path to start with a block's variable. If `items[].title` was renamed to
 * `lines[].name`, then `item.title` becomes `item.name`. A path outside that list stays as it is.
 */
function toLocalPath(
  current: string,
  variable: string,
  renames: Renames,
  locals: LocalScope,
): string {
  const oldValue = toContextPath(variable, locals) ?? variable;
  if (oldValue === variable) return current;
  const [, owner, item] = /^(.*?)(\[\]|)$/s.exec(oldValue) as RegExpExecArray;
  const newOwners = renames.findCurrentPaths(owner);
  const localPaths = (newOwners.length ? newOwners : [owner]).flatMap((each) =>
    getLocalPaths([current], { variable, valuePath: each + item }),
  );
  return localPaths[0] ?? current;
}

function findHidingVariable(path: string, locals: LocalScope | undefined): string | undefined {
  if (!locals || splitPath(path)[0] === `.${locals.variable}`) return locals?.variable;
  return findHidingVariable(path, locals.outer);
}
