import { Getter } from '../../compile/interpolation-config';
import { AST, LiteralPrimitive, Unary } from '../../syntax/ast';
import { markLiteral } from '../../values/authors-blank';

/** The getter for a literal, such as `'text'` or `-1`. */
export function buildLiteral(node: AST): Getter | undefined {
  if (node instanceof LiteralPrimitive) {
    const value = markLiteral(node.value);
    return () => value;
  }
  if (node instanceof Unary && node.operator === '-' && node.expr instanceof LiteralPrimitive) {
    const { value } = node.expr;
    if (typeof value === 'number') return () => -value;
  }
  return undefined;
}
