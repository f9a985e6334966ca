// Warns of literals that are not among the `values` of a described variable.

import { CheckRule } from '../compile/feature-api';
import { Diagnostic, warn } from '../errors/diagnostic';
import { msg } from '../errors/message';
import { isMissing } from '../kinds/classify-value';
import { areEqual } from '../kinds/operations';
import { findNearest } from '../names/find-nearest';
import { getPathOfNode } from '../names/path';
import { AST, EQUALITY_OPERATORS, getLiteral, getOperands, skipParentheses } from '../syntax/ast';
import { splitAtQuotes, toLiteralSource } from '../syntax/quotes';
import { CallOptions } from '../values/call-options';
import { SampleContext, findVariableForNode } from './samples';

const MAX_VALUES_IN_MESSAGE = 8;

/** A variable that is compared with something. */
export interface Comparison {
  readonly subject: AST;
  readonly other: AST;
  /** The text of the expression in which `other` stands. */
  readonly source: string;
  /** Whether one of the variable's values meets the comparison. By default, it has to be equal. */
  readonly matches?: (value: unknown, literal: unknown, options: CallOptions) => boolean;
}

/** Finds `ticket.status == 'Solved'`, if the status is spelt `solved`. */
export const comparedValueRule: CheckRule = {
  astNode(node, context) {
    const [left, right] = getOperands(node, ...EQUALITY_OPERATORS);
    if (!left) return undefined;
    const { source } = context.expression;
    return (
      findUnknownValue({ subject: left, other: right, source }, context) ??
      findUnknownValue({ subject: right, other: left, source }, context)
    );
  },
};

/** Returns a warning if a variable is compared with a literal that it can never be. */
export function findUnknownValue(
  { subject, other, source, matches = areEqual }: Comparison,
  context: SampleContext,
): Diagnostic | undefined {
  const literal = getLiteral(skipParentheses(other))?.value;
  // Any variable can be missing, so `status == ''` is a fair test.
  if (isMissing(literal)) return undefined;
  const values = findVariableForNode(subject, context)?.values;
  if (!values || values.some((value) => matches(value, literal, context.options))) return undefined;

  const texts = values.filter((value) => typeof value === 'string');
  const nearMiss = typeof literal === 'string' ? findNearest(literal, texts) : undefined;
  // A value that is merely similar is often the opposite, as `inactive` is of `active`.
  const nearest = nearMiss?.isCertain ? nearMiss.name : undefined;
  const shown = values.slice(0, MAX_VALUES_IN_MESSAGE).map(toLiteralSource).join(', ');
  const advice = nearest
    ? msg`Did you mean ${toLiteralSource(nearest)}?`
    : values.length > MAX_VALUES_IN_MESSAGE
      ? msg`Use one of ${shown}, …`
      : msg`Use one of ${shown}.`;
  return warn(
    msg`${toLiteralSource(literal)} is not a value of "${getPathOfNode(subject) ?? ''}". ${advice}`,
    nearest && replaceString(source, String(literal), nearest),
  );
}

/** Returns `undefined` unless the expression has that string exactly once. */
function replaceString(source: string, content: string, replacement: string): string | undefined {
  const pieces = splitAtQuotes(source);
  const indexes = pieces.flatMap((piece, index) =>
    index % 2 && piece.slice(1, -1) === content ? index : [],
  );
  if (indexes.length !== 1) return undefined;
  pieces[indexes[0]] = toLiteralSource(replacement);
  return pieces.join('');
}
