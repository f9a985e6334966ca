import { findNearest } from './find-nearest';

/** The `variables` option of `check`: which paths it lists, and which of them a slip may mean. */
export class Variables {
  /** The paths as the app gave them. */
  readonly paths: readonly string[];
  readonly #exact: ReadonlySet<string>;
  /** The records that have something listed under them. */
  readonly #records: ReadonlySet<string>;
  /** What stands before each `*`. */
  readonly #openEnded: readonly string[];

  constructor(variables: readonly string[]) {
    this.paths = Array.from(variables, String);
    // `items[].name` lists `items` too.
    const paths = this.paths.map((path) => path.normalize().split('[]')[0]);
    this.#exact = new Set(paths.filter((path) => !path.endsWith('*')));
    this.#records = new Set(
      paths.flatMap((path) => [...path.matchAll(/[.[]/g)].map(({ index }) => path.slice(0, index))),
    );
    this.#openEnded = paths.flatMap((path) => (path.endsWith('*') ? path.slice(0, -1) : []));
  }

  /** Whether a snippet may read the path: it has a value, or is a record with one under it. */
  covers(path: string): boolean {
    return this.lists(path) || this.#records.has(path);
  }

  /** Whether the path is listed, is the length of a listed one, or lies under a `.*`. */
  lists(path: string): boolean {
    return (
      this.#exact.has(path) ||
      this.#exact.has(path.replace(/\.length$/, '')) ||
      this.#openEnded.some((start) => path.startsWith(start))
    );
  }

  /** The listed path that this one is most likely a slip for. */
  findNearest(path: string): string | undefined {
    const names = path.split('.');
    const ending = path.endsWith('.length') ? '.length' : '';
    return findNearest(path, [
      ...[...this.#exact].map((variable) => variable + ending),
      ...this.#openEnded.flatMap((start) => {
        const rest = names.slice(start.split('.').length - 1).join('.');
        return rest ? start + rest : [];
      }),
    ]);
  }
}

/** Reads the `variables` option, if there is one. */
export function toVariables(options?: { variables?: readonly string[] }): Variables | undefined {
  return options?.variables ? new Variables(options.variables) : undefined;
}
