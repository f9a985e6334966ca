// Literals, which are allowed as operands and as the arguments of pipes.

import { CheckRule } from '../../compile/feature-api';
import { GetterBuilder, ParsedExpression } from '../../compile/getter-builder';
import { warn } from '../../errors/diagnostic';
import { msg } from '../../errors/message';
import { classifyValue } from '../../kinds/classify-value';
import { Getter } from '../../render/scope';
import { ExpectedType, LITERAL, TracedValue } from '../../render/tracing';
import { AST, Conditional, getLiteral, getOperands, skipParentheses } from '../../syntax/ast';
import { isEmptyText } from '../../values/spaces';
import { keepsValuesRaw } from './operands';

const WHOLE_NUMBER = /^-?\d+$/;
/**
 * Matches digits that are meant to be joined to others: `000`, `0.`, and the `.0` of
 * `dollars + '.0' + cents`. Any other fraction, such as `.99`, is a complete number.
 */
const PART_OF_A_NUMBER = /^\s*[+-]?0\d|^\.0$|\.(?!\d)/;
const LEADING_ZERO = /^0\d+$/;
/** In `2025-01-01` the dashes are the mistake, and they have a warning of their own. */
const DASH_BEFORE_ZERO = /\d-0\d/;

/** Builds the getter for a literal, or returns `undefined` for any other node. */
export function buildLiteral(node: AST, builder: GetterBuilder): Getter | undefined {
  const literal = getLiteral(node);
  if (!literal) return undefined;
  // AngularJS reads a number as JavaScript does.
  const value =
    typeof literal.value === 'number' && !keepsValuesRaw(builder)
      ? keepDigits(literal.value, getWrittenDigits(node, builder.expression), builder.expected)
      : literal.value;
  return buildConstant(value);
}

/** Builds a getter for a value that the author wrote in the snippet. */
function buildConstant(value: unknown): Getter {
  const traced = new TracedValue(value, LITERAL);
  return ({ tracer }) => (tracer ? traced : value);
}

/** Warns of a number with a leading zero, and of a placeholder inside quotes. */
export const suspiciousLiteralRule: CheckRule = {
  astNode(node, { expression, config }) {
    const value = getLiteral(node)?.value;
    if (typeof value === 'string' && containsPlaceholder(value, config.delimiters)) {
      return warn(
        msg`A placeholder inside quotes is not filled in. Join the value to the text with "+", as in 'Code ' + code.`,
      );
    }
    const digits = typeof value === 'number' ? getWrittenDigits(node, expression) : '';
    if (!LEADING_ZERO.test(digits) || DASH_BEFORE_ZERO.test(expression.source)) return undefined;
    return warn(
      msg`A number does not start with a zero. If this is a code or a phone number, write it in quotes: '${digits}'. Otherwise remove the zero.`,
    );
  },
};

/** Returns a number as the author wrote it, such as `007` for a node whose value is 7. */
function getWrittenDigits({ sourceSpan }: AST, { parsedText }: ParsedExpression): string {
  return parsedText.slice(sourceSpan.start, sourceSpan.end).replace(/[_ ]/g, '');
}

/**
 * Restores the digits that the parser drops from a written number. A long id becomes a bigint, and
 * `0800123456` becomes text where it is printed.
 */
function keepDigits(
  parsed: number,
  digits: string,
  expected: ExpectedType | undefined,
): number | bigint | string {
  if (LEADING_ZERO.test(digits) && (!expected || expected.type === 'text')) return digits;
  if (Number.isSafeInteger(parsed) || !WHOLE_NUMBER.test(digits)) return parsed;
  // Calculations and the app's pipes expect a number, so they get one if it has lost no digit.
  const expectsNumber = expected?.type === 'number' || expected?.type === 'raw';
  return expectsNumber && String(parsed) === digits ? parsed : BigInt(digits);
}

function containsPlaceholder(text: string, [open, close]: readonly string[]): boolean {
  const start = text.indexOf(open) + open.length;
  const end = text.indexOf(close, start);
  return text.includes(open) && end > start && /\p{L}/u.test(text.slice(start, end));
}

/**
 * Returns the quoted texts of an operand that always has one: `'Ref ' + id` gives `Ref `, and
 * `n < 10 ? '0' : ''` gives both texts. `vip ? 'x' : name` gives none, since it may be the name.
 */
export function getQuotedTexts(wrapped: AST): string[] {
  const node = skipParentheses(wrapped);
  if (node instanceof Conditional) {
    const branches = [node.trueExp, node.falseExp].map(getQuotedTexts);
    return branches.every(({ length }) => length) ? branches.flat() : [];
  }
  const value = getLiteral(node)?.value;
  return typeof value === 'string' ? [value] : getOperands(node, '+').flatMap(getQuotedTexts);
}

/** Whether a quoted text can be part of a sum: it is `'4.99'` or empty, but not `'0.'` or `'EUR'`. */
export function isAddable(text: string): boolean {
  return (
    isEmptyText(text) || (classifyValue(text).kind === 'number' && !PART_OF_A_NUMBER.test(text))
  );
}
