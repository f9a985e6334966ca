import { DiagnosticError, SyntaxErrorReason } from '../errors/diagnostic';
import { InterpolationLimits, limitError } from '../errors/limits';
import { Message, msg } from '../errors/message';
import { AST, decodeNames } from './ast';
import { decodeOperators, encodeExpression } from './encode-expression';
import { splitAtQuotes } from './quotes';

type ErrorPattern = readonly [
  pattern: RegExp,
  message: Message,
  details?: { reason?: SyntaxErrorReason; inTag?: Message },
];

/** Mistakes that Angular's parser would accept. For example, it reads `a // b` as `a`. */
const listErrorsAngularAccepts = (): ErrorPattern[] => [
  [
    /\/\//,
    msg`A placeholder cannot contain a "//" comment. Remove it.`,
    { inTag: msg`A tag cannot contain a "//" comment. Remove it.` },
  ],
  [
    /(?<![=!<>])=(?![=>])/,
    msg`A placeholder cannot assign a value. Remove the "=".`,
    { reason: 'assignment' },
  ],
  [/(?<![\w$.])\d*\.\d+\./, msg`A number can have only one decimal point. Put text in quotes.`],
];

/** Explanations for an expression that Angular's parser rejects. The first match is used. */
const listErrorsAngularRejects = (): ErrorPattern[] => [
  [
    /^ *$/,
    msg`This placeholder is empty. Write a name in it, or remove it.`,
    { inTag: msg`This tag is empty. Write a name in it, or remove it.` },
  ],
  [/['’]/, msg`A name cannot contain an apostrophe. Join names with a dot, as in customer.name.`],
  [
    /^[#/{%>^]/,
    msg`Blocks and triple braces are not available. Write just a name.`,
    { reason: 'block' },
  ],
  [/\.\d/, msg`A name cannot start with a digit. Items are read as in items[0].`],
  [/^\.|\. *(?:\.|$)/, msg`A name is missing beside a dot. Add it, or remove the dot.`],
  [
    /^[\w$.]+ +[\w$]/,
    msg`A name cannot contain a space. Write it as one word, as in firstName.`,
    { reason: 'space' },
  ],
  [
    /^/,
    msg`This placeholder cannot be read. Check it for a missing or extra character.`,
    {
      reason: 'unknown',
      inTag: msg`This tag cannot be read. Check it for a missing or extra character.`,
    },
  ],
];

/** Has Angular's parser read one placeholder, such as `{{a.b}}`. Returns `undefined` if it cannot. */
export type PlaceholderParser = (placeholder: string) => AST | undefined;

/**
 * Returns the AST of a trimmed expression, and the text that Angular's parser was given for it.
 *
 * @throws DiagnosticError for an expression that cannot be read.
 */
export function parseExpression(
  expression: string,
  parse: PlaceholderParser,
  limits: InterpolationLimits,
): { ast: AST; parsedText: string } {
  for (const parsedText of prepareForParser(expression, limits)) {
    const ast = parse(parsedText);
    if (!ast) continue;
    if (parsedText.includes('$')) decodeNames(ast);
    return { ast, parsedText };
  }
  throw findSyntaxError(listErrorsAngularRejects(), encodeExpression(splitAtQuotes(expression)));
}

/**
 * Turns a trimmed expression into the placeholders that Angular's parser is to try.
 *
 * @throws DiagnosticError for a mistake that the parser would accept, or could not survive.
 */
function prepareForParser(expression: string, limits: InterpolationLimits): string[] {
  if (expression.length > limits.maxExpressionLength) {
    throw limitError('maxExpressionLength', limits);
  }
  const pieces = splitAtQuotes(expression);
  const code = encodeExpression(pieces);
  const { maxNesting } = limits;
  if (isNestedDeeperThan(code, maxNesting)) {
    throw new DiagnosticError(
      'limit',
      msg`This placeholder has too many brackets inside each other (maxNesting is ${maxNesting}). Shorten it.`,
      {
        inTag: msg`This tag has too many brackets inside each other (maxNesting is ${maxNesting}). Shorten it.`,
      },
    );
  }
  if (pieces.length % 2 === 0) {
    throw new DiagnosticError(
      'syntax',
      msg`A quote is opened but not closed. Close it, or remove it.`,
    );
  }
  const error = findSyntaxError(listErrorsAngularAccepts(), code);
  if (error) throw error;
  // A word such as `in` is read as a name first, as in `a.in`, and then as an operator. `a in b` is
  // not allowed, but once it is parsed it can be reported as unsupported and not as a syntax error.
  return [code, decodeOperators(code)].map((each) => `{{${each}}}`);
}

function findSyntaxError(
  patterns: readonly ErrorPattern[],
  code: string,
): DiagnosticError | undefined {
  const [, message, details] = patterns.find(([pattern]) => pattern.test(code)) ?? [];
  return message ? new DiagnosticError('syntax', message, details) : undefined;
}

function isNestedDeeperThan(code: string, maxDepth: number): boolean {
  let depth = 0;
  for (const bracket of code.match(/[()[\]{}]/g) ?? []) {
    depth = '([{'.includes(bracket) ? depth + 1 : Math.max(depth - 1, 0);
    if (depth > maxDepth) return true;
  }
  return false;
}
