import { memoize } from '../values/memoize';
import { Candidate, NearMiss, findNearestCandidate, toCandidate } from './find-nearest';
import { getPathBeforeItem } from './path';

/** Matches the rest of a path that reads a field, and not an item or the length of a list. */
const FIELD = /^(?:\.(?!length$|size$)|\[')/;

/** Tells whether a snippet may read a path, and else which path was probably meant. */
export type PathLookup = Pick<KnownPaths, 'covers' | 'findNearest'>;

/** A set of paths as `variables` writes them. It tells which paths a snippet may read. */
export class KnownPaths {
  private readonly exact = new Set<string>();
  /** Each record or list that has paths under it, with one of them: `order.total` for `order`. */
  private readonly records = new Map<string, string>();
  /** What stands before each `*`: `custom.` for `custom.*`. */
  private readonly wildcardPrefixes: string[] = [];
  private candidates: readonly Candidate[] | undefined;

  constructor(readonly paths: readonly string[]) {
    for (const written of paths) {
      // `items[].name` lists `items` too.
      const path = getPathBeforeItem(written);
      if (path.endsWith('*')) this.wildcardPrefixes.push(path.slice(0, -1));
      else this.exact.add(path);
      for (const { index } of written.matchAll(/[.[]/g)) {
        const record = written.slice(0, index);
        if (!this.records.has(record)) this.records.set(record, written);
      }
    }
  }

  /** Whether a snippet may read the path: it has a value, or is a record with one under it. */
  covers(path: string): boolean {
    return this.lists(path) || this.records.has(path);
  }

  /** Whether the path is listed, is the length of a listed one, or lies under a `.*`. */
  lists(path: string): boolean {
    return (
      this.exact.has(path) ||
      this.exact.has(path.replace(/\.length$/, '')) ||
      this.wildcardPrefixes.some((prefix) => path.startsWith(prefix))
    );
  }

  /**
   * Returns a field of a record, such as `order.total` for `order`. A record that is listed itself
   * may have a `toString`, so for that the result is `undefined`.
   */
  findField(path: string): string | undefined {
    const field = this.records.get(path);
    return field && !this.paths.includes(path) && FIELD.test(field.slice(path.length))
      ? field
      : undefined;
  }

  /** Returns the listed path of which this one is most likely a misspelling. */
  findNearest(path: string): NearMiss | undefined {
    return this.searchOnce(path) ?? undefined;
  }

  /** An editor asks about the same unknown names after every keystroke. */
  private readonly searchOnce = memoize((path) => this.search(path) ?? null);

  private search(path: string): NearMiss | undefined {
    const listed = path.endsWith('.length')
      ? [...this.exact].map((exact) => toCandidate(`${exact}.length`))
      : (this.candidates ??= [...this.exact].map(toCandidate));
    // For `custon.color`, the wildcard `custom.*` offers `custom.color`.
    const names = path.split('.');
    const underWildcards = this.wildcardPrefixes.flatMap((prefix) => {
      const rest = names.slice(prefix.split('.').length - 1).join('.');
      return rest ? toCandidate(prefix + rest) : [];
    });
    return findNearestCandidate(path, listed.concat(underWildcards));
  }
}
