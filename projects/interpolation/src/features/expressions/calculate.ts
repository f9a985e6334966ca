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

type Step = (scope: Scope) => Operand;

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
    const { reading, origin } = step(scope);
    scope.origin = origin;
    return withoutNoise(reading.value);
  };
}

function buildStep(node: AST, walk: Walk): Step | undefined {
  // `Unary` extends `Binary`, so it has to come first.
  if (node instanceof Unary) {
    const step = buildOperand(node.expr, goingTo('number', walk));
    const factor = { reading: readKind(node.operator === '-' ? -1n : 1n), origin: AUTHOR };
    return (scope) => calculate('*', step(scope), factor, scope, walk);
  }
  if (!(node instanceof Binary && Object.hasOwn(CALCULATIONS, node.operation))) return undefined;
  const { operation } = node;
  const wantsNumber = walk.use?.as === 'number' || walk.use?.as === 'order';
  const [left, right] = [node.left, node.right].map((side) =>
    buildOperand(side, goingTo(operation !== '+' || wantsNumber ? 'number' : 'text', walk)),
  );
  if (operation !== '+') {
    return (scope) => calculate(operation, left(scope), right(scope), scope, walk);
  }
  const isSum = wantsNumber || isWrittenAsNumber(node);
  return (scope) => add(left(scope), right(scope), isSum, scope, walk);
}

function buildOperand(node: AST, walk: Walk): Step {
  const step = buildStep(unwrapNode(node), walk);
  if (step) return step;
  const get = buildGetter(node, walk);
  return (scope) => ({ reading: readKind(get(scope)), origin: scope.origin });
}

/** A number, a calculation, or a sum with one of them: `count + 1`, `price * 2 + fee`. */
function isWrittenAsNumber(wrapped: AST): boolean {
  const node = unwrapNode(wrapped);
  if (node instanceof Unary || typeof readLiteral(node)?.value === 'number') return true;
  if (!(node instanceof Binary && Object.hasOwn(CALCULATIONS, node.operation))) return false;
  return node.operation !== '+' || isWrittenAsNumber(node.left) || isWrittenAsNumber(node.right);
}

function add(left: Operand, right: Operand, isSum: boolean, scope: Scope, walk: Walk): Operand {
  const kinds = [left.reading.kind, right.reading.kind];
  if (kinds.includes('date') && kinds.includes('number')) {
    const [a, b] = [left.reading, right.reading].map(nameKind);
    throw new Error(`There is no sum of ${a} and ${b}. For a later day, write date | addDays:14.`);
  }
  const adds = isTerm(left, isSum) && isTerm(right, isSum);
  return adds ? calculate('+', left, right, scope, walk) : join(left, right, scope, walk);
}

/** Whether `+` can add it. What is spelt as text may be a code, so it adds only in a clear sum. */
function isTerm({ reading: { kind, text }, origin }: Operand, isSum: boolean): boolean {
  if (kind === 'number') return text === undefined || isSum;
  if (kind === 'missing') return text === undefined || (isSum && origin !== AUTHOR);
  return kind === 'boolean' && text === undefined;
}

function join(left: Operand, right: Operand, scope: Scope, { use }: Walk): Operand {
  const [start, end] = [left, right].map(({ reading, origin }) => {
    if (reading.kind === 'unreadable' && use?.isTested) refuse('"+" cannot join', reading);
    const rounded = origin ? reading : { ...reading, value: withoutNoise(reading.value) };
    const text = printReading(rounded as Reading, scope.settings);
    if (scope.gaps && isBlank(text)) scope.noteGap(origin);
    return text;
  });
  const text = withinOutputLimit(start + end, scope.settings.limits);
  const origin = left.origin === AUTHOR && right.origin === AUTHOR ? AUTHOR : undefined;
  return { reading: { kind: 'text', value: text, text }, origin };
}

function calculate(sign: string, left: Operand, right: Operand, scope: Scope, walk: Walk): Operand {
  const operate = CALCULATIONS[sign];
  const [one, other] = [left.reading.value, right.reading.value];
  if (typeof one === 'bigint' && typeof other === 'bigint' && sign !== '/' && other) {
    return workedOut(operate(one as never, other as never));
  }
  const [a, b] = [left, right].map((operand) => needNumber(sign, operand, scope, walk));
  // A division by zero has no result that a customer should read.
  if (sign === '/' && b === 0) return workedOut(NaN);
  return workedOut(
    sign === '*' || sign === '/' ? operate(a, b) : toDecimalsOf(operate(a, b), a, b),
  );
}

function needNumber(sign: string, { reading, origin }: Operand, scope: Scope, walk: Walk): number {
  // A flag can be counted, and so can the result of a comparison.
  if (reading.kind === 'boolean' && (sign === '+' || !origin)) return Number(reading.isTrue);
  const number = toCalculated(reading, scope.settings);
  // A gap would announce it, but what is only tested leaves none.
  if (number === undefined && walk.use?.isTested) refuse(`"${sign}" cannot take`, reading);
  if (number === undefined || Number.isNaN(number)) scope.noteGap(origin);
  return number ?? NaN;
}

function workedOut(number: number): Operand {
  return { reading: readKind(number), origin: undefined };
}
