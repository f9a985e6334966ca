import { describeRecord } from '../../check/rules/printed-records';
import { CheckRule, ExpressionContext } from '../../compile/feature-api';
import { findPipe } from '../../compile/registered-pipe';
import { Diagnostic } from '../../errors/diagnostic';
import { isMissing } from '../../kinds/classify-value';
import { toContextPath } from '../../names/local-scope';
import { getPathOfNode } from '../../names/path';
import {
  AST,
  BindingPipe,
  Conditional,
  EQUALITY_OPERATORS,
  getChildren,
  getLiteral,
  getOperands,
  isPlainPath,
  skipParentheses,
} from '../../syntax/ast';

type RecordContext = Pick<ExpressionContext, 'config' | 'locals' | 'variables'>;

/** Warns of a record that is used as text, as in `'Hi ' + customer` and `items | list`. */
export const recordOperandRule: CheckRule = {
  astNode: (node, context) =>
    context.variables &&
    getTextOperands(node, context).flatMap((each) => findRecords(each, context)),
};

/** Returns the operands that a node uses as text, and the node itself if it is printed. */
function getTextOperands(
  node: AST,
  { expression: { ast, grammar }, config }: ExpressionContext,
): AST[] {
  // `printedRecordRule` already checks a plain path such as `{{ customer }}`.
  const isPrinted = node === ast && !grammar.expected && !isPlainPath(node);
  const pipe = findPipe(node, config);
  // `plural` counts a list, and `default` passes its input on.
  const printsInput = pipe?.input === 'text' || pipe?.input === 'date' || pipe?.formatsNumber;
  const pipeInput = printsInput ? [(node as BindingPipe).exp] : [];
  const compared = getOperands(node, ...EQUALITY_OPERATORS);
  return [
    ...(isPrinted ? [node] : []),
    ...pipeInput,
    ...getOperands(node, '+'),
    ...(compared.some(isNonNullLiteral) ? compared : []),
  ];
}

/**
 * Tells whether a node is a literal other than `null` or `undefined`. Comparing a record with such
 * a literal, as in `customer == 'Ada'`, is a mistake, while `customer == null` is not.
 */
export function isNonNullLiteral(node: AST): boolean {
  return !isMissing(getLiteral(node)?.value);
}

/** Returns a warning for each record or list of records that can be the value of a node. */
export function findRecords(wrapped: AST, context: RecordContext): Diagnostic[] {
  const node = skipParentheses(wrapped);
  const path = getPathOfNode(node);
  if (!path) return getAlternatives(node, context).flatMap((each) => findRecords(each, context));
  const warning = describeRecord(path, toContextPath(path, context.locals), context.variables);
  return warning ? [warning] : [];
}

/** Returns the operands that a node may pass on unchanged, such as both sides of `a || b`. */
function getAlternatives(node: AST, { config }: RecordContext): AST[] {
  if (node instanceof Conditional) return [node.trueExp, node.falseExp];
  if (findPipe(node, config)?.input === 'any') return getChildren(node);
  return getOperands(node, '||', '??');
}
