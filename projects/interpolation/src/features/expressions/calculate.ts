import { buildGetter } from '../../compile/build-getter';
import { Walk } from '../../compile/interpolation-config';
import { withinOutputLimit } from '../../errors/limits';
import { AST, Binary, Unary } from '../../syntax/ast';
import { isObject, printValue } from '../../values/print-value';
import { AUTHOR, Getter, Origin, Scope } from '../../values/scope';
import { isBlank } from '../../values/spaces';
import { unwrapNode } from './build-read';
import { fromDecimal, isNumberInText, toDecimalsOf, toNumber, withoutNoise } from './numbers';

interface Operand {
  readonly value: unknown;
  readonly origin: Origin;
}

/** They are typed for numbers, and work on two bigints too. */
export const CALCULATIONS: Readonly<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

/** Builds `+ - * / %` and the signs. Only the last step is rounded, so `10 / 3 * 3` is 10. */
export function buildCalculation(node: AST, walk: Walk): Getter | undefined {
  const calculate = buildStep(node, walk);
  return calculate && ((scope) => withoutNoise(calculate(scope)));
}

function buildStep(node: AST, walk: Walk): Getter | undefined {
  // `Unary` extends `Binary`, so it has to come first.
  if (node instanceof Unary) {
    const get = buildOperand(node.expr, { ...walk, wantsNumber: true });
    const factor = { value: node.operator === '-' ? -1n : 1n, origin: AUTHOR };
    return (scope) => calculate('*', run(get, scope), factor, scope);
  }
  if (!(node instanceof Binary && Object.hasOwn(CALCULATIONS, node.operation))) return undefined;
  const { operation } = node;
  const wantsNumber = operation !== '+' || !!walk.wantsNumber;
  const getLeft = buildOperand(node.left, { ...walk, wantsNumber });
  const getRight = buildOperand(node.right, { ...walk, wantsNumber });
  return combine(operation, getLeft, getRight, wantsNumber);
}

function buildOperand(node: AST, walk: Walk): Getter {
  return buildStep(unwrapNode(node), walk) ?? buildGetter(node, walk);
}

function combine(
  operator: string,
  getLeft: Getter,
  getRight: Getter,
  wantsNumber: boolean,
): Getter {
  return (scope) => {
    const left = run(getLeft, scope);
    const right = run(getRight, scope);
    const joins = operator === '+' && (isText(left, wantsNumber) || isText(right, wantsNumber));
    return joins ? join(left, right, scope) : calculate(operator, left, right, scope);
  };
}

function run(get: Getter, scope: Scope): Operand {
  const value = get(scope);
  return { value, origin: scope.origin };
}

/** Whether `+` joins it. Where a number is wanted, a number in text is one, and a blank is missing. */
function isText({ value, origin }: Operand, wantsNumber: boolean): boolean {
  if (typeof value !== 'string') return isObject(fromDecimal(value)) || typeof value === 'symbol';
  return !(wantsNumber && (isNumberInText(value) || (origin !== AUTHOR && isBlank(value))));
}

function join(left: Operand, right: Operand, scope: Scope): string {
  const [start, end] = [left, right].map(({ value, origin }) => {
    const text = printValue(origin ? value : withoutNoise(value), scope.settings);
    if (scope.gaps && isBlank(text)) scope.noteGap(origin);
    return text;
  });
  scope.origin = left.origin === AUTHOR && right.origin === AUTHOR ? AUTHOR : undefined;
  return withinOutputLimit(start + end, scope.settings.limits);
}

function calculate(operator: string, left: Operand, right: Operand, scope: Scope): unknown {
  const operate = CALCULATIONS[operator];
  scope.origin = undefined;
  const areBigints = typeof left.value === 'bigint' && typeof right.value === 'bigint';
  if (areBigints && operator !== '/') return operate(left.value as never, right.value as never);

  const a = needNumber(left, scope);
  const b = needNumber(right, scope);
  // A division by zero has no result that a customer should read.
  if (operator === '/' && b === 0) return NaN;
  return operator === '*' || operator === '/' ? operate(a, b) : toDecimalsOf(operate(a, b), a, b);
}

function needNumber({ value, origin }: Operand, scope: Scope): number {
  const number = toNumber(value);
  if (Number.isNaN(number)) scope.noteGap(origin);
  return number;
}
