// Tells `check` which paths a snippet with blocks may read: the app's variables, the properties of
// lists such as `items.size`, and inside a loop its item and `forloop`.

import { Rename } from '../../compile/feature-api';
import { NearMiss, findNearest } from '../../names/find-nearest';
import { KnownPaths, PathLookup } from '../../names/known-paths';
import { LocalScope, findLoop, toContextPath } from '../../names/local-scope';
import { getRootName, replaceRootName } from '../../names/path';
import { Renames } from '../../names/renames';
import { BlockPaths, Variables } from '../../names/variables';
import { memoize } from '../../values/memoize';
import { FORLOOP_PATHS, getLocalPaths } from './block-names';

/** The paths of a list's items are indexed under this name, so that all loops over it share them. */
const ITEM = 'item';

/** Returns the paths that can be read inside a loop, or outside all loops. */
export function getPathsInScope(variables: Variables, locals: LocalScope | undefined): PathLookup {
  const index = (variables.inBlocks ??= createIndex(variables.paths));
  return locals
    ? lookUpInBlock(locals, getPathsInScope(variables, locals.outer), index)
    : index.ofContext;
}

function createIndex(paths: readonly string[]): BlockPaths {
  return {
    ofContext: new KnownPaths(paths.flatMap(addListProperties)),
    ofVariable: memoize((valuePath: string | undefined) => {
      const described = getLocalPaths(paths, { variable: ITEM, valuePath });
      // If the app has not described the list's items, any name under the variable is accepted.
      const acceptsAny = !described.length || paths.includes('*');
      const itemPaths = [ITEM, ...described, ...(acceptsAny ? [`${ITEM}.*`] : [])];
      return new KnownPaths(itemPaths.flatMap(addListProperties));
    }),
  };
}

function lookUpInBlock(locals: LocalScope, outer: PathLookup, index: BlockPaths): PathLookup {
  const { variable } = locals;
  const items = index.ofVariable(toContextPath(variable, locals));
  const isItem = (path: string): boolean => getRootName(path) === variable;
  const asItem = (path: string): string => replaceRootName(path, ITEM);

  const findInItem = (path: string): NearMiss | undefined => {
    // The loop's variable may itself be what is misspelt, as in `itme.name`.
    const variableMatch = findNearest(getRootName(path), [variable]);
    const nearest = items.findNearest(variableMatch ? asItem(path) : path);
    if (!nearest) return undefined;
    const isCertain =
      nearest.isCertain && (variableMatch?.isCertain ?? items.lists(`${ITEM}.${path}`));
    return { name: replaceRootName(nearest.name, variable), isCertain };
  };

  return {
    covers: (path) =>
      isItem(path)
        ? items.covers(asItem(path))
        : (locals.isLoop && FORLOOP_PATHS.includes(path)) || outer.covers(path),
    findNearest(path) {
      if (isItem(path)) return findInItem(path);
      const outside = outer.findNearest(path);
      const found = [
        findInItem(path),
        // The loop's variable hides a variable of the same name.
        outside && !isItem(outside.name) ? outside : undefined,
        findLoop(locals.outer) || !locals.isLoop
          ? undefined
          : new KnownPaths(FORLOOP_PATHS).findNearest(path),
      ].filter((each) => !!each);
      const [certain, rival] = found.filter(({ isCertain }) => isCertain);
      return certain ? { ...certain, isCertain: !rival } : found.at(0);
    },
  };
}

/** `items[].name` also allows `items.size`, `items.first`, `items.first.name` and so on. */
function addListProperties(path: string): string[] {
  if (path.endsWith('*') && !path.includes('[]')) return [path];
  const [list, ...insideItem] = path.split('[]');
  const ends = [`${list}.first`, `${list}.last`];
  const insideEnds = insideItem.length ? ends.map((end) => end + insideItem.join('[]')) : [];
  return [path, `${list}.size`, ...ends, ...insideEnds];
}

/** Returns what to write inside a block for a path that may have been renamed. */
export function findRename(path: string, renames: Renames, locals: LocalScope): Rename {
  const contextPath = toContextPath(path, locals);
  if (!contextPath) return { newPaths: [] };
  const currentPaths = renames.findCurrentPaths(contextPath);
  const newPaths = currentPaths.map((each) =>
    toLocalPath(each, getRootName(path), renames, locals),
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
  if (!locals || getRootName(path) === locals.variable) return locals?.variable;
  return findHidingVariable(path, locals.outer);
}
