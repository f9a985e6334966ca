import { DiagnosticError, SyntaxErrorReason } from '../errors/diagnostic';
import { InterpolationLimits, limitError } from '../errors/limits';
import { AST } from './ast';
import { splitAtQuotes } from './quotes';
import { restoreOperators, encodeExpression } from './encode-expression';

type ErrorPattern = readonly [typed: RegExp, message: string, reason?: SyntaxErrorReason];

/** What Angular's parser lets through, but must not pass. */
const MISREAD: readonly ErrorPattern[] = [
  [/\/\//, 'A placeholder cannot hold a "//" comment. Remove it.'],
  [/(?<![=!<>])=(?![=>])/, 'A placeholder cannot assign a value. Remove the "=".', 'assignment'],
  [/(?<![\w$.])\d*\.\d+\./, 'A number can have only one decimal point. Put text in quotes.'],
];

/** Likely reasons why the parser refused an expression. The last fits all. */
const UNPARSED: readonly ErrorPattern[] = [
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
  [/^/, 'This placeholder cannot be read. Check it for a missing or stray sign.', 'unknown'],
];

/** Angular's AST for an expression, and the text that the AST's offsets refer to. */
export interface ParseResult {
  readonly ast: AST;
  readonly parsedText: string;
}

/**
 * Parses one trimmed expression. `parse` calls Angular's parser.
 *
 * @throws DiagnosticError with the code `limit` or `syntax`.
 */
export function parseExpression(
  expression: string,
  limits: InterpolationLimits,
  parse: (text: string) => AST | undefined,
): ParseResult {
  if (expression.length > limits.maxExpressionLength) {
    throw limitError('maxExpressionLength', limits);
  }
  const pieces = splitAtQuotes(expression);
  const code = encodeExpression(pieces);
  if (nestsDeeper(code, limits.maxNesting)) throw limitError('maxNesting', limits);
  if (pieces.length % 2 === 0) {
    throw new DiagnosticError(
      'syntax',
      'A quote is opened but not closed. Close it, or remove it.',
    );
  }
  const misreadError = findSyntaxError(MISREAD, code);
  if (misreadError) throw misreadError;

  const attempt = (candidate: string): ParseResult | undefined => {
    const parsedText = `{{${candidate}}}`;
    const ast = parse(parsedText);
    return ast && { ast, parsedText };
  };
  // Words such as `in` are tried as names first, and then as operators, as in `a in b`.
  // Neither is allowed, but either is reported as unsupported and not as a typing mistake.
  const result = attempt(code) ?? attempt(restoreOperators(code));
  if (!result) throw findSyntaxError(UNPARSED, code);
  return result;
}

function findSyntaxError(
  patterns: readonly ErrorPattern[],
  code: string,
): DiagnosticError | undefined {
  const [, message, reason] = patterns.find(([pattern]) => pattern.test(code)) ?? [];
  return message ? new DiagnosticError('syntax', message, { reason }) : undefined;
}

function nestsDeeper(code: string, most: number): boolean {
  let depth = 0;
  for (const bracket of code.match(/[()[\]{}]/g) ?? []) {
    depth = '([{'.includes(bracket) ? depth + 1 : Math.max(depth - 1, 0);
    if (depth > most) return true;
  }
  return false;
}
