import { GetterBuilder } from '../../compile/getter-builder';
import { classifyValue } from '../../kinds/classify-value';
import { Duration } from '../../kinds/dates/duration';
import { areEqual, areSame, isWord, toOrdered } from '../../kinds/operations';
import { Getter } from '../../render/scope';
import { ExpectedType, valueOf } from '../../render/tracing';
import { AST, Binary, getLiteral } from '../../syntax/ast';
import { CallOptions } from '../../values/call-options';

type Comparison = (left: unknown, right: unknown, options: CallOptions) => boolean;

/** The ordering operators. They also work on bigints and strings. */
export const ORDERS: Readonly<Record<string, (a: number, b: number) => boolean>> = {
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
};
export const EQUALITIES: Readonly<Record<string, Comparison>> = {
  '==': areEqual,
  '!=': (...all) => !areEqual(...all),
  '===': areSame,
  '!==': (...all) => !areSame(...all),
};

/** Builds `== != === !== < <= > >=`. */
export function buildComparison(node: Binary, builder: GetterBuilder): Getter | undefined {
  const { operation } = node;
  if (Object.hasOwn(EQUALITIES, operation)) {
    return buildTestOfTwo(node, 'equality', builder, EQUALITIES[operation]);
  }
  if (!Object.hasOwn(ORDERS, operation)) return undefined;
  const hasQuotedWord = [node.left, node.right].some((side) =>
    isWord(classifyValue(getLiteral(side)?.value)),
  );
  const compare = ORDERS[operation];
  const inOrder: Comparison = (left, right, options) =>
    compareDaysWithOne(left, right, compare) ??
    compareDaysWithOne(right, left, (a, b) => compare(b, a)) ??
    compare(...(toOrdered(left, right, options, hasQuotedWord) as [number, number]));
  return buildTestOfTwo(node, 'order', builder, inOrder);
}

/**
 * Between two days, `due - today >= 1` and `< 1` only ask whether `due` is later. So it does not
 * matter whether the 1 means a day or a millisecond. Returns `undefined` for any other comparison.
 */
function compareDaysWithOne(
  difference: unknown,
  other: unknown,
  compare: (a: number, b: number) => boolean,
): boolean | undefined {
  if (!(difference instanceof Duration && difference.datesWithoutTime === 2)) return undefined;
  const classified = classifyValue(other);
  const one = classified.kind === 'number' ? Number(classified.number) : NaN;
  const asksForSign = Math.abs(one) === 1 && compare(0, one) !== compare(one, one);
  return asksForSign ? compare(Math.sign(difference.milliseconds), one) : undefined;
}

/** Builds an operator that tests its two sides, and gives `true` or `false`. */
export function buildTestOfTwo(
  node: Binary,
  type: ExpectedType['type'],
  builder: GetterBuilder,
  test: Comparison,
  rightType = type,
): Getter {
  const getLeft = buildSide(node.left, node.right, node.operation, type, builder);
  const getRight = buildSide(node.right, node.left, node.operation, rightType, builder);
  return (scope) => {
    const left = getLeft(scope);
    const right = getRight(scope);
    scope.tracer?.onComparison?.(left, right);
    return test(valueOf(left), valueOf(right), scope.options);
  };
}

function buildSide(
  side: AST,
  otherSide: AST,
  operator: string,
  type: ExpectedType['type'],
  builder: GetterBuilder,
): Getter {
  const literal = getLiteral(otherSide);
  const usedBy = literal && { operator, literal: literal.value };
  return builder
    .withExpectedType({ type, isTested: true, rejectsUnreadable: true, usedBy })
    .build(side);
}
