import { CheckRule } from '../../compile/check-rule';
import { warn } from '../../errors/diagnostic';
import {
  AST,
  BindingPipe,
  Conditional,
  PrefixNot,
  getChildren,
  getLiteral,
  getOperands,
  skipParentheses,
} from '../../syntax/ast';
import { getSample } from '../described/samples';
import { EQUALITIES, ORDERS } from '../expressions/compare';
import { CONTAINS } from './tag-grammar';

/** Warns of conditions in tags that do not mean what they seem to say. */
export const misleadingConditionRule: CheckRule = {
  astNode(node, { expression: { ast, grammar } }) {
    const isInTag = grammar.expected?.isTested;
    if (!isInTag) return undefined;
    if (node instanceof BindingPipe && endsInComparison(node.exp)) {
      return warn(
        'This pipe gets the result of the whole comparison. Put brackets around the side that it is for, as in a == (b | lowercase).',
      );
    }
    const conditions = [
      node === ast && grammar.expected?.type === 'condition' && node,
      node instanceof Conditional && node.condition,
      node instanceof PrefixNot && node.expression,
    ];
    if (!conditions.some((each) => each && hasLiteralBesideOr(each))) return undefined;
    return warn(
      `A fixed value beside "or" is not compared with anything, so it is always true or always false. Compare each one, as in a == 'x' or a == 'y'.`,
    );
  },
};

/** Warns of `{% when total > 1000 %}`, which compares the value of its `case` with true or false. */
export const conditionAfterWhenRule: CheckRule = {
  binding({ node, loop, expressions }, context) {
    if (node.type !== 'tag' || node.name !== 'when' || !node.block) return undefined;
    const subject = context.bindings.get(node.block.branches[0].tag)?.expressions[0]?.parsed?.ast;
    if (!subject || !expressions.some(({ parsed }) => parsed && isCondition(parsed.ast))) {
      return undefined;
    }
    // `{% case true %}` chooses the first condition that is met.
    const value = getLiteral(subject)?.value ?? getSample(subject, { ...context, loop });
    if (typeof value === 'boolean' || isCondition(subject)) return undefined;
    return warn(
      `"when" takes values, as in {% when 'open', 'new' %}. For a condition, use {% if %} and {% elsif %}.`,
    );
  },
};

function isCondition(wrapped: AST): boolean {
  const node = skipParentheses(wrapped);
  // `a || 'none'` gives a value, but in `'open' || 'new'` the second one never counts.
  const [first] = getOperands(node, '||');
  const joinsConditions = getOperands(node, '&&').length > 0 || (!!first && !!getLiteral(first));
  return node instanceof PrefixNot || joinsConditions || endsInComparison(node);
}

/** Whether a condition ends in a comparison, like `a == b` or `vip and a == b`. */
function endsInComparison(node: AST): boolean {
  const [, last] = getOperands(node, '&&', '||');
  if (last) return endsInComparison(last);
  return getOperands(node, CONTAINS, ...Object.keys({ ...EQUALITIES, ...ORDERS })).length > 0;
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
