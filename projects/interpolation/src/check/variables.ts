import { KnownPaths } from '../compile/interpolation-config';
import { findNearest } from './find-nearest';

/** The `variables` option of `check`: which paths it lists, and which of them a slip may mean. */
export class Variables implements KnownPaths {
  readonly listed: readonly string[];
  readonly #exact: ReadonlySet<string>;
  /** What stands before each `*`. */
  readonly #openEnded: readonly string[];

  constructor(variables: readonly string[]) {
    this.listed = Array.from(variables, (variable) => String(variable).normalize());
    // `items[].name` lists `items` too.
    const paths = this.listed.map((variable) => variable.split('[]')[0]);
    this.#exact = new Set(paths.filter((path) => !path.endsWith('*')));
    this.#openEnded = paths.flatMap((path) => (path.endsWith('*') ? path.slice(0, -1) : []));
  }

  covers(path: string): boolean {
    return (
      this.#exact.has(path) ||
      this.#exact.has(path.replace(/\.length$/, '')) ||
      this.#openEnded.some((start) => path.startsWith(start))
    );
  }

  nearest(path: string): string | undefined {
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
