// How a render learns which values were missing.
//
// `toParts` and `missing: 'throw'` have to name the paths that had no value. For them the scope has
// a tracer, and getters return each value inside a `TracedValue`, which holds the path that it came
// from. An operator or pipe that needs a value and cannot use it lists that path in the
// `missingPaths` of its own result. A condition or `default`, which only tests or replaces the value,
// drops the list.
//
// A plain `interpolate` has no tracer, so its getters return bare values.

/**
 * Where a value came from: a path such as `order.items[2].name`, `LITERAL` if the author wrote it
 * in the snippet, or `undefined` if it was calculated.
 */
export type Origin = string | typeof LITERAL | undefined;

export const LITERAL = /* @__PURE__ */ Symbol('literal');

/** The paths of missing values. An entry is `undefined` for a value with no path, as after `1 / 0`. */
export type MissingPaths = readonly (string | undefined)[];

/** A value, where it came from, and the values that were missing while it was evaluated. */
export class TracedValue {
  constructor(
    readonly value: unknown,
    readonly origin: Origin = undefined,
    readonly missingPaths: MissingPaths = [],
  ) {}
}

/** The value in a getter's result. */
export function valueOf(result: unknown): unknown {
  return result instanceof TracedValue ? result.value : result;
}

/** Replaces the value in a getter's result, and keeps what was traced. */
export function replaceValue(result: unknown, value: unknown): unknown {
  const isTraced = result instanceof TracedValue;
  return isTraced ? new TracedValue(value, result.origin, result.missingPaths) : value;
}

/** A getter's result as a `TracedValue`. A bare value has no origin. */
export function toTraced(result: unknown): TracedValue {
  return result instanceof TracedValue ? result : new TracedValue(result);
}

/** Returns the paths to list for a missing value from this origin. A literal is never missing, even if empty. */
export function toMissingPaths(origin: Origin): MissingPaths {
  return origin === LITERAL ? [] : [origin];
}

/** Is called for each path that a render reads. */
export interface Tracer {
  /** Returns a path as seen from the context. In a loop, `item.name` is `order.items[2].name`. */
  toFullPath(path: string): string;
  /**
   * Wraps the value that was read at a full path. A tracer may return another value, such as one that
   * was typed into a form. For a path inside a tag, `block` lists the block's tags: `if`, `else`.
   */
  trace(
    value: unknown,
    fullPath: string,
    expected?: ExpectedType,
    block?: readonly BranchTag[],
  ): TracedValue;
  /** Is called when `default`, `||` or `??` replaces a value with `value`, which prints as `text`. */
  onDefault?(replaced: TracedValue, value: unknown, text: string): void;
  /** Is called when a pipe lacks an argument that decides its result, such as the currency. */
  onMissingArgument?(paths: MissingPaths): void;
  /** Is called for an empty list in a loop without `else`. Returns true to count it as missing. */
  needsItems?(listPath: string): boolean;
  /** Is called inside a condition, with a value that is tested alone or looped over. */
  onTest?(result: unknown): void;
  /** Is called inside a condition, with the values that an operator or a `case` compares. */
  onComparison?(...results: unknown[]): void;
  /** Whether `strictConditions` accepts that a path has no value, as for an unanswered question. */
  mayLackValue?(path: string): boolean;
  /** Whether an included snippet gives its own parts, instead of being one part. */
  readonly splitsIncludedSnippets?: boolean;
}

export const DEFAULT_TRACER: Tracer = {
  toFullPath: (path) => path,
  trace: (value, fullPath) => new TracedValue(value, fullPath),
};

/** What an operator, a pipe or a tag expects of its operand. Nothing is expected of a printed value. */
export interface ExpectedType {
  readonly type:
    | 'raw' // The value exactly as the app gave it, for an app's own pipe.
    | 'text'
    | 'number'
    | 'date'
    | 'time' // A date whose time of day will be shown.
    | 'condition'
    | 'equality' // An operand of `==` or `!=`.
    | 'order' // An operand of `<`, `<=`, `>` or `>=`.
    | 'searched' // The list or text before `contains`.
    | 'value'; // The argument of a `case`, `when` or `for` tag.
  /** Whether the value is used for a decision and is not printed. */
  readonly isTested?: boolean;
  /** Whether a function, a Promise or the like is an error here, instead of a missing value. */
  readonly rejectsUnreadable?: boolean;
  /** What uses the value. Evaluation never reads this: it is only passed on to the tracer. */
  readonly usedBy?: OperatorUse | PipeUse;
}

/** An operator that compares a value with a literal, as in `status != 'open'`. */
export interface OperatorUse {
  readonly operator: string;
  readonly literal: unknown;
}

/** A pipe that takes a value as its input. */
export interface PipeUse {
  readonly pipe: { readonly takesList?: boolean; readonly takesChoices?: boolean };
  /** The pipe's arguments, if all of them are literals. */
  readonly literals: readonly unknown[] | undefined;
}

/** A tag that starts a branch. `{% when 'a', 'b' %}` has the name `when` and two literals. */
export interface BranchTag {
  readonly name: string;
  readonly literals: readonly unknown[];
}
