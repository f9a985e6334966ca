// A value that is only tested or replaced is not missing. These take back the gaps that it noted.

import { Getter, Scope } from '../../values/scope';

/** Runs a getter whose value is only tested. No text needs that value, so it leaves no gap. */
export function peek(get: Getter, scope: Scope): unknown {
  const count = scope.gaps?.length ?? 0;
  const value = get(scope);
  scope.gaps?.splice(count);
  scope.origin = undefined;
  return value;
}

/** Gives the first getter's value if it `keeps` it, or else forgets its gaps and runs the second. */
export function firstOrSecond(
  first: Getter,
  second: Getter,
  keeps: (value: unknown, scope: Scope) => boolean,
): Getter {
  return (scope) => {
    const count = scope.gaps?.length ?? 0;
    const value = first(scope);
    if (keeps(value, scope)) return value;
    scope.gaps?.splice(count);
    return second(scope);
  };
}
