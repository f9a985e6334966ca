import { SnippetVariable } from './snippet-variable';

/** A path in pieces: `order.items[2].name` is `order`, `.items`, `[2]` and `.name`. */
const SEGMENT = /\[\d*\]|\.?[^.[]+/g;
/** A segment that picks an item of a list. */
const ITEM = /^(?:\[\d*\]|\.first|\.last)$/;

/** Finds the current path for one that `formerPaths` lists, or for a path under such a one. */
export class Renames {
  private readonly currentByFormer = new Map<string, string>();
  /** Each listed path, and each record or list that has one under it. */
  private readonly inUse = new Set<string>();

  constructor(variables: readonly SnippetVariable[]) {
    for (const { path, formerPaths = [] } of variables) {
      for (const former of formerPaths) this.add(withoutWildcard(former), withoutWildcard(path));
    }
    if (this.isEmpty) return;
    for (const { path } of variables) {
      let start = '';
      for (const segment of path.match(SEGMENT) ?? []) this.inUse.add((start += segment));
    }
  }

  get isEmpty(): boolean {
    return !this.currentByFormer.size;
  }

  /**
   * Returns `undefined` unless the path was renamed. If `order.items[].title` is now
   * `order.items[].name`, then `order.items[2].title` gives `order.items[2].name`.
   */
  findCurrentPath(path: string): string | undefined {
    const segments = path.match(SEGMENT) ?? [];
    // The longest start of the path that is known decides.
    for (let length = segments.length; length > 0; length--) {
      const start = segments.slice(0, length);
      const general = start.map((segment) => (ITEM.test(segment) ? '[]' : segment)).join('');
      const spellings = [start.join(''), general];
      // A former path that is listed again belongs to a new variable.
      if (spellings.some((spelling) => this.inUse.has(spelling))) return undefined;
      const current = spellings.map((each) => this.currentByFormer.get(each)).find(Boolean);
      if (!current) continue;
      const items = start.filter((segment) => ITEM.test(segment));
      return (
        current.replaceAll('[]', () => items.shift() ?? '[]') + segments.slice(length).join('')
      );
    }
    return undefined;
  }

  private add(former: string, current: string): void {
    this.currentByFormer.set(former, current);
    // If `items[].name` is now `lines[].name`, then `items` is now `lines`.
    const [formerList, currentList] = [former, current].map((path) =>
      path.slice(0, Math.max(path.lastIndexOf('[]'), 0)),
    );
    if (formerList && currentList) this.add(formerList, currentList);
  }
}

/** `customer.*` gives `customer`. */
function withoutWildcard(path: string): string {
  return path.replace(/\.\*$/, '');
}
