import { buildGetter } from '../../compile/build-getter';
import { Walk } from '../../compile/interpolation-config';
import { withinOutputLimit } from '../../errors/limits';
import { AST, Binary, Unary } from '../../syntax/ast';
import { AUTHOR, Getter, Origin, Scope } from '../../values/scope';
import { isBlank } from '../../values/spaces';
import { printReading } from '../kinds/leave-kinds';
import { refuse, toCalculated } from '../kinds/operations';
import { Reading, nameKind, readKind } from '../kinds/read-kind';
import { readLiteral } from './build-literal';
import { unwrapNode } from './build-read';
import { goingTo } from './going-to';
import { toDecimalsOf, withoutNoise } from './rounding';

interface Operand {
  readonly reading: Reading;
  readonly origin: Origin;
}

interface Step {
  /** Whether it is written as a number, a calculation, or a sum with one of them: `count + 1`. */
  readonly isNumeric: boolean;
  run(scope: Scope): Operand;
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
  const step = buildStep(node, walk);
  if (!step) return undefined;
  return (scope) => {
    const { reading, origin } = step.run(scope);
    scope.origin = origin;
    return withoutNoise(reading.value);
  };
}

function buildStep(node: AST, walk: Walk): Step | undefined {
  const isTested = !!walk.use?.isTested;
  // `Unary` extends `Binary`, so it has to come first.
  if (node instanceof Unary) {
    const step = buildOperand(node.expr, goingTo('number', walk));
    const factor = { reading: readKind(node.operator === '-' ? -1n : 1n), origin: AUTHOR };
    return {
      isNumeric: true,
      run: (scope) => calculate('*', step.run(scope), factor, scope, isTested),
    };
  }
  if (!(node instanceof Binary && Object.hasOwn(CALCULATIONS, node.operation))) return undefined;
  const { operation } = node;
  const wantsNumber = walk.use?.as === 'number' || walk.use?.as === 'order';
  const inside = goingTo(operation !== '+' || wantsNumber ? 'number' : 'text', walk);
  const [left, right] = [buildOperand(node.left, inside), buildOperand(node.right, inside)];
  const isNumeric = operation !== '+' || left.isNumeric || right.isNumeric;
  const run = (scope: Scope): Operand =>
    operation === '+'
      ? add(left.run(scope), right.run(scope), isNumeric || wantsNumber, scope, isTested)
      : calculate(operation, left.run(scope), right.run(scope), scope, isTested);
  return { isNumeric, run };
}

function buildOperand(node: AST, walk: Walk): Step {
  const inner = unwrapNode(node);
  const step = buildStep(inner, walk);
  if (step) return step;
  const get = buildGetter(node, walk);
  return {
    isNumeric: typeof readLiteral(inner)?.value === 'number',
    run: (scope) => ({ reading: readKind(get(scope)), origin: scope.origin }),
  };
}

function add(
  left: Operand,
  right: Operand,
  isSum: boolean,
  scope: Scope,
  isTested: boolean,
): Operand {
  const kinds = [left.reading.kind, right.reading.kind];
  if (kinds.includes('date') && kinds.includes('number')) {
    const [a, b] = [left.reading, right.reading].map(nameKind);
    throw new Error(`There is no sum of ${a} and ${b}. For a later day, write date | addDays:14.`);
  }
  const adds = isTerm(left, isSum) && isTerm(right, isSum);
  return adds ? calculate('+', left, right, scope, isTested) : join(left, right, scope, isTested);
}

/** Whether `+` can add it. What is spelt as text may be a code, so it adds only in a clear sum. */
function isTerm({ reading: { kind, text }, origin }: Operand, isSum: boolean): boolean {
  if (kind === 'number') return text === undefined || isSum;
  if (kind === 'missing') return text === undefined || (isSum && origin !== AUTHOR);
  return kind === 'boolean' && text === undefined;
}

function join(left: Operand, right: Operand, scope: Scope, isTested: boolean): Operand {
  const [start, end] = [left, right].map(({ reading, origin }) => {
    if (reading.kind === 'unreadable' && isTested) refuse('"+" cannot join', reading);
    const rounded = origin ? reading : { ...reading, value: withoutNoise(reading.value) };
    const text = printReading(rounded as Reading, scope.settings);
    if (scope.gaps && isBlank(text)) scope.noteGap(origin);
    return text;
  });
  const text = withinOutputLimit(start + end, scope.settings.limits);
  const origin = left.origin === AUTHOR && right.origin === AUTHOR ? AUTHOR : undefined;
  return { reading: { kind: 'text', value: text, text }, origin };
}

function calculate(
  sign: string,
  left: Operand,
  right: Operand,
  scope: Scope,
  isTested: boolean,
): Operand {
  const operate = CALCULATIONS[sign];
  const [one, other] = [left.reading.value, right.reading.value];
  if (typeof one === 'bigint' && typeof other === 'bigint' && sign !== '/' && other) {
    return workedOut(operate(one as never, other as never));
  }
  const [a, b] = [left, right].map((operand) => needNumber(sign, operand, scope, isTested));
  // A division by zero has no result that a customer should read.
  if (sign === '/' && b === 0) return workedOut(NaN);
  return workedOut(
    sign === '*' || sign === '/' ? operate(a, b) : toDecimalsOf(operate(a, b), a, b),
  );
}

function needNumber(
  sign: string,
  { reading, origin }: Operand,
  scope: Scope,
  isTested: boolean,
): number {
  // A flag can be counted, and so can the result of a comparison.
  if (reading.kind === 'boolean' && (sign === '+' || !origin)) return Number(reading.isTrue);
  const number = toCalculated(reading, scope.settings);
  // A gap would announce it, but what is only tested leaves none.
  if (number === undefined && isTested) refuse(`"${sign}" cannot take`, reading);
  if (number === undefined || Number.isNaN(number)) scope.noteGap(origin);
  return number ?? NaN;
}

function workedOut(number: number): Operand {
  return { reading: readKind(number), origin: undefined };
}
