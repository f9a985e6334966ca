import { GetterBuilder, GrammarExtension } from '../../compile/getter-builder';
import { classifyValue } from '../../kinds/classify-value';
import { asTyped, isMet } from '../../kinds/operations';
import { Getter, Scope } from '../../render/scope';
import { valueOf } from '../../render/tracing';
import {
  AST,
  Binary,
  Conditional,
  PrefixNot,
  isKeyedRead,
  isNamedRead,
  isWrapper,
} from '../../syntax/ast';
import { CallOptions } from '../../values/call-options';
import { isObject, toPrimitive } from '../../values/print-value';
import { buildCalculation } from './calculate';
import { buildComparison } from './compare';
import { buildLiteral } from './literals';
import { ResultTest, createOperandBuilder, toTestedValue, withFallback } from './operands';
import { buildKeyedRead, buildNamedRead } from './property-reads';
import { toConditionScope } from './strict-conditions';

/** What the operators make of their operands. Placeholders, tags and AngularJS differ in this. */
export interface Operators {
  /** Whether a value meets a condition. */
  isMet(value: unknown, options: CallOptions): boolean;
  /** Whether `{{ a || b }}` prints `a`. Inside a condition, `isMet` decides that instead. */
  isKept(value: unknown, options: CallOptions): boolean;
  /** The property names that `[key]` stands for. The first that has a value is used. */
  toKeys(key: unknown): string[];
  /** Builds a calculation or a comparison, if the operator is one of them. */
  build(node: Binary, builder: GetterBuilder): Getter | undefined;
}

/** The operators of a placeholder. */
export const OPERATORS: Operators = {
  isMet,
  // This follows JavaScript, because `floor || 'none'` must still print the floor '0'.
  isKept(value) {
    const classified = isObject(value) ? classifyValue(value) : undefined;
    const isDecimal = classified?.kind === 'number' && classified.text === undefined;
    return isDecimal ? classified.number !== 0 : !!value;
  },
  toKeys(key) {
    const name = String(toPrimitive(key));
    return [...new Set([name, asTyped(name)])];
  },
  build: (node, builder) => buildCalculation(node, builder) ?? buildComparison(node, builder),
};

/** The grammar of `withExpressions`: literals, keys, parentheses, operators and conditions. */
export function createExpressionExtension(operators: Operators): GrammarExtension {
  return (node, builder) => {
    if (isWrapper(node)) return builder.build(node.expression);
    if (isNamedRead(node)) return buildNamedRead(node, builder);
    if (isKeyedRead(node)) return buildKeyedRead(node, builder, operators.toKeys);
    if (node instanceof Conditional) {
      const isMet = buildCondition(node.condition, builder, operators);
      const [getYes, getNo] = [builder.build(node.trueExp), builder.build(node.falseExp)];
      return (scope) => (isMet(toConditionScope(scope)) ? getYes(scope) : getNo(scope));
    }
    if (node instanceof PrefixNot) {
      const isMet = buildCondition(node.expression, builder, operators);
      return (scope) => !isMet(scope);
    }
    const literal = buildLiteral(node, builder);
    if (literal || !(node instanceof Binary)) return literal;
    return buildLogical(node, builder, operators) ?? operators.build(node, builder);
  };
}

function buildCondition(
  node: AST,
  builder: GetterBuilder,
  { isMet }: Operators,
): (scope: Scope) => boolean {
  const get = createOperandBuilder('condition', builder).build(node);
  return (scope) => isMet(toTestedValue(get(scope), scope), scope.options);
}

/** Builds `&&`, `||` and `??`, which return one of their two sides. */
function buildLogical(
  node: Binary,
  builder: GetterBuilder,
  operators: Operators,
): Getter | undefined {
  const { expected } = builder;
  const isTrue: ResultTest =
    expected?.type === 'condition'
      ? (result, scope) => operators.isMet(toTestedValue(result, scope), scope.options)
      : (result, scope) => operators.isKept(valueOf(result), scope.options);
  const keepsLeft = getTestForLeftSide(node.operation, isTrue);
  if (!keepsLeft) return undefined;
  // In `(a || 'none') | uppercase`, a function in `a` counts as missing, and is not an error.
  const isPrinted = expected && !expected.isTested;
  const leftBuilder = isPrinted
    ? builder.withExpectedType({ ...expected, rejectsUnreadable: false })
    : builder;
  const givesDefault = node.operation !== '&&' && !expected?.isTested;
  const [getLeft, getRight] = [leftBuilder.build(node.left), builder.build(node.right)];
  return withFallback(getLeft, getRight, keepsLeft, givesDefault);
}

function getTestForLeftSide(operator: string, isTrue: ResultTest): ResultTest | undefined {
  if (operator === '&&') return (left, scope) => !isTrue(left, scope);
  if (operator === '||') return isTrue;
  if (operator === '??') return (left) => (valueOf(left) ?? null) !== null;
  return undefined;
}
