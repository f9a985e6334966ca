import { CheckRule } from '../../compile/feature-api';
import { findVariableForNode } from '../../described/samples';
import { findUnknownValue } from '../../described/value-rules';
import { warn } from '../../errors/diagnostic';
import { msg } from '../../errors/message';
import { areEqual, contains } from '../../kinds/operations';
import {
  AST,
  BindingPipe,
  Conditional,
  EQUALITY_OPERATORS,
  ORDER_OPERATORS,
  PrefixNot,
  getChildren,
  getLiteral,
  getOperands,
  skipParentheses,
} from '../../syntax/ast';
import { findRecords } from '../expressions/record-rule';
import { CONTAINS } from './tag-grammar';

/** Warns of conditions in tags that do not mean what they seem to say. */
export const misleadingConditionRule: CheckRule = {
  astNode(node, { expression: { ast, grammar } }) {
    const isInTag = grammar.expected?.isTested;
    if (!isInTag) return undefined;
    if (node instanceof BindingPipe && endsInComparison(node.exp)) {
      return warn(
        msg`This pipe gets the result of the whole comparison. Put brackets around the side that it is for, as in a == (b | lowercase).`,
      );
    }
    const conditions = [
      node === ast && grammar.expected?.type === 'condition' && node,
      node instanceof Conditional && node.condition,
      node instanceof PrefixNot && node.expression,
    ];
    if (!conditions.some((each) => each && hasLiteralBesideOr(each))) return undefined;
    return warn(
      msg`A fixed value beside "or" is not compared with anything, so it is always true or always false. Compare each one, as in a == 'x' or a == 'y'.`,
    );
  },
};

/** Finds `tags contains 'vip'` if the `values` have no such tag, and a search of records for a word. */
export const containedValueRule: CheckRule = {
  astNode(node, context) {
    const [subject, other] = getOperands(node, CONTAINS);
    if (!subject) return undefined;
    const records = findRecords(subject, context);
    if (records.length && !findRecords(other, context).length) return records;
    const { source } = context.expression;
    // In a text, `contains` looks for any part of it.
    const matches = findVariableForNode(subject, context)?.type === 'text' ? contains : areEqual;
    return findUnknownValue({ subject, other, source, matches }, context);
  },
};

/** Whether a condition ends in a comparison, like `a == b` or `vip and a == b`. */
export function endsInComparison(node: AST): boolean {
  const [, last] = getOperands(node, '&&', '||');
  if (last) return endsInComparison(last);
  return getOperands(node, CONTAINS, ...EQUALITY_OPERATORS, ...ORDER_OPERATORS).length > 0;
}

/** Whether a literal is an operand of `or`, like `'new'` in `status == 'open' or 'new'`. */
function hasLiteralBesideOr(condition: AST): boolean {
  const node = skipParentheses(condition);
  if (getOperands(node, '||').some(getLiteral)) return true;
  // `? :` and `default` return one of their operands, which then acts as the condition.
  if (node instanceof Conditional) return [node.trueExp, node.falseExp].some(hasLiteralBesideOr);
  if (node instanceof BindingPipe)
    return node.name === 'default' && getChildren(node).some(hasLiteralBesideOr);
  return getOperands(node, '&&', '||', '??').some(hasLiteralBesideOr);
}
