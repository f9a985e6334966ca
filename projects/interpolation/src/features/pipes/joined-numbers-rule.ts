import { CheckRule } from '../../compile/feature-api';
import { PipeConfig, findPipe } from '../../compile/registered-pipe';
import { warn } from '../../errors/diagnostic';
import { msg } from '../../errors/message';
import { AST, BindingPipe, Conditional, getOperands, skipParentheses } from '../../syntax/ast';
import { getQuotedTexts } from '../expressions/literals';

/** Warns of `{{ (a | currency) + (b | currency) }}`, which prints `$5.00$2.00` and not the sum. */
export const joinedNumbersRule: CheckRule = {
  astNode(node, { expression: { ast, grammar }, config }) {
    // The search starts at the root node. `grammar.expected` is set in a tag such as `{% if %}`,
    // whose value is not printed.
    if (node !== ast || grammar.expected || !printsJoinedNumbers(ast, config)) return undefined;
    return warn(
      msg`This "+" joins two formatted numbers as text. To get their sum, put one pipe after the sum, as in "a + b | number".`,
    );
  },
};

/** Searches the parts of an expression that are printed as text. Everywhere else, `+` adds. */
function printsJoinedNumbers(expression: AST, config: PipeConfig): boolean {
  const node = skipParentheses(expression);
  const [left, right] = getOperands(node, '+');
  if (right && isFormattedNumber(right, config) && endsInFormattedNumber(left, config)) return true;
  return getPrintedChildren(node, config).some((child) => printsJoinedNumbers(child, config));
}

function getPrintedChildren(node: AST, config: PipeConfig): AST[] {
  if (node instanceof Conditional) return [node.trueExp, node.falseExp];
  if (node instanceof BindingPipe) {
    return findPipe(node, config)?.input === 'number' ? [] : [node.exp];
  }
  return getOperands(node, '+', '||', '??');
}

/** Matches `(a | number)`, and the same after quoted text, as in `'Total: ' + (a | number)`. */
function endsInFormattedNumber(expression: AST, config: PipeConfig): boolean {
  const node = skipParentheses(expression);
  const [left, right] = getOperands(node, '+');
  return right
    ? getQuotedTexts(left).length > 0 && isFormattedNumber(right, config)
    : isFormattedNumber(node, config);
}

function isFormattedNumber(expression: AST, config: PipeConfig): boolean {
  return !!findPipe(skipParentheses(expression), config)?.formatsNumber;
}
