import { Walk } from '../../compile/interpolation-config';
import { AST, LiteralPrimitive, Unary } from '../../syntax/ast';
import { getSourceText } from '../../syntax/parser';
import { AUTHOR, Getter } from '../../values/scope';

const WHOLE_NUMBER = /^-?\d+$/;
const LEADING_ZERO = /^0\d+$/;
/** In `2025-01-01` the dashes are the mistake, and they have a warning of their own. */
const DASH_BEFORE_ZERO = /\d-0\d/;

/** The getter for a literal. */
export function buildLiteral(node: AST, walk: Walk): Getter | undefined {
  const { config, findings } = walk;
  const literal = readLiteral(node);
  if (!literal) return undefined;
  // AngularJS, where every value is raw, reads a number as JavaScript does.
  const value =
    typeof literal.value === 'number' && config.use?.as !== 'raw'
      ? keepDigits(literal.value, getSourceText(node, walk.tree), walk)
      : literal.value;
  if (findings && typeof value === 'string' && holdsPlaceholder(value, config.delimiters)) {
    findings.push({
      code: 'suspicious',
      message: `A placeholder inside quotes is sent as it stands. Join the value to the text with "+", as in 'Code ' + code.`,
    });
  }
  return (scope) => {
    scope.origin = AUTHOR;
    return value;
  };
}

/** The value of a literal, such as `'text'` or `-1`. */
export function readLiteral(node: AST): { value: unknown } | undefined {
  if (node instanceof LiteralPrimitive) return node;
  if (node instanceof Unary && node.operator === '-' && node.expr instanceof LiteralPrimitive) {
    const { value } = node.expr;
    if (typeof value === 'number') return { value: -value };
  }
  return undefined;
}

/**
 * Restores the digits that the parser drops from a written number. A long id becomes a bigint, and
 * `0800123456` becomes text where it is printed.
 */
function keepDigits(parsed: number, written: string, walk: Walk): number | bigint | string {
  const { expression, findings, use } = walk;
  const digits = written.replace(/[_ ]/g, '');
  if (LEADING_ZERO.test(digits)) {
    if (findings && !DASH_BEFORE_ZERO.test(expression)) {
      const message = `A number does not start with a zero. If this is a code or a phone number, write it in quotes: '${digits}'. Otherwise remove the zero.`;
      findings.push({ code: 'suspicious', message });
    }
    if (!use || use.as === 'text') return digits;
  }
  if (Number.isSafeInteger(parsed) || !WHOLE_NUMBER.test(digits)) return parsed;
  // Calculations and the app's pipes expect a number, so they get one if it has lost no digit.
  const wantsNumber = use?.as === 'number' || use?.as === 'raw';
  return wantsNumber && String(parsed) === digits ? parsed : BigInt(digits);
}

function holdsPlaceholder(text: string, [open, close]: readonly string[]): boolean {
  const start = text.indexOf(open) + open.length;
  const end = text.indexOf(close, start);
  return text.includes(open) && end > start && /\p{L}/u.test(text.slice(start, end));
}
