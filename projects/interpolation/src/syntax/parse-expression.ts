import { DiagnosticError, SyntaxErrorReason } from '../errors/diagnostic';
import { InterpolationLimits, limitError } from '../errors/limits';
import { AST } from './ast';
import { Parser, parseWithAngular } from './parser';
import { splitAtQuotes } from './quotes';
import { restoreOperators, toStandIn } from './stand-in';

type Mistake = readonly [typed: RegExp, message: string, reason?: SyntaxErrorReason];

/** What Angular's parser lets through, but must not pass. */
const MISREAD: readonly Mistake[] = [
  [/\/\//, 'A placeholder cannot hold a "//" comment. Remove it.'],
  [/(?<![=!<>])=(?![=>])/, 'A placeholder cannot assign a value. Remove the "=".', 'assignment'],
  [/(?<![\w$.])\d*\.\d+\./, 'A number can have only one decimal point. Put text in quotes.'],
];

/** Likely reasons why the parser refused an expression. The last fits all. */
const UNPARSED: readonly Mistake[] = [
  [/^ *$/, 'This placeholder is empty. Write a name in it, or remove it.'],
  [/['’]/, 'A name cannot hold an apostrophe. Join names with a dot, as in customer.name.'],
  [/^[#/{%>^]/, 'Blocks and triple braces are not available. Write just a name.', 'block'],
  [/\.\d/, 'A name cannot start with a digit. Items are read as in items[0].'],
  [/^\.|\. *(?:\.|$)/, 'A name is missing beside a dot. Add it, or remove the dot.'],
  [
    /^[\w$.]+ +[\w$]/,
    'A name cannot hold a space. Write it as one word, as in firstName.',
    'space',
  ],
  [/^/, 'This placeholder cannot be read. Check it for a missing or stray sign.', 'stray sign'],
];

/**
 * Parses one trimmed expression with Angular's parser.
 *
 * @throws DiagnosticError with the code `limit` or `syntax`.
 */
export function parseExpression(
  expression: string,
  parser: Parser,
  limits: InterpolationLimits,
): AST {
  if (expression.length > limits.maxExpressionLength) {
    throw limitError('maxExpressionLength', limits);
  }
  const pieces = splitAtQuotes(expression);
  const code = toStandIn(pieces);
  if (nestsDeeper(code, limits.maxNesting)) throw limitError('maxNesting', limits);
  if (pieces.length % 2 === 0) {
    throw new DiagnosticError(
      'syntax',
      'A quote is opened but not closed. Close it, or remove it.',
    );
  }
  refuseIfAny(MISREAD, code);
  return parseWithAngular(parser, code) ?? parseWithOperators(parser, code);
}

/** `in` alone is a name that gets refused, and `a in b` an operator that does: neither is a typo. */
function parseWithOperators(parser: Parser, code: string): AST {
  const restored = restoreOperators(code);
  const tree = restored === code ? undefined : parseWithAngular(parser, restored);
  if (!tree) refuseIfAny(UNPARSED, code);
  return tree as AST;
}

function refuseIfAny(mistakes: readonly Mistake[], code: string): void {
  for (const [pattern, message, reason] of mistakes) {
    if (pattern.test(code)) throw new DiagnosticError('syntax', message, { reason });
  }
}

function nestsDeeper(code: string, most: number): boolean {
  let depth = 0;
  for (const bracket of code.match(/[()[\]{}]/g) ?? []) {
    depth = '([{'.includes(bracket) ? depth + 1 : Math.max(depth - 1, 0);
    if (depth > most) return true;
  }
  return false;
}
