// What operators, conditions and pipes share: building an operand, and reading a path as one.

import { GetterBuilder } from '../../compile/getter-builder';
import { Markup } from '../../render/format-value';
import { Getter, Scope } from '../../render/scope';
import { ExpectedType, TracedValue, toTraced, valueOf } from '../../render/tracing';
import { CallOptions } from '../../values/call-options';
import { LoopFrame } from '../../values/loop-frame';
import { PropertyReader, sizeOf } from '../../values/read-property';
import { classifyValue } from '../kinds/classify-value';
import { printClassified } from '../kinds/plain-values';
import { detectUnreadable } from '../kinds/unreadable';

export const ITEMS_PER_STEP = 100;
const CHARACTERS_PER_STEP = 10_000;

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

/** Returns the first getter's result if `isKept` accepts its value, and else the second's. */
export function withFallback(
  first: Getter,
  second: Getter,
  isKept: (value: unknown, options: CallOptions) => boolean,
): Getter {
  return (scope) => {
    const result = first(scope);
    return isKept(valueOf(result), scope.options) ? result : second(scope);
  };
}

/** Like `withFallback`, where the second getter gives a default. The tracer is told of its use. */
export function withDefault(
  first: Getter,
  second: Getter,
  isKept: (value: unknown, options: CallOptions) => boolean,
): Getter {
  return (scope) => {
    const result = first(scope);
    if (isKept(valueOf(result), scope.options)) return result;
    const replacement = second(scope);
    if (scope.tracer?.onDefault) {
      const classified = classifyValue(valueOf(replacement));
      const text = classified.kind === 'markup' ? '' : printClassified(classified, scope.options);
      scope.tracer.onDefault(toTraced(result), classified.value, text);
    }
    return replacement;
  };
}

/** All operands share one wrapper for each reader, to save memory. */
const strictReaders = /* @__PURE__ */ new WeakMap<PropertyReader, PropertyReader>();

/** The function with which an operand reads its properties. */
export function getPropertyReader({ config, expected }: GetterBuilder): PropertyReader {
  const { readProperty } = config;
  if (!expected?.rejectsUnreadable) return readProperty;
  let read = strictReaders.get(readProperty);
  if (!read) strictReaders.set(readProperty, (read = detectUnreadable(readProperty)));
  return read;
}

/** Builds the getter for an operand that is a path from the context. */
export function buildOperandPath(givenNames: readonly string[], builder: GetterBuilder): Getter {
  // An array that grew by adding items has spare room, which adds up over many operands.
  const names = givenNames.slice();
  const path = builder.addPath(names);
  const read = getPropertyReader(builder);
  const { expected } = builder;
  return (scope) => {
    let value = scope.context;
    for (const name of names) value = read(value, name, scope.state);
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
  if (scope.context instanceof LoopFrame) scope.state.addSteps(countScanSteps(value, expected));
  const included = value instanceof Markup ? value.toOperand?.(scope) : undefined;
  if (!included) return result;
  if (!(result instanceof TracedValue)) return included.text;
  const missingPaths = [...result.missingPaths, ...(included.missingPaths ?? [])];
  return new TracedValue(included.text, result.origin, missingPaths);
}

/** Large values are slow to compare, search or join, so in a loop they count towards `maxSteps`. */
function countScanSteps(value: unknown, { type }: ExpectedType): number {
  if (type !== 'text' && type !== 'searched' && type !== 'equality' && type !== 'order') return 0;
  if (typeof value === 'string') return Math.floor(value.length / CHARACTERS_PER_STEP);
  return Math.floor((sizeOf(value) ?? 0) / ITEMS_PER_STEP);
}
