import { Walk } from '../../compile/interpolation-config';
import { AST, LiteralPrimitive, Unary } from '../../syntax/ast';
import { AUTHOR, Getter } from '../../values/scope';

/** The getter for a literal. */
export function buildLiteral(node: AST, { config, findings }: Walk): Getter | undefined {
  const literal = readLiteral(node);
  if (!literal) return undefined;
  const { value } = literal;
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

function holdsPlaceholder(text: string, [open, close]: readonly string[]): boolean {
  const start = text.indexOf(open) + open.length;
  const end = text.indexOf(close, start);
  return text.includes(open) && end > start && /\p{L}/u.test(text.slice(start, end));
}
