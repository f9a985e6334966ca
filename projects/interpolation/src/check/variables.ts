import { findNearest } from './find-nearest';

/** The `variables` option of `check`: which paths it lists, and which of them a slip may mean. */
export class Variables {
  private readonly listed: readonly string[];

  constructor(variables: readonly string[]) {
    this.listed = Array.from(variables, (variable) => String(variable).normalize());
  }

  /** Whether the path is listed, is the length of a listed one, or lies under a `.*`. */
  covers(path: string): boolean {
    return this.candidatesFor(path).includes(path);
  }

  /** Whether anything is listed under the path, so that `path[key]` can find it. */
  hasAnyUnder(path: string): boolean {
    return this.listed.some((variable) => variable.startsWith(`${path}.`));
  }

  nearest(path: string): string | undefined {
    return findNearest(path, this.candidatesFor(path));
  }

  /** The list, with each `*` and each possible `.length` filled in from the path. */
  private candidatesFor(path: string): string[] {
    const names = path.split('.');
    const hasLength = path.endsWith('.length');
    return this.listed.flatMap((variable) => {
      if (!variable.endsWith('*')) return hasLength ? [variable, `${variable}.length`] : variable;
      const rest = names.slice(variable.split('.').length - 1).join('.');
      return rest ? variable.slice(0, -1) + rest : [];
    });
  }
}
