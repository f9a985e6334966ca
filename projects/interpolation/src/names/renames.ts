import { joinPath, splitPath } from './path';
import { VariableEntry } from './snippet-variable';

/** A segment that picks an item of a list. */
const ITEM = /^(?:\[.*\]|\.first|\.last)$/s;
/** A segment that reads an item or the length of a text or a list, and not a record's field. */
const OWN_PROPERTY = /^(?:\[.*\]|\.length|\.size)$/s;
/** Descriptions that contradict each other could rename a path for ever. */
const MAX_RENAMES_IN_A_ROW = 5;

/** One path in the tree of all current and former paths. */
class PathNode {
  readonly children = new Map<string, PathNode>();
  /** Whether a variable has this path today. */
  isCurrentPath = false;
  /** Whether a variable has this path, or one under it, today. */
  isCurrentPathOrParent = false;
  /** Whether `formerPaths` has this path with `.*` at its end. */
  isFormerRecord = false;
  /** The paths of the variables that have this one in their `formerPaths`. */
  readonly newPaths = new Set<string>();
  /** For a former list: the lists to which the fields of its items have moved. */
  readonly newLists = new Set<string>();
}

/** Finds the current path for one that `formerPaths` lists, or for a path under such a one. */
export class Renames {
  private readonly root = new PathNode();

  constructor(variables: readonly VariableEntry[]) {
    for (const { path, formerPaths } of variables) {
      for (const former of formerPaths) this.addFormerPath(former, path);
    }
    if (this.isEmpty) return;
    for (const { path } of variables) {
      const segments = splitWithoutWildcard(path);
      this.addNodes(segments).forEach((node, index) => {
        node.isCurrentPathOrParent = true;
        // `items[].name` lists `items` too.
        node.isCurrentPath ||= (segments[index + 1] ?? '[]') === '[]';
      });
    }
  }

  get isEmpty(): boolean {
    return !this.root.children.size;
  }

  /**
   * Returns no path unless this one was renamed, and several if several variables claim it. If
   * `order.items[].title` is now `order.items[].name`, then `order.items[2].title` gives
   * `order.items[2].name`.
   */
  findCurrentPaths(path: string): string[] {
    let current: string[][] = [];
    let next = this.renameOnce(splitPath(path));
    // A record and one of its fields may have been renamed one after the other.
    for (let count = 0; next.length && count < MAX_RENAMES_IN_A_ROW; count++) {
      current = next;
      next = current.length === 1 ? this.renameOnce(current[0]) : [];
    }
    return current.map(joinPath);
  }

  /** Applies one rename. It uses the longest prefix that is a current or a former path. */
  private renameOnce(segments: readonly string[]): string[][] {
    let renamed: string[][] = [];
    let node = this.root;
    const items: string[] = [];
    for (const [index, segment] of segments.entries()) {
      const named = segment === '[]' ? undefined : node.children.get(segment);
      const child = named ?? (ITEM.test(segment) ? node.children.get('[]') : undefined);
      if (!child) break;
      if (!named) items.push(segment);
      node = child;

      const newPaths = getNewPaths(node, segments[index + 1]);
      if (!newPaths.length && !node.isCurrentPathOrParent) continue;
      renamed = newPaths.map((newPath) => {
        const unused = [...items];
        const start = splitPath(newPath).map((each) => (each === '[]' && unused.shift()) || each);
        return [...start, ...segments.slice(index + 1)];
      });
    }
    return renamed;
  }

  private addFormerPath(formerPath: string, currentPath: string): void {
    let [former, current] = [formerPath, currentPath].map(splitWithoutWildcard);
    const node = this.addNodes(former).at(-1);
    if (!node) return;
    node.newPaths.add(joinPath(current));
    node.isFormerRecord ||= formerPath.endsWith('.*');
    // If `items[].name` is now `lines[].name`, then `items` is now `lines`.
    while (former.includes('[]') && current.includes('[]')) {
      [former, current] = [former, current].map((path) => path.slice(0, path.lastIndexOf('[]')));
      this.addNodes(former).at(-1)?.newLists.add(joinPath(current));
    }
  }

  /** Returns the node for each prefix of a path, and creates those that are missing. */
  private addNodes(segments: readonly string[]): PathNode[] {
    let node = this.root;
    return segments.map((segment) => {
      const child = node.children.get(segment) ?? new PathNode();
      node.children.set(segment, child);
      return (node = child);
    });
  }
}

/** Returns what a node's path is called today, in a path that goes on with `nextSegment`. */
function getNewPaths(node: PathNode, nextSegment: string | undefined): string[] {
  // A former path that is listed again belongs to a new variable.
  if (node.isCurrentPath) return [];
  if (!node.isCurrentPathOrParent) return [...(node.newPaths.size ? node.newPaths : node.newLists)];
  // The path is a record today. A former `name` then means the old value and none of the new
  // fields. A former `customer.*` means the fields that are no longer under `customer`.
  const isField = nextSegment !== undefined && !OWN_PROPERTY.test(nextSegment);
  return isField === node.isFormerRecord ? [...node.newPaths] : [];
}

/** `customer.*` gives the segments of `customer`. */
function splitWithoutWildcard(path: string): string[] {
  const segments = splitPath(path);
  return segments.at(-1) === '.*' ? segments.slice(0, -1) : segments;
}
