import { withinOutputLimit } from '../../errors/limits';
import { Scope } from '../../render/scope';
import { valueOf } from '../../render/tracing';
import { AST, BindingPipe, Conditional, Unary } from '../../syntax/ast';
import { isDate, timeOf } from '../../values/print-date';
import { isObject } from '../../values/print-value';
import { callOwnMethod, readItems } from '../../values/read-property';
import { CALCULATIONS } from '../expressions/calculate';
import { ORDERS } from '../expressions/compare';
import { Operators } from '../expressions/expression-grammar';

type Operation = (left: unknown, right: unknown, scope: Scope) => unknown;

/**
 * AngularJS's operators. They are those of JavaScript, except that `+` ignores `undefined`, and `-`
 * treats it as 0.
 */
export const ANGULARJS_OPERATORS: Operators = {
  isMet: Boolean,
  isKept: Boolean,
  toKeys: (key) => [toText(key)],
  build(node, builder) {
    if (node instanceof Unary) {
      const get = builder.build(node.expr);
      const { operator } = node;
      return (scope) => {
        const value = toOperand(valueOf(get(scope)), operator);
        return operator === '-' ? -value : +value;
      };
    }
    const operate = getOperation(node.operation);
    if (!operate) return undefined;
    const [left, right] = [builder.build(node.left), builder.build(node.right)];
    return (scope) => operate(valueOf(left(scope)), valueOf(right(scope)), scope);
  },
};

/** Converts a value to text as JavaScript's `String` does. */
export function toText(value: unknown): string {
  return String(toPrimitive(value));
}

function getOperation(operator: string): Operation | undefined {
  if (operator === '+') return add;
  if (operator === '===') return (a, b) => a === b;
  if (operator === '!==') return (a, b) => a !== b;
  if (operator === '==') return looselyEquals;
  if (operator === '!=') return (a, b) => !looselyEquals(a, b);
  const operate = CALCULATIONS[operator] ?? ORDERS[operator];
  return operate && ((a, b) => operate(toOperand(a, operator), toOperand(b, operator)));
}

function add(left: unknown, right: unknown, { options }: Scope): unknown {
  if (left === undefined || right === undefined) return left === undefined ? right : left;
  const sum = (toPrimitive(left) as string) + (toPrimitive(right) as string);
  return typeof sum === 'string' ? withinOutputLimit(sum, options.config.limits) : sum;
}

function looselyEquals(left: unknown, right: unknown): boolean {
  if (left === undefined || left === null || right === undefined || right === null) {
    return (left ?? null) === (right ?? null);
  }
  if (isObject(left) && isObject(right)) return left === right;
  return toPrimitive(left) == toPrimitive(right);
}

/** Converts a value to a primitive, which is typed as a number so that operators can coerce it. */
function toOperand(value: unknown, operator: string): number {
  if (value === undefined && (operator === '-' || operator === '+')) return 0;
  return isDate(value) ? timeOf(value) : (toPrimitive(value) as number);
}

function toPrimitive(value: unknown): unknown {
  if (typeof value === 'symbol' || typeof value === 'function') return undefined;
  if (!isObject(value)) return value;
  if (Array.isArray(value)) return readItems(value).map(toPrimitive).join();
  const own = callOwnMethod(value, 'toString');
  return typeof own === 'string' ? own : '[object Object]';
}

/**
 * Regroups an AST as AngularJS would have parsed it, by changing its nodes in place.
 *
 *   Angular reads `a ? b : c | f` as     `a ? b : (c | f)`
 *   AngularJS reads it as                `(a ? b : c) | f`
 */
export function regroupFilters(node: AST): AST {
  if (node instanceof Conditional) {
    return hoistFilters(node, node.falseExp, (operand) => (node.falseExp = operand));
  }
  if (node instanceof BindingPipe) {
    node.exp = regroupFilters(node.exp);
    // The same happens to the filters that follow a condition in the last argument.
    const last = node.args.length - 1;
    if (last >= 0)
      return hoistFilters(node, node.args[last], (operand) => (node.args[last] = operand));
  }
  return node;
}

/** If `tail`, the last child of `node`, ends in filters, applies them to all of `node` instead. */
function hoistFilters(node: AST, tail: AST, setTail: (operand: AST) => void): AST {
  const outermost = regroupFilters(tail);
  if (!(outermost instanceof BindingPipe)) return node;
  let innermost = outermost;
  while (innermost.exp instanceof BindingPipe) innermost = innermost.exp;
  setTail(innermost.exp);
  innermost.exp = node;
  return outermost;
}
