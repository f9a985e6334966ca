import { NearMiss, toCandidate } from './find-nearest';
import { KnownPaths } from './known-paths';
import { Renames } from './renames';
import { SnippetVariable, VariableEntry, toVariableEntry } from './snippet-variable';

/** The paths that a snippet with blocks may read. */
export interface BlockPaths {
  readonly ofContext: KnownPaths;
  /** Returns the paths under a block's variable, given the path of its value in the context. */
  ofVariable(valuePath: string | undefined): KnownPaths;
}

/** The `variables` option: the paths that it lists, and what it says about them. */
export class Variables extends KnownPaths {
  readonly renames: Renames;
  /** The valid descriptions by path. `findDescription` fills this in when it is first needed. */
  descriptions?: ReadonlyMap<string, SnippetVariable>;
  /** The paths with the names that blocks add. `withBlocks` fills this in. */
  inBlocks?: BlockPaths;
  private readonly pathsByLabel = new Map<string, Set<string>>();

  constructor(readonly entries: readonly VariableEntry[]) {
    super(entries.map(({ path }) => path));
    this.renames = new Renames(entries);
    for (const {
      path,
      given: { label },
    } of entries) {
      if (typeof label !== 'string') continue;
      const key = toCandidate(label).simplified;
      this.pathsByLabel.set(key, (this.pathsByLabel.get(key) ?? new Set<string>()).add(path));
    }
  }

  /** Returns the path of the only variable with this label, whatever its case and spaces. */
  findByLabel(label: string): NearMiss | undefined {
    const [name, rival] = this.pathsByLabel.get(toCandidate(label).simplified) ?? [];
    return name && !rival ? { name, isCertain: true } : undefined;
  }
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

  const variables = new Variables(entries.flatMap((entry) => toVariableEntry(entry) ?? []));
  if (typeof given === 'object') cache.set(given, { entries, variables });
  return variables;
}
