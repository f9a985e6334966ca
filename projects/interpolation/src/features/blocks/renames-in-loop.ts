import { LoopScope, Rename } from '../../compile/bind-snippet';
import { splitPath } from '../../names/path';
import { Renames } from '../../names/renames';

/** Returns what to write inside a loop for a path that may have been renamed. */
export function findRenameInLoop(path: string, renames: Renames, loop: LoopScope): Rename {
  const contextPath = loop.toContextPath(path);
  if (!contextPath) return { newPaths: [] };
  const currentPaths = renames.findCurrentPaths(contextPath);
  const newPaths = currentPaths.map((each) => toLocalPath(each, contextPath, path, renames));
  const isFromContext = newPaths.length > 0 && newPaths[0] === currentPaths[0];
  const hidingVariable = isFromContext ? findHidingVariable(newPaths[0], loop) : undefined;
  return { newPaths, hidingVariable };
}

/**
 * Rewrites a renamed path to start with the loop's variable. If `items[].title` was renamed to
 * `lines[].name`, then `item.title` becomes `item.name`. A path outside that list stays as it is.
 */
function toLocalPath(
  current: string,
  oldContextPath: string,
  oldPath: string,
  renames: Renames,
): string {
  const listEnd = oldContextPath.lastIndexOf('[]');
  if (listEnd < 0) return current;
  const oldList = oldContextPath.slice(0, listEnd);
  const newLists = renames.findCurrentPaths(oldList);
  const list = (newLists.length ? newLists : [oldList]).find((each) =>
    current.startsWith(`${each}[]`),
  );
  const [loopVariable] = oldPath.split(/[.[]/, 1);
  return list ? loopVariable + current.slice(`${list}[]`.length) : current;
}

function findHidingVariable(path: string, loop: LoopScope | undefined): string | undefined {
  if (!loop || splitPath(path)[0] === `.${loop.variable}`) return loop?.variable;
  return findHidingVariable(path, loop.outer);
}
