// The nodes of Angular's expression tree that the library knows. `@angular/compiler` is private
// API, so the other folders import these from here.

import {
  AST,
  Binary,
  BindingPipe,
  Call,
  Conditional,
  ImplicitReceiver,
  KeyedRead,
  LiteralPrimitive,
  NonNullAssert,
  ParenthesizedExpression,
  PrefixNot,
  PropertyRead,
  SafeCall,
  SafeKeyedRead,
  SafePropertyRead,
  Unary,
} from '@angular/compiler';
import { decodeName } from './encode-expression';

export {
  AST,
  ArrowFunction,
  Binary,
  BindingPipe,
  Conditional,
  ImplicitReceiver,
  KeyedRead,
  LiteralArray,
  LiteralMap,
  LiteralPrimitive,
  NonNullAssert,
  ParenthesizedExpression,
  PrefixNot,
  PropertyRead,
  RegularExpressionLiteral,
  SafeKeyedRead,
  SafePropertyRead,
  TaggedTemplateLiteral,
  TemplateLiteral,
  Unary,
} from '@angular/compiler';

export const EQUALITY_OPERATORS = ['==', '!=', '===', '!=='];
export const ORDER_OPERATORS = ['<', '<=', '>', '>='];

/** Whether a node only wraps another one: `(a)` and `a!` both mean `a`. */
export function isWrapper(node: AST): node is ParenthesizedExpression | NonNullAssert {
  return node instanceof ParenthesizedExpression || node instanceof NonNullAssert;
}

/** Returns the node inside any wrappers: `((a))` gives `a`. */
export function skipParentheses(node: AST): AST {
  return isWrapper(node) ? skipParentheses(node.expression) : node;
}

/** Whether a node is `a.b` or `a?.b`. They mean the same, because a missing `a` never throws. */
export function isNamedRead(node: AST): node is PropertyRead | SafePropertyRead {
  return node instanceof PropertyRead || node instanceof SafePropertyRead;
}

/** Splits `(a || b).c?.d` into the owner `a || b` and the names `c` and `d`. */
export function splitNamedReads(wrapped: AST): { owner: AST; names: string[] } {
  const node = skipParentheses(wrapped);
  if (!isNamedRead(node)) return { owner: node, names: [] };
  const { owner, names } = splitNamedReads(node.receiver);
  return { owner, names: names.concat(node.name) };
}

/** Whether a node is a path of the default grammar, which has only names and dots. */
export function isPlainPath(node: AST): boolean {
  if (!(node instanceof PropertyRead)) return false;
  return node.receiver instanceof ImplicitReceiver || isPlainPath(node.receiver);
}

/** Whether a node is `a[key]` or `a?.[key]`. */
export function isKeyedRead(node: AST): node is KeyedRead | SafeKeyedRead {
  return node instanceof KeyedRead || node instanceof SafeKeyedRead;
}

/** Whether a node is `a()` or `a?.()`, which no grammar allows. */
export function isCall(node: AST): node is Call | SafeCall {
  return node instanceof Call || node instanceof SafeCall;
}

/** The value of a literal, such as `'text'` or `-1`, or `undefined` for any other node. */
export function getLiteral(node: AST): { value: unknown } | undefined {
  if (node instanceof LiteralPrimitive) return node;
  if (node instanceof Unary && node.operator === '-' && node.expr instanceof LiteralPrimitive) {
    const { value } = node.expr;
    if (typeof value === 'number') return { value: -value };
  }
  return undefined;
}

/** The arguments of a pipe, with `undefined` for each one that is not a literal. */
export function getLiteralArguments({ args }: BindingPipe): unknown[] {
  return args.map((argument: AST) => getLiteral(argument)?.value);
}

/** The two operands of a node if it is one of the given operators, or else an empty list. */
export function getOperands(node: AST | undefined, ...operators: string[]): AST[] {
  const isMatch = node instanceof Binary && operators.includes(node.operation);
  return isMatch ? [node.left, node.right] : [];
}

/** Returns a node's children from left to right. A node that no feature allows has none. */
export function getChildren(node: AST): AST[] {
  if (isWrapper(node) || node instanceof PrefixNot) return [node.expression];
  if (isNamedRead(node)) return [node.receiver];
  if (isKeyedRead(node)) return [node.receiver, node.key];
  if (node instanceof Conditional) return [node.condition, node.trueExp, node.falseExp];
  if (node instanceof BindingPipe) return [node.exp, ...node.args];
  // `Unary` extends `Binary`, so it has to come first.
  if (node instanceof Unary) return getLiteral(node) ? [] : [node.expr];
  return node instanceof Binary ? [node.left, node.right] : [];
}

/** Restores the names that `encodeExpression` has encoded: `pr$00e9nom` becomes `prénom` again. */
export function decodeNames(root: AST): void {
  const nodes = [root];
  // A loop over an array also visits the items that are added during the loop.
  for (const node of nodes) {
    if ('name' in node && typeof node.name === 'string') node.name = decodeName(node.name);
    nodes.push(
      ...Object.values(node)
        .flat()
        .filter((member) => member instanceof AST),
    );
  }
}
