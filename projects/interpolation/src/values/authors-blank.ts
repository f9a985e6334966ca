/**
 * What the literal `''` evaluates to. It travels through conditions and pipes, so that a
 * placeholder which is empty on purpose is not reported as missing.
 */
export const AUTHORS_BLANK = /* @__PURE__ */ Symbol();

/** The value for an operator or a pipe to work on. */
export function unmark(value: unknown): unknown {
  return value === AUTHORS_BLANK ? '' : value;
}

/** What a literal evaluates to. */
export function markLiteral(value: unknown): unknown {
  return value === '' ? AUTHORS_BLANK : value;
}
