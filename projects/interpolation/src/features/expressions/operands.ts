// What operators, conditions and pipes share: building an operand, and reading a path as one.

import { GetterBuilder } from '../../compile/getter-builder';
import { classifyValue } from '../../kinds/classify-value';
import { printClassified } from '../../kinds/plain-values';
import { readStrictly } from '../../kinds/unreadable';
import { Markup } from '../../render/format-value';
import { Getter, Scope } from '../../render/scope';
import { ExpectedType, TracedValue, toTraced, valueOf } from '../../render/tracing';
import { BlockFrame } from '../../values/block-frame';
import { ValueConfig } from '../../values/call-options';
import { sizeOf } from '../../values/read-property';

/** Large values are slow to compare, search or join, so in a loop they count towards `maxSteps`. */
const SCANNED_TYPES: readonly ExpectedType['type'][] = ['text', 'searched', 'equality', 'order'];

/** Returns a builder for an operand of the given type. */
export function createOperandBuilder(
  type: ExpectedType['type'],
  builder: GetterBuilder,
): GetterBuilder {
  const isTested = ['condition', 'equality', 'order'].includes(type) || builder.expected?.isTested;
  if (type === 'raw' || keepsValuesRaw(builder))
    return builder.withExpectedType({ type: 'raw', isTested });
  return builder.withExpectedType({ type, isTested, rejectsUnreadable: true });
}

/** AngularJS does not tell kinds of value apart, so in its grammar every value stays as it is. */
export function keepsValuesRaw({ expression }: GetterBuilder): boolean {
  return expression.grammar.expected?.type === 'raw';
}

/** A test of what a getter has returned. */
export type ResultTest = (result: unknown, scope: Scope) => boolean;

/** Returns the value in a getter's result, and tells the tracer that a condition tests it alone. */
export function toTestedValue(result: unknown, { tracer }: Scope): unknown {
  tracer?.onTest?.(result);
  return valueOf(result);
}

/**
 * Returns the first getter's result if `isKept` accepts it, and else the second getter's result.
 *
 * @param isDefault Whether the second getter gives a default, which the form shows in its field.
 */
export function withFallback(
  first: Getter,
  second: Getter,
  isKept: ResultTest,
  isDefault: boolean,
): Getter {
  return (scope) => {
    const result = first(scope);
    if (isKept(result, scope)) return result;
    const replacement = second(scope);
    if (isDefault && scope.tracer?.onDefault) {
      const classified = classifyValue(valueOf(replacement));
      const text = classified.kind === 'markup' ? '' : printClassified(classified, scope.options);
      scope.tracer.onDefault(toTraced(result), classified.value, text);
    }
    return replacement;
  };
}

/** Reads one property of an operand. Where that matters, it tells a function from a missing value. */
export function readOperand(
  owner: unknown,
  key: string,
  { readProperty: read }: ValueConfig,
  expected: ExpectedType | undefined,
  { state }: Scope,
): unknown {
  return expected?.rejectsUnreadable
    ? readStrictly(owner, key, read, state)
    : read(owner, key, state);
}

/** Builds the getter for an operand that is a path from the context. */
export function buildOperandPath(names: readonly string[], builder: GetterBuilder): Getter {
  const path = builder.addPath(names);
  const { expected, config } = builder;
  return (scope) => {
    let value = scope.context;
    for (const name of names) value = readOperand(value, name, config, expected, scope);
    const { tracer } = scope;
    const result = tracer ? tracer.trace(value, tracer.toFullPath(path), expected) : value;
    return prepareOperand(result, expected, scope);
  };
}

/** Finishes a read whose value goes to an operator or a pipe. An included snippet becomes its text. */
export function prepareOperand(
  result: unknown,
  expected: ExpectedType | undefined,
  scope: Scope,
): unknown {
  if (!expected) return result;
  const value = valueOf(result);
  if (scope.context instanceof BlockFrame && SCANNED_TYPES.includes(expected.type)) {
    scope.state.addScan(typeof value === 'string' ? value : (sizeOf(value) ?? 0));
  }
  const included = value instanceof Markup ? value.toOperand?.(scope) : undefined;
  if (!included) return result;
  if (!(result instanceof TracedValue)) return included.text;
  const missingPaths = [...result.missingPaths, ...(included.missingPaths ?? [])];
  return new TracedValue(included.text, result.origin, missingPaths);
}
