import { CheckRule } from '../../compile/check-rule';
import { ServiceConfig } from '../../compile/service-config';
import { AST, BindingPipe, Conditional, getOperands, skipParentheses } from '../../syntax/ast';
import { decodeName } from '../../syntax/encode-expression';
import { getQuotedTexts } from '../expressions/quoted-operands';

type Pipes = ServiceConfig['pipes'];

/** Warns of `{{ (a | currency) + (b | currency) }}`, which prints `$5.00$2.00` and not the sum. */
export const joinedNumbersRule: CheckRule = {
  astNode(node, { expression: { ast, grammar }, config: { pipes } }) {
    // The search starts at the root node. `grammar.expected` is set in a tag such as `{% if %}`,
    // whose value is not printed.
    if (node !== ast || grammar.expected || !printsJoinedNumbers(ast, pipes)) return undefined;
    return {
      code: 'suspicious',
      message:
        'This "+" joins two formatted numbers as text. To get their sum, put one pipe after the sum, as in "a + b | number".',
    };
  },
};

/** Searches the parts of an expression that are printed as text. Everywhere else, `+` adds. */
function printsJoinedNumbers(expression: AST, pipes: Pipes): boolean {
  const node = skipParentheses(expression);
  const [left, right] = getOperands(node, '+');
  if (right && isFormattedNumber(right, pipes) && endsInFormattedNumber(left, pipes)) return true;
  return getPrintedChildren(node, pipes).some((child) => printsJoinedNumbers(child, pipes));
}

function getPrintedChildren(node: AST, pipes: Pipes): AST[] {
  if (node instanceof Conditional) return [node.trueExp, node.falseExp];
  if (node instanceof BindingPipe) {
    return pipes.get(decodeName(node.name))?.input === 'number' ? [] : [node.exp];
  }
  return getOperands(node, '+', '||', '??');
}

/** Matches `(a | number)`, and the same after quoted text, as in `'Total: ' + (a | number)`. */
function endsInFormattedNumber(expression: AST, pipes: Pipes): boolean {
  const node = skipParentheses(expression);
  const [left, right] = getOperands(node, '+');
  return right
    ? getQuotedTexts(left).length > 0 && isFormattedNumber(right, pipes)
    : isFormattedNumber(node, pipes);
}

function isFormattedNumber(expression: AST, pipes: Pipes): boolean {
  const node = skipParentheses(expression);
  return node instanceof BindingPipe && !!pipes.get(decodeName(node.name))?.formatsNumber;
}
