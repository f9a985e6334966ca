// The option `strictConditions`. Without it, a condition whose value is missing is simply not met,
// so `{% if order.paid %}` takes its `else` branch for a ticket that has no order.

import { DiagnosticError } from '../../errors/diagnostic';
import { msg } from '../../errors/message';
import { isMissing } from '../../kinds/classify-value';
import { Scope } from '../../render/scope';
import {
  LITERAL,
  MissingPaths,
  TracedValue,
  Tracer,
  toMissingPaths,
  toTraced,
} from '../../render/tracing';

/** In a tag, these are keywords. In the condition of `a ? b : c`, they are variables with no value. */
const WORDS_FOR_NO_VALUE: readonly unknown[] = ['blank', 'empty', 'nil'];

/**
 * Returns the scope in which to evaluate a condition. Under `strictConditions`, its tracer throws
 * when the condition tests or compares a value that is not there.
 */
export function toConditionScope(scope: Scope): Scope {
  const { tracer, options, root = scope } = scope;
  const needsOwnTracer = tracer && options.strictConditions && !tracer.onTest;
  return needsOwnTracer ? { ...scope, root, tracer: createStrictTracer(tracer) } : scope;
}

function createStrictTracer(outer: Tracer): Tracer {
  const undefinedPaths = new Set<string | undefined>();
  /** In a loop, the author has written `item.name` for the full path `items[2].name`. */
  const writtenPaths = new Map<string, string>();

  const rejectAny = (paths: MissingPaths): void => {
    const path = paths.find((each) => each && !outer.mayLackValue?.(each));
    if (!path) return;
    const written = writtenPaths.get(path) ?? path;
    throw new DiagnosticError(
      'missing',
      msg`There is no value for "${path}", so this condition cannot be decided. If it may be missing, test for that first: ${written} != blank in a tag, or ${written} != '' before a "?".`,
    );
  };

  return {
    ...outer,
    toFullPath(path) {
      const fullPath = outer.toFullPath(path);
      writtenPaths.set(fullPath, path);
      return fullPath;
    },
    trace(value, path, ...use) {
      const traced = outer.trace(value, path, ...use);
      if (traced.value === undefined) undefinedPaths.add(path);
      return traced;
    },
    onTest(result) {
      // Only `undefined` is rejected, as it may be a renamed field. `null` is real data: "no phone".
      rejectAny(getMissingPaths(toTraced(result)).filter((path) => undefinedPaths.has(path)));
    },
    onComparison(...results) {
      const sides = results.map(toTraced);
      if (!sides.some(isWrittenAsNoValue)) rejectAny(sides.flatMap(getMissingPaths));
    },
  };
}

/** Returns the value's own path if it is missing, and the paths that a pipe or a sum has lacked. */
function getMissingPaths({ value, origin, missingPaths }: TracedValue): MissingPaths {
  return isMissing(value) ? [...missingPaths, ...toMissingPaths(origin)] : missingPaths;
}

/** Whether one side of a comparison asks for a missing value, as in `phone == null`. */
function isWrittenAsNoValue({ value, origin }: TracedValue): boolean {
  return isMissing(value) && (origin === LITERAL || WORDS_FOR_NO_VALUE.includes(origin));
}
