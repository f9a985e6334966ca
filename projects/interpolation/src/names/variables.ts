import { KnownPaths } from './known-paths';
import { splitPath } from './path-segments';
import { Renames } from './renames';
import { SnippetVariable, toSnippetVariable } from './snippet-variable';

/** One item of a list in a path: the `[2]` of `items[2].name`. */
const INDEX = /\[\d+\]/g;
const FIRST_OR_LAST = /\.(?:first|last)(?=[.[]|$)/g;

/** The `variables` option: the paths that it lists, and what it says about them. */
export class Variables extends KnownPaths {
  private readonly byPath = new Map<string, SnippetVariable>();

  readonly renames: Renames;

  constructor(descriptions: readonly SnippetVariable[]) {
    super(descriptions.map(({ path }) => path));
    this.renames = new Renames(descriptions);
    for (const variable of descriptions) {
      // Entries for the same path add to each other. One may be a bare path from `variablesOf`.
      const key = withDots(variable.path);
      const members = Object.entries(variable).filter(([, value]) => value !== undefined);
      this.byPath.set(key, { path: key, ...this.byPath.get(key), ...Object.fromEntries(members) });
    }
  }

  /**
   * Returns the description of a path. `items[2].name` and `items.first.name` have that of
   * `items[].name`. An item has the `values` of its list, and a path under `custom.*` has the
   * `type`, `values` and `group` of that entry.
   */
  describe(path: string): SnippetVariable | undefined {
    const general = withDots(path).replace(INDEX, '[]');
    const asItem = general.replace(FIRST_OR_LAST, '[]');
    const own = this.byPath.get(general) ?? this.byPath.get(asItem);
    if (own) return own;
    const list = asItem.endsWith('[]') ? this.byPath.get(asItem.slice(0, -2)) : undefined;
    if (list?.values) return { path, values: list.values };
    const wildcard = this.byPath.get(general.replace(/[^.]+$/, '*'));
    return (
      wildcard && { path, type: wildcard.type, values: wildcard.values, group: wildcard.group }
    );
  }
}

/** `custom['due date']` gives `custom.due date`. */
function withDots(path: string): string {
  return path.includes('[') ? splitPath(path).join('').slice(1) : path;
}

/** Indexing thousands of variables takes longer than checking a snippet, so it is done once. */
const cache = new WeakMap<object, { entries: readonly unknown[]; variables: Variables }>();

/** Reads the `variables` option, if there is one. */
export function toVariables(given: Iterable<unknown> | null | undefined): Variables | undefined {
  if (!given) return undefined;
  const entries = Array.from(given);
  const cached = cache.get(given);
  // The app may have changed its array in place.
  const isCurrent =
    cached?.entries.length === entries.length &&
    cached.entries.every((entry, index) => entry === entries[index]);
  if (isCurrent) return cached.variables;

  const variables = new Variables(entries.flatMap((entry) => toSnippetVariable(entry) ?? []));
  if (typeof given === 'object') cache.set(given, { entries, variables });
  return variables;
}
