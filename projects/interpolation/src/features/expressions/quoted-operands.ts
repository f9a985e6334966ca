import { AST, Conditional, getLiteral, getOperands, skipParentheses } from '../../syntax/ast';
import { isBlank } from '../../values/spaces';
import { classifyValue } from '../kinds/classify-value';

const LEADING_ZERO = /^\s*[+-]?0\d/;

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

/** Whether a quoted text can be part of a sum: it is `'4.99'` or empty, but not `'000'` or `'EUR'`. */
export function isAddable(text: string): boolean {
  return isBlank(text) || (classifyValue(text).kind === 'number' && !LEADING_ZERO.test(text));
}
