// Finds a condition whose comparisons of one value contradict each other, or cover every case.
// It tries the comparisons on the values that they name, and on the numbers between those.

import { CheckRule, ExpressionContext } from '../../compile/feature-api';
import { warn } from '../../errors/diagnostic';
import { Message, msg } from '../../errors/message';
import {
  AST,
  Binary,
  EQUALITY_OPERATORS,
  ORDER_OPERATORS,
  PrefixNot,
  getLiteral,
  getOperands,
  skipParentheses,
} from '../../syntax/ast';
import { mapOutsideStrings } from '../../syntax/quotes';
import { CallOptions } from '../../values/call-options';
import { EQUALITIES, ORDERS } from './compare';

/** Trying the comparisons takes cubic time, and a mistake shows in the first few. */
const MAX_COMPARISONS = 8;
/** Stands for any value that the condition does not name. */
const OTHER_VALUE = 'another value';

const MESSAGES: Readonly<Record<string, () => Message>> = {
  '||': () =>
    msg`This condition is always met, because every value passes one of its comparisons. To exclude several values, join the comparisons with "and" (&&).`,
  '&&': () =>
    msg`This condition is never met, because no value passes all of its comparisons. To accept several values, join the comparisons with "or" (||).`,
};

/** A comparison with a literal, such as `status != 'paid'`. */
interface Comparison {
  /** The source of the side that is not the literal. */
  readonly subject: string;
  readonly literal: unknown;
  passes(value: unknown, options: CallOptions): boolean;
}

/** Warns of `s != 'a' || s != 'b'`, `s == 'a' && s == 'b'`, `n > 10 && n < 5` and `s == s`. */
export const fixedOutcomeRule: CheckRule = {
  astNode(node, context) {
    const [left, right] = getOperands(node, ...EQUALITY_OPERATORS, ...ORDER_OPERATORS);
    if (left && !getLiteral(left) && getSource(left, context) === getSource(right, context)) {
      return warn(
        msg`This compares a value with itself, so the result is always the same. Compare it with another value, such as a text in quotes.`,
      );
    }
    if (!(node instanceof Binary && Object.hasOwn(MESSAGES, node.operation))) return undefined;
    const { operation } = node;
    // `a || b || c` is `(a || b) || c`, and `a || b` is checked as a node of its own. So this
    // checks only the comparisons that test the same value as `c`.
    const added = listChain(node.right, operation).flatMap((each) => toComparison(each, context));
    const subject = added.at(-1)?.subject;
    if (!subject) return undefined;
    const comparisons = listChain(node.left, operation)
      .flatMap((each) => toComparison(each, context))
      .concat(added)
      .filter((each) => each.subject === subject)
      .slice(-MAX_COMPARISONS);
    // `||` can fail only if all its comparisons fail, and `&&` pass only if all of them pass.
    const outcomeCanVary = listSamples(comparisons).some((value) =>
      comparisons.every(({ passes }) => passes(value, context.options) === (operation === '&&')),
    );
    return outcomeCanVary ? undefined : warn(MESSAGES[operation]());
  },
};

/** Returns the last operands of a chain such as `a || b || c`. */
function listChain(wrapped: AST, operator: string, depth = MAX_COMPARISONS): AST[] {
  const operands = depth ? getOperands(skipParentheses(wrapped), operator) : [];
  return operands.length
    ? operands.flatMap((each) => listChain(each, operator, depth - 1))
    : [wrapped];
}

function toComparison(wrapped: AST, context: ExpressionContext): Comparison[] {
  const node = skipParentheses(wrapped);
  if (node instanceof PrefixNot) {
    return toComparison(node.expression, context).map((inner) => ({
      ...inner,
      passes: (value, options) => !inner.passes(value, options),
    }));
  }
  if (!(node instanceof Binary)) return [];
  const [left, right] = [node.left, node.right].map(getLiteral);
  const hasOneLiteral = !left !== !right;
  if (!hasOneLiteral) return [];
  const literal = (left ?? right)?.value;
  const subject = getSource(left ? node.right : node.left, context);
  const [equality, order] = [EQUALITIES[node.operation], ORDERS[node.operation]];
  if (equality) {
    return [{ subject, literal, passes: (value, options) => equality(value, literal, options) }];
  }
  if (!order || typeof literal !== 'number') return [];
  const passes = (value: unknown): boolean =>
    left ? order(literal, Number(value)) : order(Number(value), literal);
  return [{ subject, literal, passes }];
}

/** Returns the text of a node, without its outer brackets and without spaces. */
function getSource(node: AST, { expression }: ExpressionContext): string {
  const { start, end } = skipParentheses(node).sourceSpan;
  return mapOutsideStrings(expression.parsedText.slice(start, end), (code) =>
    code.replaceAll(' ', ''),
  );
}

/** For `n > 5 && n < 10`, the samples include 4, 5, 7.5, 10 and 11. */
function listSamples(comparisons: readonly Comparison[]): unknown[] {
  const literals = comparisons.map(({ literal }) => literal);
  const numbers = literals.filter((literal) => typeof literal === 'number');
  const nearby = numbers.flatMap((a) => [a - 1, a + 1, ...numbers.map((b) => (a + b) / 2)]);
  // `''` is tried too, because it meets `x == null && x == false`.
  return [...literals, ...(nearby.length ? nearby : [OTHER_VALUE, ''])];
}
